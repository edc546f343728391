using System.Runtime.CompilerServices;
using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Data.ThermoML;
using Orthobar.Data.Units;
using Orthobar.Files;

namespace Orthobar.Fitting;

/// <summary>
/// What is known of a fluid, and how to fit it, in molar SI on ITS-90. The defaults are those of a recipe
/// too. A value that cannot be right is refused with an <see cref="InputException"/> as it is set.
/// </summary>
public sealed record FitOptions
{
    /// <summary>Fewer terms cannot hold a critical point and a liquid; no data determine more.</summary>
    internal const int FewestTerms = 4, MostTerms = 100;

    /// <summary>As many terms as the longest modern reference equations have.</summary>
    internal const int UsualTerms = 22;

    /// <summary>In kg/mol: half an atom of hydrogen, and a polymer. A value in g/mol mostly lies above.</summary>
    private const double LeastMolarMass = 5e-4, GreatestMolarMass = 5;

    /// <summary>Published gas constants differ by parts in ten thousand; more than this is a wrong unit.</summary>
    private const double GasConstantSpread = 0.01;

    /// <summary>No equation is better than the first fraction, and one that is worse than the second is no start.</summary>
    private const double LeastStartUncertainty = 1e-6, GreatestStartUncertainty = 0.2;

    /// <summary>The properties of <see cref="StartUncertainty"/>, as a recipe names them.</summary>
    internal static readonly OrderedDictionary<string, MeasurementKind> StartKinds = new()
    {
        ["rho"] = MeasurementKind.Pvt,
        ["psat"] = MeasurementKind.VaporPressure,
        ["w"] = MeasurementKind.SoundSpeed,
        ["cp"] = MeasurementKind.Cp,
    };

    /// <summary>The fluid's name. For a common fluid it gives the formula too.</summary>
    public string? Name { get; init => field = Text(value); }

    /// <summary>Such as <c>C3H8</c>. It gives the molar mass, and names the fluid where nothing else does.</summary>
    public string? Formula { get; init => field = Text(value); }

    /// <summary>
    /// The standard InChI. Its rings, hydroxyls and branches tell a wide-range fit which other fluids this one is like,
    /// which counts where rows are few. It gives the formula where nothing else does, and must agree with any other.
    /// </summary>
    public string? InChI
    {
        get;
        init => field = value is not null && InChIs.Fault(value) is { } fault ? throw Refusal(fault) : value;
    }

    /// <summary>In kg/mol; by default that of the formula.</summary>
    public double? MolarMass
    {
        get;
        init => field = value is null or (>= LeastMolarMass and <= GreatestMolarMass)
            ? value
            : throw Refusal($"the molar mass must be from {LeastMolarMass} to {GreatestMolarMass} kg/mol");
    }

    /// <summary>
    /// A Helmholtz or MBWR equation to update. It moves where the rows are, and stays put elsewhere. It brings the fluid's
    /// name, constants, range and transport properties, and an earlier fit brings its covariance.
    /// </summary>
    public Fluid? Start { get; init; }

