using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Kinds;

/// <summary>A model's states where rows were measured, or the reasons why it has none. Safe to share between threads.</summary>
/// <remarks>A measurement shows that its state is a fluid of one phase, so neither the melting line nor the dome refuses it.</remarks>
internal sealed class ModelStates
{
    /// <summary>Sources and scales disagree by up to this fraction about where a range ends, at the triple point for one.</summary>
    private const double RangeSlack = 1e-3;

    /// <summary>Above this T/Tc a branch ends almost at saturation, and the other, which is then much like it, stands in.</summary>
    private const double NearCritical = 0.99;

    /// <summary>A temperature this fraction above the critical one is that one, converted between scales.</summary>
    private const double Rounding = 1e-12;

    private readonly Fluid unbounded;
    private readonly bool extrapolate;
    private readonly Dictionary<StateStatus, Answer> refusals;

    /// <summary>Without <paramref name="extrapolate"/>, a row outside the model's valid range has no answer.</summary>
    public ModelStates(Fluid fluid, bool extrapolate)
    {
        Fluid = fluid;
        unbounded = fluid.WithExtrapolation();
        this.extrapolate = extrapolate;
        HasStates = File.Equation is not null || File.Ancillaries.Any(each => each.Property.GivesStates());
        refusals = Enum.GetValues<StateStatus>().ToDictionary(status => status, status => Answer.None(fluid.Explain(status)));
    }

    public Fluid Fluid { get; }

    /// <summary>The model with no limits of range.</summary>
    public Fluid Unbounded => unbounded;

    public ModelFile File => Fluid.Definition;

    /// <summary>Whether it has an equation of state, or correlations of other properties than the phase boundaries.</summary>
    private bool HasStates { get; }

    /// <summary>A liquid's correlations each have a range of their own, which they check themselves.</summary>
    private Fluid Solver => File.Equation is null && !extrapolate ? Fluid : unbounded;

    public Answer NotCovered => refusals[StateStatus.NotCovered];

    public Answer Known(double? value) => value is { } number && !double.IsNaN(number) ? number : NotCovered;

    /// <summary>One of the model's own temperatures, on ITS-90.</summary>
    public Answer KnownTemperature(double? temperature) =>
        temperature is { } t ? Known(TemperatureScales.ToIts90(t, Fluid.TemperatureScale)) : NotCovered;

    /// <summary>A property that the equation of state gives from the temperature alone.</summary>
    public Answer AtTemperature(Measurement row, Func<Fluid, double, double?> property) =>
        Refusal(row, out double t) ?? Known(property(Fluid, t));

    public Answer OnCurve(Measurement row, AncillaryEquation? equation)
    {
        double t = TemperatureOf(row);
        if (equation is null)
            return NotCovered;
        return extrapolate || (t >= equation.Min * (1 - RangeSlack) && t <= equation.Max * (1 + RangeSlack))
            ? equation.Curve.Value(t)
            : Answer.None($"out of range: the equation holds from {equation.Min:G7} to {equation.Max:G7} K");
    }

    /// <summary>A property of one saturated phase; where the model has no dome, the value of its ancillary equation.</summary>
    public Answer Saturated(Measurement row, Branch phase, Func<State, double> property, AncillaryEquation? ancillary)
    {
        if (!HasStates || (ancillary is not null && (File.Equation is null || !Fluid.HasDome)))
        {
            bool tooHot = ancillary is not null && TemperatureOf(row) > File.CriticalPoint?.Temperature * (1 + Rounding);
            return tooHot ? refusals[StateStatus.AboveCriticalPoint] : OnCurve(row, ancillary);
        }

        return Refusal(row, out double t) ?? Refusal(SaturatedState(t, phase, out var state)) ?? Known(property(state));
    }

