using System.Security.Cryptography;
using System.Text;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Exchange;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Helmholtz;
using Orthobar.Terms;
using Orthobar.Uncertainty;

namespace Orthobar.Fitting.Surface.Update;

/// <summary>
/// An equation as the prior of a fit: it brings its own terms, and is the start. An earlier fit moves along its covariance.
/// A published equation keeps its terms, and gains others whose coefficients are expected to be zero.
/// </summary>
internal sealed class StartingEquation
{
    /// <summary>θ/Tᵣ of the oscillators that correct an ideal gas. With a constant they follow any gentle change from 0.2 to 3 Tc.</summary>
    private static readonly double[] Oscillators = [1, 2.2, 4.8, 10.5];

    /// <summary>A critical point is held by keeping its isotherm's slope at these ρ/ρc, and its curvature.</summary>
    private static readonly double[] Flat = [0.92, 1, 1.08];

    /// <summary>The local corrections are bells in τ. Each is as wide, in proportion, as the step to the next.</summary>
    private const double FirstCentre = 1.15, Width = 0.2;

    /// <summary>Three powers of δ let a liquid's Gibbs energy, density and stiffness move apart.</summary>
    private static readonly int[] LocalPowers = [2, 4, 6];

    /// <summary>The start, with the terms that it may gain.</summary>
    private readonly HelmholtzEquation template;

    /// <summary>The places in the file of the draft's numbers, in their order.</summary>
    private readonly string[] paths;

    private readonly Fluid fluid;
    private readonly Draft draft;
    private readonly Extent extent;

    /// <exception cref="InputException">The model cannot be updated.</exception>
    public StartingEquation(ModelFile file)
    {
        File = file;
        var own = Require(file);
        fluid = Fluid.From(file).WithExtrapolation();
        IsEarlierFit = file.Covariance is { } covariance && HelmholtzVariation.Of(own, covariance) is not null;
        PlanckEinsteinTerm[] further = CorrectionGrid.HasFreedom(own.Ideal) ? [.. Oscillators.Select(theta => new PlanckEinsteinTerm(0, theta))] : [];
        template = IsEarlierFit ? own : own with
        {
            ErrorTerms = [.. PriorBasis.Terms.Concat(LocalTerms(own.ReducingTemperature / file.Range.MinTemperature)).Select(term => term with { N = 0 })],
            Ideal = own.Ideal with { PlanckEinstein = [.. own.Ideal.PlanckEinstein, .. further] },
        };
        paths =
        [
            .. template.Residual.Index().Where(each => each.Item is SeparableTerm).Select(each => $"equation.residual[{each.Index}].n"),
            .. template.ErrorTerms.Select((_, i) => $"equation.errorTerms[{i}].n"),
            "equation.ideal.logTau",
            .. template.Ideal.PlanckEinstein.Select((_, i) => $"equation.ideal.planckEinstein[{i}].n"),
        ];

        var (coldest, hottest, highest) = file.Range;
        var melting = file.Ancillaries.Compile(CorrelatedProperty.MeltingPressure, file.Place);
        extent = new Extent(coldest, hottest, highest, new Exportable(file, file.Place).HighestDensity, melting) { Triple = coldest };
        draft = FirstDraft();
        var grid = new ShapeGrid(draft, extent.Around(draft.Scales.Temperature, draft.Scales.Density), ShapeGrid.Fine);
        Kept = [.. ShapeRules.All.Where(rule => rule.On(grid).All(condition => condition.Value > 0))];
    }

    public ModelFile File { get; }

    public bool IsEarlierFit { get; }

    /// <summary>The rules of shape that it keeps.</summary>
    public ShapeRule[] Kept { get; }

    /// <summary>
    /// Non-analytic terms are singular at one state, which must stay the critical point. And an isotherm that is flat over a
    /// stretch would have its critical point anywhere along it, after the least change.
    /// </summary>
    public bool HoldsCriticalPoint =>
        !IsEarlierFit && (template.Residual.Any(term => term is not SeparableTerm) || !Kept.Contains(ShapeRules.OfCriticalPoint));

