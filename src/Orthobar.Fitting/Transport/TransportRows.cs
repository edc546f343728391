using Orthobar.Data;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;
using Orthobar.Transport;
using static System.FormattableString;

namespace Orthobar.Fitting.Transport;

/// <summary>A measurement with its state on the equation of state.</summary>
/// <param name="Row">As it was given.</param>
/// <param name="State">The equation's.</param>
/// <param name="Point">What the transport equations need of that.</param>
internal sealed record TransportRow(Measurement Row, State State, TransportState Point)
{
    /// <summary>The viscosity, conductivity or surface tension that the row implies.</summary>
    public double Value => Row.Value * Divisor(State);

    public double Divisor(in State state) => (Kind.Of(Row.Kind) as TransportKind)?.Divisor(state) ?? 1;
}

/// <summary>Finds the states of the rows of one property, and says why any cannot be fitted.</summary>
internal sealed class TransportRows
{
    /// <summary>More rows than this add nothing, since no source counts for more than a few.</summary>
    private const int MostRows = 10_000;

    /// <summary>
    /// A value that is this factor from the estimate, and nearer to the other phase's, is of that phase.
    /// </summary>
    private const double OtherPhase = 2.5;

    /// <summary>No fluid lies this factor from its estimate, save a liquid that is about to be a glass.</summary>
    private const double Impossible = 50;

    /// <summary>No liquid is near a glass above this T/Tc.</summary>
    private const double Glassy = 0.5;

    /// <summary>This near to Tc, in 1 − T/Tc, an error of Tc is all that a surface tension shows.</summary>
    private const double NearCritical = 0.005;

    private readonly ModelStates model;
    private readonly TransportProperty property;

    /// <param name="estimated">The equation of state, with the estimate of the property.</param>
    /// <param name="property">What is fitted.</param>
    /// <param name="offered">Rows of any kind.</param>
    public TransportRows(Fluid estimated, TransportProperty property, IEnumerable<Measurement> offered)
    {
        (model, this.property) = (new ModelStates(estimated, extrapolate: false), property);
        var (originals, reprints) =
            RowChoice.WithoutReprints([.. offered.Where(row => TransportKind.PropertyOf(row.Kind) == property)]);
        Reprints = reprints;
        var sample = RowChoice.Sample(originals, MostRows);
        Unsampled = originals.Count - sample.Count;
        foreach (var row in sample)
        {
            if (Place(row, out var state) is { } reason)
                Unused.Add((row, reason));
            else
                Usable.Add(
                    new TransportRow(row, state, PointOf(estimated, property, state.Temperature, state.Density)));
        }
    }

    public List<TransportRow> Usable { get; } = [];

    public List<(Measurement Row, string Reason)> Unused { get; } = [];

    /// <summary>The rows that only repeat an earlier source's.</summary>
    public List<Measurement> Reprints { get; }

    /// <summary>The number of rows that were passed over because there are so many.</summary>
    public int Unsampled { get; }

    public static TransportState PointOf(Fluid fluid, TransportProperty property, double temperature, double density) =>
        property switch
        {
            TransportProperty.Viscosity => fluid.TransportStateAt(temperature, density, reference: null),
            TransportProperty.ThermalConductivity =>
                fluid.TransportStateAt(
                    temperature, density, fluid.Transport.Conductivity!.Enhancement?.ReferenceTemperature),
            _ => fluid.TensionStateAt(temperature),
        };

    private string? Place(Measurement given, out State state)
    {
        var kind = Kind.Of(given.Kind) as TransportKind;
        var row = kind?.Placed(model, given) ?? given with { Phase = PhaseLabel.SaturatedLiquid };
        var found = State.None;
        var answer = model.SinglePhase(row, each => (found = each).Density);
        state = found;
        if (row.Temperature < model.File.TriplePoint?.Temperature && answer.Reason is not null
            && row.Phase != PhaseLabel.Vapor)
            return "solid: colder than the triple point";
        if (answer.Reason is not null)
            return answer.Reason;
        if (model.Fluid.Domain.Check(state.Pressure, state.Temperature) == StateStatus.Solid)
            return model.Fluid.Explain(StateStatus.Solid);
        if (kind is null && state.Temperature > (1 - NearCritical) * model.Fluid.CriticalPoint!.Temperature)
            return "too near to the equation's critical temperature";
        if (kind is not null && !TransportKind.HasNoState(given) && !row.Phase.IsSaturated()
            && WrongPhase(kind, row, state) is { } wrong)
            return wrong;

        var estimate = Kind.Of(row.Kind).Predict(model, row);
        double ratio = row.Value / estimate.Value;
        bool mayBeGlassy = property == TransportProperty.Viscosity
            && state.Density > model.Fluid.CriticalPoint!.Density
            && state.Temperature < Glassy * model.Fluid.CriticalPoint.Temperature;
        bool impossible = ratio < 1 / Impossible || (ratio > Impossible && !mayBeGlassy);
        string side = ratio > 1 ? "more" : "less";
        return estimate.Reason ?? (impossible
            ? Invariant($"over {Impossible} times {side} than is to be expected; check the unit")
            : null);
    }

    private string? WrongPhase(TransportKind kind, Measurement row, in State state)
    {
        if (model.Unbounded.TrySaturationAt(state.Temperature, out var saturation) != StateStatus.Ok)
            return null;

        bool dense = state.Density > model.Fluid.CriticalPoint!.Density;
        if (row.Pressure is null && state.Density > saturation.VaporDensity && state.Density < saturation.LiquidDensity)
            return "the equation of state has two phases at this density";
        if (row.Pressure is { } pressure && dense != pressure >= saturation.Pressure)
            return dense
                ? "its source has a liquid where the equation of state has a gas"
                : "its source has a gas where the equation of state has a liquid";
        if (row.Phase != PhaseLabel.None)
            return null;

        double miss = kind.Miss(model, row);
        var other = row with { Phase = dense ? PhaseLabel.SaturatedVapor : PhaseLabel.SaturatedLiquid };
        if (!(miss > Math.Log(OtherPhase) && kind.Miss(model, other) < miss / 2))
            return null;
        return dense
            ? "its value is a gas's, where the equation of state has a liquid"
            : "its value is a liquid's, where the equation of state has a gas";
    }
}