    /// <summary>
    /// How far a published <see cref="Start"/> may be off, as relative standard uncertainties of its saturated liquid's
    /// <c>Pvt</c>, <c>VaporPressure</c>, <c>SoundSpeed</c> or <c>Cp</c>. The rows' evidence sets those that are not stated.
    /// </summary>
    public IReadOnlyDictionary<MeasurementKind, double> StartUncertainty
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value.Keys.Except(StartKinds.Values).Any())
                throw Refusal($"it can be stated for {string.Join(", ", StartKinds.Values)} only");
            field = value.Values.All(size => size is >= LeastStartUncertainty and <= GreatestStartUncertainty)
                ? value.ToDictionary().AsReadOnly()
                : throw Refusal($"each must be from {100 * LeastStartUncertainty:0.####} to {100 * GreatestStartUncertainty} %");
        }
    } = new Dictionary<MeasurementKind, double>().AsReadOnly();

    /// <summary>In K, to be held exactly. A measured one, which the fit weighs, goes among the rows instead.</summary>
    public double? CriticalTemperature { get; init => field = Positive(value); }

    /// <summary>In Pa, to be held exactly. It needs <see cref="CriticalTemperature"/>.</summary>
    public double? CriticalPressure { get; init => field = Positive(value); }

    /// <summary>In mol/m³, to be held exactly. It needs <see cref="CriticalTemperature"/>.</summary>
    public double? CriticalDensity { get; init => field = Positive(value); }

    /// <summary>In K.</summary>
    public double? TripleTemperature { get; init => field = Positive(value); }

    /// <summary>In Pa. It needs <see cref="TripleTemperature"/>.</summary>
    public double? TriplePressure { get; init => field = Positive(value); }

    /// <summary>
    /// The wide-range equation to fit, or to fail on. By default it is a Helmholtz equation, and rows that cannot
    /// support one get the smaller fits that they do support, such as a vapor-pressure equation, with a warning.
    /// </summary>
    public SurfaceForm? Form { get; init => field = value is { } form ? Defined(form) : null; }

    /// <summary>
    /// Correlations to fit, by the names that <c>init --form</c> takes, such as <c>tait</c>. Without a <see cref="Form"/>, no
    /// wide-range equation is then fitted, and the other properties get their usual correlations.
    /// </summary>
    public IReadOnlyList<string> Correlations { get; init => field = [.. value]; } = [];

    /// <summary>
    /// The most residual terms of a Helmholtz equation, from 4 to 100; by default the fitter's choice.
    /// </summary>
    public int? MaxTerms
    {
        get;
        init => field = value is null or (>= FewestTerms and <= MostTerms)
            ? value
            : throw Refusal($"the number must be from {FewestTerms} to {MostTerms}");
    }

    /// <summary>How the wide-range and transport fits count a residual; by default, so that wrong rows get little weight.</summary>
    public Loss Loss { get; init => field = Defined(value); } = Loss.Cauchy;

    /// <summary>Whether each source's weight is tempered by its scatter and its replicates; true by default.</summary>
    public bool BalanceSources { get; init; } = true;

    /// <summary>Whether a physical shape is imposed on the equation, as by default. It is checked either way.</summary>
    public bool ConstrainShape { get; init; } = true;

    /// <summary>Starts the search for terms. The same rows, options and seed give the same equation.</summary>
    public int Seed { get; init => field = value >= 0 ? value : throw Refusal("the seed must not be negative"); } = 1;

    /// <summary>Factors on the squared residuals of whole sources, by the source's name; 1 where absent.</summary>
    public IReadOnlyDictionary<string, double> SourceWeights
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            foreach (var (source, weight) in value)
            {
                if (WeightFault(weight) is { } fault)
                    throw Refusal($"{fault}, and that of '{source}' is not");
            }

            field = value.ToDictionary().AsReadOnly();
        }
    } = new Dictionary<string, double>().AsReadOnly();

    /// <summary>
    /// Whether a wide-range equation is fitted again without each source in turn, to predict it; true by default.
    /// More than five sources are left out a fifth at a time. A lone source with five runs or more is left out by runs.
    /// </summary>
    public bool CrossValidate { get; init; } = true;

    /// <summary>
    /// Whether a wide-range equation gets a viscosity, a thermal conductivity and a surface tension. Those with no rows
    /// are estimates. By default it gets them where there is a row of any of the three.
    /// </summary>
    public bool? Transport { get; init; }

    /// <summary>Told in a few words what is going on, from any thread.</summary>
    public IProgress<string>? Progress { get; init; }

    // The rest can be set by a recipe only.
    internal string? InChIKey { get; init; }

    internal string? Cas { get; init; }

    /// <summary>Of the liquid, in mol/m³.</summary>
    internal double? TripleDensity { get; init; }

    /// <summary>In J/(mol K).</summary>
    internal double GasConstant
    {
        get;
        init => field = Math.Abs(value / Standard.GasConstant - 1) < GasConstantSpread ? value : throw Refusal(
            $"this is {value:G6} J/mol/K, far from the molar gas constant of {Standard.GasConstant:G6} J/mol/K");
    } = Standard.GasConstant;

    /// <summary>The MBWR's γ in m⁶/mol²; null means 1/ρc².</summary>
    internal double? Gamma { get; init; }

    /// <summary>Whether γ is fitted; by default, unless it is given.</summary>
    internal bool? OptimiseGamma { get; init; }

    internal Substance Substance
    {
        get
        {
            string? ofStructure = InChIs.Formula(InChI);
            var named = Substances.Named(Name ?? Formula ?? ofStructure ?? "unnamed fluid");
            return new Substance(named.Name, Formula ?? named.Formula ?? ofStructure, InChIKey, Cas) { InChI = InChI ?? named.InChI };
        }
    }

    /// <summary>As stated, or else that of the formula.</summary>
    internal double? KnownMolarMass => MolarMass ?? Substances.MolarMassOf(Substance);

    internal FixedPoint? CriticalPoint =>
        CriticalTemperature is { } t ? new FixedPoint(t, CriticalPressure, CriticalDensity) : null;

    internal FixedPoint? TriplePoint =>
        TripleTemperature is { } t ? new FixedPoint(t, TriplePressure, TripleDensity) : null;

    /// <summary>What is wrong with a source's weight, or null. Beyond these, one source is lost in rounding.</summary>
    internal static string? WeightFault(double weight) =>
        weight is >= 1e-12 and <= 1e12 ? null : "a weight must be from 1e-12 to 1e12";

    /// <summary>Refuses values that are sound alone but not together.</summary>
    internal void Check()
    {
        if (InChI is not null && InChIs.Fault(InChI, Substance.Formula) is { } fault)
            throw Refusal(fault, nameof(InChI));
        if (Start is not null && (CriticalTemperature ?? TripleTemperature ?? MaxTerms ?? (object?)Form ?? Correlations.ElementAtOrDefault(0)) is not null)
            throw Refusal("an update keeps the start's terms, and holds no fixed point; give measured ones as rows", nameof(Start));
        if (StartUncertainty.Count > 0 && Start?.Definition is not { Covariance: null })
            throw Refusal("this is for a starting equation that has no covariance of its own", nameof(StartUncertainty));
        if (CriticalTemperature is null && (CriticalPressure ?? CriticalDensity) is not null)
            throw Refusal("a critical pressure or density is held only with this", nameof(CriticalTemperature));
        if (TripleTemperature is null && TriplePressure is not null)
            throw Refusal("a triple-point pressure is held only with this", nameof(TripleTemperature));
        if (TripleTemperature >= CriticalTemperature || TriplePressure >= CriticalPressure)
            throw Refusal("the triple point must lie below the critical point", nameof(TripleTemperature));
        if (Form == SurfaceForm.Mbwr && MaxTerms is not null)
            throw Refusal("this is for form = \"helmholtz\" only: the MBWR has 32 fixed terms", nameof(MaxTerms));
    }

    private static string? Text(string? value, [CallerMemberName] string member = "") =>
        value is null || !string.IsNullOrWhiteSpace(value) ? value : throw Refusal("the text is empty", member);

    private static double? Positive(double? value, [CallerMemberName] string member = "") =>
        value is null or (> 0 and < double.PositiveInfinity)
            ? value
            : throw Refusal("the number must be positive and finite", member);

    private static T Defined<T>(T value, [CallerMemberName] string member = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw Refusal($"{value} is no member of {typeof(T).Name}", member);

    private static InputException Refusal(string cause, [CallerMemberName] string member = "") =>
        new($"{nameof(FitOptions)}.{member}", cause);
}
