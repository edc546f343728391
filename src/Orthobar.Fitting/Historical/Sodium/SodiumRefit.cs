using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;
using Orthobar.Historical.Sodium;
using Orthobar.Terms;
using static System.FormattableString;

namespace Orthobar.Fitting.Historical.Sodium;

/// <summary>Fits Fink's eq 2, 23, 33 and 48, each to its own rows, and brings the constants that follow from them into line.</summary>
internal sealed class SodiumRefit
{
    /// <summary>In Pa. A liquid this far above its vapor pressure is denser than the saturated one by less than 0.02 %.</summary>
    private const double NearSaturation = 2e5;

    private const int EntropyPoints = 200;

    private readonly CurveOptions options;
    private readonly List<FitSummary> fits = [];
    private readonly List<string> notes = [];
    private readonly List<(Measurement Row, string Reason)> unused = [];

    /// <summary>The covariance factor of each fit, by the places of its rows in the file.</summary>
    private readonly List<(string Place, double[] Row)[]> blocks = [];

    public SodiumRefit(ModelFile start, StepContext context, CurveOptions options)
    {
        this.options = options;
        var file = WithRecipeConstants(start, context);
        var equation = Fit((SodiumEquation)start.Equation!, context, file.Range);
        if (fits.Count == 0)
            throw new FitException($"{options.Place}: too few rows: there is no vapor pressure, and no enthalpy, density or sound speed of the liquid");

        equation = equation with { LiquidEntropy = FitEntropy(Compile(file with { Equation = equation }), equation) };
        Model = file with { Equation = equation, Covariance = BlockDiagonal(), Provenance = new() { Notes = [.. notes] } };
    }

    public ModelFile Model { get; }

    public IReadOnlyList<FitSummary> Fits => fits;

    public IReadOnlyList<string> Notes => notes;

    public IReadOnlyList<(Measurement Row, string Reason)> Unused => unused;

    private static ModelFile WithRecipeConstants(ModelFile start, StepContext context)
    {
        double molarMass = context.MolarMass ?? start.MolarMass!.Value;
        var (critical, triple) = (context.CriticalPoint ?? start.CriticalPoint!, context.Options.TriplePoint ?? start.TriplePoint!);
        return start with
        {
            Substance = context.Options.Substance,
            MolarMass = molarMass,
            GasConstant = context.Options.GasConstant,
            TemperatureScale = TemperatureScale.Its90,
            CriticalPoint = critical with { Density = critical.Density ?? start.CriticalPoint!.Density },
            TriplePoint = triple,
            Range = start.Range with { MinTemperature = triple.Temperature, MaxTemperature = critical.Temperature },
        };
    }

    private static SeparableModel Linear(int count, Func<double[], Jet, Jet> form)
    {
        double[][] units = [.. Enumerable.Range(0, count).Select(k => Enumerable.Range(0, count).Select(j => j == k ? 1.0 : 0).ToArray())];
        return new(count, [], (at, _, terms) =>
        {
            for (int k = 0; k < count; k++)
                terms[k] = form(units[k], at.X).Value;
            return 0;
        });
    }

    private static IEnumerable<(string Place, double[] Row)> Named(string member, IEnumerable<double[]> rows) =>
        rows.Select((row, k) => ($"equation.{member}[{k}]", row));

    /// <summary>What moves with the enthalpy's coefficients: eq 25, and eq 21 as ∫ dh/T from the melting point.</summary>
    private static IEnumerable<(string Place, double[] Row)> FollowersOfEnthalpy(IReadOnlyList<double[]> factor, double melting)
    {
        double[][] byColumn = [.. Enumerable.Range(0, factor[0].Length).Select(j =>
        {
            double[] entropy = [0, factor[1][j], 2 * factor[2][j], 1.5 * factor[3][j], 0.5 * factor[4][j]];
            entropy[0] = -FittedForms.Entropy(entropy, melting).Value;
            return entropy;
        })];
        return Named("monomerHeat", factor.Select(row => Array.ConvertAll(row, x => -x)))
            .Concat(Named("liquidEntropy", Enumerable.Range(0, factor.Count).Select(k => Array.ConvertAll(byColumn, column => column[k]))));
    }

    private SodiumEquation Fit(SodiumEquation start, StepContext context, ValidRange range)
    {
        double join = start.JoinTemperature, critical = range.MaxTemperature;
        var pressure = Fit(
            new("vapor pressure", "vaporPressure", "p", FittedForms.LogPressure, "ln(p/Pa) = p0 + p1/T + p2 ln T + p3 T", start.VaporPressure),
            Below(critical, context.RowsOf(MeasurementKind.VaporPressure)), logarithmic: true);

        Measurement[] Liquid(double limit, params MeasurementKind[] kinds) => Below(limit, NearlySaturatedLiquid(context.RowsOf(kinds), pressure));

        var density = Fit(
            new("liquid density", "liquidDensity", "d", FittedForms.Density, "ρ/(mol/m³) = d0 + d1 T + d2 T² + d3 T³", start.LiquidDensity),
            Liquid(join, MeasurementKind.LiquidDensity, MeasurementKind.Pvt));
        var soundRows = Liquid(Math.BitDecrement(critical), MeasurementKind.SoundSpeed);
        var sound = Fit(new("sound speed", "soundSpeed", "w", FittedForms.SoundSpeed, "w/(m/s) = w0 + w1 T + w2 T²", start.SoundSpeed), soundRows);
        var enthalpyRows = Liquid(join, MeasurementKind.Enthalpy);
        var enthalpy = Fit(
            new("liquid enthalpy", "liquidEnthalpy", "h", FittedForms.Enthalpy, "h/(J/mol) = h0 + h1 T + h2 T² + h3 T³ + h4/T", start.LiquidEnthalpy),
            enthalpyRows);

        if (soundRows.Length > 0)
            notes.Add("The model's sound speed is a one-parameter hyperbola fitted to the sound-speed equation, and follows the rows less closely.");
        if (enthalpyRows.Length > 0)
        {
            blocks[^1] = [.. blocks[^1], .. FollowersOfEnthalpy(fits[^1].Covariance!.Factor, range.MinTemperature)];
            notes.Add("Enthalpies are taken to count from the solid at 298 K. The gas's is held, so the heat of vaporization moves with the liquid's.");
        }

        return start with
        {
            VaporPressure = pressure,
            LiquidDensity = density,
            SoundSpeed = sound,
            SoundSpeedLimit = soundRows.Max(row => row.Temperature) ?? start.SoundSpeedLimit,
            LiquidEnthalpy = enthalpy,
            MonomerHeat = [.. start.MonomerHeat.Select((heat, k) => heat + (start.LiquidEnthalpy[k] - enthalpy[k]))],
        };
    }

