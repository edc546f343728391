using Orthobar.Correlations;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Exchange;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Helmholtz;

namespace Orthobar.Fitting.Surface;

/// <summary>Turns a converged fit into a coefficient file.</summary>
internal static class ModelBuilder
{
    private const double RoomTemperature = 298.15;

    /// <summary>A row that the loss has brought below this weight does not vouch for the range.</summary>
    private const double Rejected = 0.005;

    /// <summary>In K. A range that reaches less far than this below its rows has only been rounded.</summary>
    private const double Rounded = 1;

    public static readonly CorrelatedProperty[] OfSaturation =
        [CorrelatedProperty.VaporPressure, CorrelatedProperty.LiquidDensity, CorrelatedProperty.VaporDensity];

    /// <summary>The model, with the uncertainty of a posterior where one is given.</summary>
    public static ModelFile Build(Estimated<SurfaceModel> fit, Posterior? posterior)
    {
        var (problem, draft) = (fit.Model.Problem, fit.Model.Draft);
        var critical = CriticalPoint(draft);
        var measured = Extent.Of(fit.Model.Rows.Where((_, i) => fit.Rows[i].Robust > Rejected), problem.TripleTemperature, problem.Melting);
        var range = measured.Around(critical.Temperature, critical.Density!.Value).ToRange();
        double zero = ZeroOf(range);
        HelmholtzEquation EquationOf(Draft each) => WithIdealGasAt(
            new(each.Scales.Temperature, each.Scales.Density, each.Ideal, each.Residual.Terms), problem.Options.GasConstant, zero, (0, 0));
        return new ModelFile
        {
            Substance = problem.Options.Substance,
            MolarMass = problem.MolarMass,
            GasConstant = problem.Options.GasConstant,
            ReferenceState = $"h = 0 and s = 0 for the ideal gas at {zero} K and 1 atm",
            Range = range,
            CriticalPoint = problem.CriticalPoint is var (t, p, rho) ? new(t, p ?? critical.Pressure, rho ?? critical.Density) : critical,
            TriplePoint = problem.TripleTemperature is { } triple && (triple == range.MinTemperature || problem.TriplePoint is null)
                ? TriplePoint(draft, triple)
                : problem.TriplePoint,
            Equation = EquationOf(draft) with { ErrorTerms = posterior is null ? [] : ModelCovariance.ErrorTerms(draft, posterior) },
            Ancillaries = problem.Ancillaries,
            Covariance = posterior is null ? null : ModelCovariance.Of(draft, posterior, problem, EquationOf),
            Doubts = problem.TripleTemperature is null && range.MinTemperature < measured.MinTemperature - Rounded
                ? [GuessedLimit(range.MinTemperature, measured.MinTemperature)]
                : [],
        };
    }

    /// <summary>The model with curves fitted to its own saturation states for the ancillary equations that it lacks.</summary>
    public static ModelFile WithAncillaries(ModelFile model, string place)
    {
        var lacking = OfSaturation.Except(model.Ancillaries.Select(known => known.Property)).ToList();
        if (lacking.Count == 0)
            return model;

        var (pressure, liquid, vapor) = AncillaryMaker.Saturation(new Exportable(model, place));
        var made = new[] { pressure, liquid, vapor }.Where(curve => lacking.Contains(curve.Property));
        return model with { Ancillaries = [.. model.Ancillaries, .. made] };
    }

    public static FixedPoint CriticalPoint(Draft draft)
    {
        var (scales, critical) = (draft.Scales, draft.Dome.Critical);
        double temperature = scales.Temperature / critical.Tau;
        return new(temperature, draft.PressureAt(critical.Tau, critical.Delta) / scales.Reduce(1, temperature), critical.Delta * scales.Density);
    }

    public static FixedPoint TriplePoint(Draft draft, double temperature)
    {
        var phases = draft.Saturated(draft.Scales.Tau(temperature), liquidFirst: true);
        return new FixedPoint(temperature, phases?.Pressure.Value / draft.Scales.Reduce(1, temperature), phases?.First.Delta * draft.Scales.Density);
    }

    /// <summary>The temperature at which the ideal gas's h and s are given.</summary>
    public static double ZeroOf(ValidRange range) => Math.Clamp(RoomTemperature, range.MinTemperature, range.MaxTemperature);

    public static (double Enthalpy, double Entropy) IdealGasAt(HelmholtzEquation equation, double gasConstant, double temperature)
    {
        var state = new Helmholtz.Surface(equation with { Residual = [] }, gasConstant, molarMass: 1).IdealGasAt(Standard.Atmosphere, temperature);
        return (state.Enthalpy, state.Entropy);
    }

    /// <summary>An equation with the offsets that give its ideal gas some h and s at one temperature and 1 atm.</summary>
    public static HelmholtzEquation WithIdealGasAt(
        HelmholtzEquation equation, double gasConstant, double temperature, (double Enthalpy, double Entropy) wanted)
    {
        var (enthalpy, entropy) = IdealGasAt(equation, gasConstant, temperature);
        return Shifted(equation, gasConstant, wanted.Enthalpy - enthalpy, wanted.Entropy - entropy);
    }

    /// <summary>An equation whose h and s are larger by so much in every state.</summary>
    public static HelmholtzEquation Shifted(HelmholtzEquation equation, double gasConstant, double enthalpy, double entropy) => equation with
    {
        Ideal = equation.Ideal with
        {
            Tau = equation.Ideal.Tau + enthalpy / (gasConstant * equation.ReducingTemperature),
            Constant = equation.Ideal.Constant - entropy / gasConstant,
        },
    };

    private static Doubt GuessedLimit(double lowest, double coldestRow) => new(
        $"no triple or melting point is given, so the range's lowest temperature, {lowest:G4} K, is a guess "
        + $"({Extent.GuessedTriple} Tc): the substance may be solid anywhere below the coldest measurement, at {coldestRow:G5} K")
    {
        MaxTemperature = coldestRow - Rounded,
    };
}