    /// <summary>A property of the saturated liquid and vapor together.</summary>
    public Answer Coexisting(Measurement row, Func<State, State, double> property) =>
        Refusal(row, out double t)
        ?? Refusal(SaturatedState(t, Branch.Liquid, out var liquid))
        ?? Refusal(SaturatedState(t, Branch.Vapor, out var vapor))
        ?? Known(property(liquid, vapor));

    /// <summary>A property of one phase, in the state that the row names.</summary>
    /// <param name="row">The measurement.</param>
    /// <param name="property">Null where the model lacks it.</param>
    /// <param name="atDensity">Whether a density goes before a pressure, and serves even where the state is unstable.</param>
    public Answer SinglePhase(Measurement row, Func<State, double?> property, bool atDensity = false) =>
        Refusal(row, out double t) ?? Refusal(Find(row, t, atDensity, out var state)) ?? Known(property(state));

    private double TemperatureOf(Measurement row) => TemperatureScales.FromIts90(row.Temperature!.Value, Fluid.TemperatureScale);

    private Answer? Refusal(StateStatus status) => status == StateStatus.Ok ? (Answer?)null : refusals[status];

    private Answer? Refusal(Measurement row, out double t)
    {
        t = TemperatureOf(row);
        return !HasStates ? NotCovered : Refusal(Range(t, row.Pressure));
    }

    private StateStatus SaturatedState(double t, Branch phase, out State state) =>
        Solver.TryAt(InputPair.TemperatureQuality, t, phase == Branch.Liquid ? 0 : 1, out state);

    private StateStatus Find(Measurement row, double t, bool atDensity, out State state)
    {
        state = State.None;
        if (row.Phase is PhaseLabel.SaturatedLiquid or PhaseLabel.SaturatedVapor)
            return SaturatedState(t, row.Phase == PhaseLabel.SaturatedLiquid ? Branch.Liquid : Branch.Vapor, out state);

        if (File.Equation is null)
        {
            var status = row.Pressure is { } given
                ? Solver.TryAt(InputPair.PressureTemperature, given, t, out state)
                : SaturatedState(t, Branch.Liquid, out state);
            return Gases.Includes(row, Fluid.MolarMass, state.Density) ? StateStatus.NotCovered : status;
        }

        if (row.Density is { } density && (atDensity || row.Pressure is null))
        {
            var status = Fluid.SinglePhase(t, density, out state);
            bool stable = atDensity || (state.DpDrho > 0 && state.Cv > 0);
            return status != StateStatus.Ok ? status : stable ? Range(t, row.Pressure ?? state.Pressure) : StateStatus.Unstable;
        }

        if (row.Pressure is not { } pressure)
            return StateStatus.NotCovered;
        if (Fluid.HasDome && BranchOf(row) is { } branch)
        {
            var status = Fluid.OnBranch(pressure, t, branch, out state);
            if (status == StateStatus.Ok || !(t > NearCritical * Fluid.CriticalPoint?.Temperature))
                return status;
        }

        return unbounded.TryAt(InputPair.PressureTemperature, pressure, t, out state);
    }

    /// <summary>The side of the dome on which the row was measured; null where only the model can tell.</summary>
    private Branch? BranchOf(Measurement row) => row switch
    {
        { Density: { } density } when Fluid.CriticalPoint?.Density is > 0 and var critical =>
            density > critical ? Branch.Liquid : Branch.Vapor,
        { Phase: PhaseLabel.Liquid } => Branch.Liquid,
        { Phase: PhaseLabel.Vapor } => Branch.Vapor,
        _ => null,
    };

    private StateStatus Range(double t, double? pressure) =>
        extrapolate ? StateStatus.Ok
        : t < Fluid.MinTemperature * (1 - RangeSlack) ? StateStatus.TemperatureTooLow
        : t > Fluid.MaxTemperature * (1 + RangeSlack) ? StateStatus.TemperatureTooHigh
        : pressure > Fluid.MaxPressure * (1 + RangeSlack) ? StateStatus.PressureTooHigh
        : StateStatus.Ok;
}
