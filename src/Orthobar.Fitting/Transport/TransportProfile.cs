using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Transport;
using Orthobar.Uncertainty;

namespace Orthobar.Fitting.Transport;

/// <summary>A fitted property along the saturation line and some isobars, with its whole uncertainty.</summary>
internal sealed class TransportProfile
{
    private readonly TransportProperty property;

    /// <summary>The model, moved by a small step along each source of error.</summary>
    private readonly Fluid[] variations;

    public TransportProfile(TransportBase ground, TransportSet set, TransportProperty property)
    {
        const double Step = UncertainFluid.Step;
        (this.property, Fluid) = (property, ground.Fluid.WithTransport(set));
        variations =
        [
            .. ground.Variations.Select((fluid, k) => fluid.WithTransport(TransportVariation.Following(set, k, Step))),
            .. TransportVariation.Own(set, Step).Select(own => ground.Fluid.WithTransport(own.Set)),
        ];
    }

    public Fluid Fluid { get; }

    /// <summary>In SI; null where the model refuses the state.</summary>
    public double? Value(InputPair pair, double first, double second) => ValueIn(Fluid, pair, first, second);

    /// <summary>The standard uncertainty in percent; null likewise, and where a variation has no such state.</summary>
    public double? Percent(InputPair pair, double first, double second)
    {
        double? value = Value(pair, first, second);
        double[] slopes = Array.ConvertAll(variations, fluid =>
            (ValueIn(fluid.WithExtrapolation(), pair, first, second) / value - 1) / UncertainFluid.Step ?? double.NaN);
        return 100 * Vectors.Norm(slopes) is var percent && double.IsFinite(percent) ? percent : null;
    }

    private double? ValueIn(Fluid fluid, InputPair pair, double first, double second) =>
        fluid.TryAt(pair, first, second, out var state) == StateStatus.Ok
            ? fluid.TransportValue(property, state)
            : null;
}