    private double[] Fit(Form form, Measurement[] rows, bool logarithmic = false)
    {
        if (rows.Length == 0)
        {
            notes.Add($"There are no rows of the {form.Quantity}, so its equation is the base model's.");
            return form.Start;
        }

        var sample = Sample.AgainstTemperature(form.Quantity, rows, options with { Place = $"{options.Place}, {form.Quantity}" });
        sample = logarithmic ? sample.InLogarithms() : sample;
        var result = sample.Regression().Fit(Linear(form.Start.Length, form.Value));
        var summary = result.Summarise(sample, form.Formula, [.. result.Coefficients.Select((each, k) => each.Named($"{form.Letter}{k}"))]);
        fits.Add(summary);
        unused.AddRange(summary.Unused);
        blocks.Add([.. Named(form.Member, summary.Covariance!.Factor)]);
        notes.Add(Invariant($"The {form.Quantity} was fitted from {sample.MinX:G6} to {sample.MaxX:G6} K; beyond that its equation is extrapolated."));
        return Array.ConvertAll(result.Coefficients, each => each.Value);
    }

    private Measurement[] Below(double limit, IEnumerable<Measurement> rows) =>
        Keep(rows, row => row.Temperature <= limit, Invariant($"it lies above {limit:G6} K, where its equation ends"));

    private Measurement[] NearlySaturatedLiquid(IEnumerable<Measurement> rows, double[] vaporPressure) => Keep(
        rows,
        row => row switch
        {
            { Kind: MeasurementKind.LiquidDensity } or { Phase: PhaseLabel.SaturatedLiquid } => true,
            { Phase: PhaseLabel.Vapor or PhaseLabel.SaturatedVapor } => false,
            { Pressure: { } p, Temperature: { } t } when p - Math.Exp(FittedForms.LogPressure(vaporPressure, t).Value) is var excess =>
                excess <= NearSaturation && (excess >= 0 || row.Phase == PhaseLabel.Liquid),
            _ => row.Phase == PhaseLabel.Liquid,
        },
        Invariant($"it is not known to be liquid within {NearSaturation / 1e6} MPa of saturation"));

    private Measurement[] Keep(IEnumerable<Measurement> rows, Func<Measurement, bool> wanted, string reason)
    {
        var split = rows.ToLookup(wanted);
        unused.AddRange(split[false].Select(row => (row, reason)));
        return [.. split[true]];
    }

    private SodiumFluid Compile(ModelFile file)
    {
        try
        {
            return (SodiumFluid)Fluid.From(file);
        }
        catch (InputException unsound)
        {
            throw new FitException($"{options.Place}: these rows and constants give no sound model: {unsound.Cause}");
        }
    }

    /// <summary>Eq 21 fitted to the integral of eq 20, which starts from the base model's entropy at the melting point.</summary>
    private double[] FitEntropy(SodiumFluid fluid, SodiumEquation equation)
    {
        double melting = fluid.MinTemperature;
        double atJoin = FittedForms.Entropy(equation.LiquidEntropy, melting).Value - fluid.Saturated.EntropyFromJoin(melting);
        var points = Enumerable.Range(0, EntropyPoints)
            .Select(i => double.Lerp(melting, equation.JoinTemperature, i / (EntropyPoints - 1.0)))
            .Select(t => new CurvePoint(t, atJoin + fluid.Saturated.EntropyFromJoin(t), 1));
        var result = new Regression([.. points], Loss.Squares, options.Place).Fit(Linear(equation.LiquidEntropy.Length, FittedForms.Entropy));
        return Array.ConvertAll(result.Coefficients, each => each.Value);
    }

    /// <summary>The fits share no rows, so their errors are independent.</summary>
    private Covariance BlockDiagonal()
    {
        int columns = blocks.Sum(block => block[0].Row.Length), offset = 0;
        List<double[]> factor = [];
        foreach (var block in blocks)
        {
            factor.AddRange(block.Select(each => (double[])[.. new double[offset], .. each.Row, .. new double[columns - offset - each.Row.Length]]));
            offset += block[0].Row.Length;
        }

        return new([.. blocks.SelectMany(block => block).Select(each => each.Place)], factor);
    }

    /// <summary>One of the four equations: its member of the file, the letter of its coefficients, and the base model's values of them.</summary>
    private sealed record Form(string Quantity, string Member, string Letter, Func<double[], Jet, Jet> Value, string Formula, double[] Start);
}