    public PriorProvenance Provenance =>
        new(Path.GetFileName(File.Place), Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(File.ToJson()))));

    /// <exception cref="InputException">The model cannot be updated.</exception>
    public static HelmholtzEquation Require(ModelFile file) =>
        file.Equation is HelmholtzEquation equation && equation.ErrorTerms.All(term => term is SeparableTerm)
            ? Fluid.From(file).CriticalPoint?.Temperature > file.Range.MinTemperature
                ? equation
                : throw new InputException(file.Place, "only an equation with a liquid and a critical point can be updated")
            : throw new InputException(file.Place, "only a Helmholtz or MBWR equation can be updated; this model holds "
                + (file.Equation is null ? "no equation of state" : $"a '{file.Equation.Type}' equation"));

    /// <param name="stated">The relative errors that the user states for it.</param>
    public Checkpoint Start(IReadOnlyDictionary<MeasurementKind, double> stated)
    {
        int oscillators = template.Ideal.PlanckEinstein.Count;
        if (IsEarlierFit)
        {
            bool hasScales = File.Covariance!.Parameters.Any(path => path is "equation.reducingTemperature" or "equation.reducingDensity");
            var bare = new EarlierFit(new([], []), oscillators, hasScales);
            return new(draft, extent, bare with { Directions = new(new Unknowns(draft.Basis, draft, bare).Numbers, Columns(hasScales)) }, Kept);
        }

        var prior = new Corrections(new([], []), oscillators, []);
        prior = prior with { Directions = new(new Unknowns(draft.Basis, draft, prior).Numbers, Directions()) };
        prior = new Corrections(prior.Directions, oscillators, CorrectionGrid.Factors(draft, extent, new Unknowns(draft.Basis, draft, prior)));
        return new(draft, extent, prior.Sized(stated, draft, extent), Kept);
    }

    /// <summary>A draft as an equation, whose ideal gas keeps the start's h and s at one state.</summary>
    /// <param name="fitted">The start's, or one that a fit made of it.</param>
    /// <param name="joined">Whether the error terms join the others, as they do once they have moved.</param>
    public HelmholtzEquation EquationOf(Draft fitted, bool joined)
    {
        var moved = new Queue<SeparableTerm>(fitted.Residual.Terms);
        ResidualTerm[] own = [.. template.Residual.Select(term => term is SeparableTerm ? moved.Dequeue() : term)];
        var equation = new HelmholtzEquation(fitted.Scales.Temperature, fitted.Scales.Density, fitted.Ideal, joined ? [.. own, .. moved] : own)
        {
            ErrorTerms = joined ? [] : [.. moved],
        };
        double zero = ModelBuilder.ZeroOf(File.Range);
        return ModelBuilder.WithIdealGasAt(equation, File.GasConstant, zero, ModelBuilder.IdealGasAt(template, File.GasConstant, zero));
    }

    /// <summary>
    /// Corrections of the dense fluid near one temperature each, down to the coldest τ. Powers of τ alone could follow a
    /// source only by moving the equation at all other temperatures too.
    /// </summary>
    private static IEnumerable<SeparableTerm> LocalTerms(double coldest) =>
        from centre in Enumerable.InfiniteSequence(0, 1).Select(k => FirstCentre * Math.Pow(1 + Width, k)).TakeWhile(tau => tau < coldest * (1 + Width / 2))
        from d in LocalPowers
        select new GaussianTerm(1, 0, d, Eta: 0.3, Epsilon: 1.5, Beta: 1 / Math.Pow(Width * centre, 2), Gamma: centre);

    private Draft FirstDraft()
    {
        var (temperature, density) = (template.ReducingTemperature, template.ReducingDensity);
        SeparableTerm[] terms = [.. template.Residual.Concat(template.ErrorTerms).OfType<SeparableTerm>()];
        var residual = new ResidualPart(
            new TermSet(terms), [.. terms.Select(term => term.N)], [.. template.Residual.Where(term => term is not SeparableTerm)]);
        var critical = new CriticalState(temperature / fluid.CriticalPoint!.Temperature, fluid.CriticalPoint.Density / density, Found: true);
        var dome = new DraftDome(critical, temperature / File.Range.MinTemperature, tau =>
            fluid.TrySaturationAt(temperature / tau, out var phases) == StateStatus.Ok
                ? (phases.LiquidDensity / density, phases.VaporDensity / density)
                : throw new InputException(File.Place, $"this equation has no saturated states at {temperature / tau:G5} K, so it cannot be updated"));
        return new Draft(new Scales(temperature, density, File.GasConstant, File.MolarMass!.Value), residual, template.Ideal, dome);
    }

    /// <summary>Each column of an earlier fit's covariance, as a change of the numbers.</summary>
    private double[][] Columns(bool hasScales)
    {
        var rows = File.Covariance!.Parameters.Zip(File.Covariance.Factor).ToDictionary();
        double[] Column(int k)
        {
            double Of(string path) => rows.GetValueOrDefault(path)?[k] ?? 0;
            double[] scales = [Of("equation.reducingTemperature") / template.ReducingTemperature,
                Of("equation.reducingDensity") / template.ReducingDensity];
            return [.. paths.Select(Of), .. hasScales ? scales : []];
        }

        return [.. Enumerable.Range(0, File.Covariance.Factor[0].Length).Select(Column)];
    }

    /// <summary>The corrections, one by one, but for those combinations that would move a critical point that is held.</summary>
    private double[][] Directions()
    {
        int terms = draft.Basis.Count, first = terms - template.ErrorTerms.Count;
        var ofIdealGas = CorrectionGrid.HasFreedom(template.Ideal)
            ? Enumerable.Range(paths.Length - Oscillators.Length, Oscillators.Length).Prepend(terms)
            : [];
        var held = Enumerable.Range(0, paths.Length).Except([.. Enumerable.Range(first, terms - first), .. ofIdealGas]);
        Constraint AtCriticalTemperature(double density, params (Slot, double)[] parts)
        {
            var row = new double[paths.Length];
            draft.Basis.AddColumns(Probe.Of(draft.Dome.Critical.Tau, density * draft.Dome.Critical.Delta, parts), row, []);
            return new(row, 0);
        }

        var space = new NullSpace(new double[paths.Length]);
        space.Impose([.. held.Select(j => new Constraint(Vectors.Unit(paths.Length, j), 0))]);
        if (HoldsCriticalPoint)
        {
            space.Impose([.. Flat.Select(density => AtCriticalTemperature(density, (Slot.A01, 2), (Slot.A02, 1)))]);
            space.Impose([AtCriticalTemperature(1, (Slot.A01, 2), (Slot.A02, 4), (Slot.A03, 1))]);
        }

        return space.Directions;
    }
}
