using Orthobar.Numerics;
using static System.FormattableString;

namespace Orthobar;

// An end of the range is printed rounded, and the rounded value may lie just outside. Such an input means the end.
public abstract partial class Fluid
{
    /// <summary>Halvings of an input's rounding, which bring a state onto an edge to nine digits.</summary>
    private const int EdgeHalvings = 12;

    /// <summary>
    /// A file's triple or critical pressure is that of its equation if it is off by no more than this fraction. It is
    /// often worked out at a temperature that has since been rounded.
    /// </summary>
    private const double StatedPressureSlack = 5e-4;

    /// <summary>Likewise for a temperature, with which the vapor pressure rises five times as fast or more.</summary>
    private const double StatedTemperatureSlack = 1e-4;

    /// <summary>The cause of a refusal, with the limit of the input that was given.</summary>
    internal string ExplainFor(StateStatus status, InputPair pair) => Explain(status) + LowestPressure(status, pair);

    private static bool IsBeyondEdge(StateStatus status) => status is StateStatus.TemperatureTooLow
        or StateStatus.TemperatureTooHigh or StateStatus.PressureTooHigh or StateStatus.Solid
        or StateStatus.AboveCriticalPoint;

    /// <summary>Whether a value is the one that the file states for an end which the equation has very near.</summary>
    private static bool MeansStated(double given, double? stated, double own, double slack) =>
        stated is { } value && Printed.Means(given, value)
        && (Math.Abs(value / own - 1) <= slack || Printed.IsRoundingOf(value, own));

    private string LowestPressure(StateStatus status, InputPair pair) =>
        (status, pair) is (StateStatus.TemperatureTooLow, InputPair.PressureQuality) && TryColdest(0, out var coldest)
            ? Invariant($" (the lowest vapor pressure is {coldest.Pressure} Pa)")
            : "";

    private bool TryColdest(double quality, out State state) =>
        Settle(InputPair.TemperatureQuality, MinTemperature, quality, Domain, out state) == StateStatus.Ok;

    /// <summary>
    /// The state on the edge of the range that refused inputs stand for; false where they are truly outside.
    /// </summary>
    private bool TryEdge(InputPair pair, double first, double second, out State state)
    {
        if (pair == InputPair.PressureQuality && TryColdest(second, out state) && MeansLowest(first, state.Pressure))
            return true;

        // A limit that is known is met exactly. Any other edge, such as the melting line, is searched for.
        var (x, y) = pair switch
        {
            InputPair.PressureTemperature => (AsPressure(first), AsTemperature(second)),
            InputPair.TemperatureDensity or InputPair.TemperatureEntropy => (AsTemperature(first), second),
            InputPair.TemperatureQuality => (AsBoilingPoint(first), second),
            InputPair.PressureQuality => (AsVaporPressure(first), second),
            InputPair.DensityEnergy or InputPair.EnthalpyEntropy => (first, second),
            _ => (AsPressure(first), second),
        };
        if ((x, y) != (first, second) && Settle(pair, x, y, Domain, out state) == StateStatus.Ok)
            return true;

        // Where either input is in full precision, the state was not read off a printed table.
        bool hasQuality = pair.HoldsQuality();
        double dx = Printed.Rounding(first), dy = hasQuality ? 0 : Printed.Rounding(second);
        ReadOnlySpan<(double X, double Y)> steps =
            [(0, dy), (0, -dy), (dx, 0), (-dx, 0), (dx, dy), (dx, -dy), (-dx, dy), (-dx, -dy)];
        foreach (var step in dx == 0 ? [] : hasQuality ? steps[2..4] : dy == 0 ? [] : steps)
        {
            if (TryStepInside(pair, (x, y), step, out state))
                return true;
        }

        state = State.None;
        return false;
    }

    private bool MeansLowest(double given, double lowest) =>
        Printed.Means(given, lowest)
        || MeansStated(given, Definition.TriplePoint?.Pressure, lowest, StatedPressureSlack);

    private double AsTemperature(double given) => Printed.Among(given, [MinTemperature, MaxTemperature]);

    private double AsPressure(double given) => Printed.Among(given, [MaxPressure]);

    private double AsBoilingPoint(double given)
    {
        if (MeansStated(given, Definition.TriplePoint?.Temperature, MinTemperature, StatedTemperatureSlack))
            return MinTemperature;
        double critical = CriticalPoint?.Temperature ?? double.NaN;
        return MeansStated(given, Definition.CriticalPoint?.Temperature, critical, StatedTemperatureSlack)
            ? critical
            : Printed.Among(given, [MinTemperature, MaxTemperature, critical]);
    }

    private double AsVaporPressure(double given)
    {
        double critical = CriticalPoint?.Pressure ?? double.NaN;
        return MeansStated(given, Definition.CriticalPoint?.Pressure, critical, StatedPressureSlack)
            ? critical
            : Printed.Among(given, [MaxPressure, critical]);
    }

    /// <summary>
    /// The first state in range along a step from outside; false where the whole step does not reach one.
    /// </summary>
    private bool TryStepInside(InputPair pair, (double X, double Y) from, (double X, double Y) step, out State state)
    {
        bool IsInside(double share, out State there) =>
            Settle(pair, from.X + share * step.X, from.Y + share * step.Y, Domain, out there) == StateStatus.Ok;
        if (!IsInside(1, out state))
            return false;

        double outside = 0, inside = 1;
        for (int i = 0; i < EdgeHalvings; i++)
        {
            double middle = (outside + inside) / 2;
            if (IsInside(middle, out var nearer))
                (inside, state) = (middle, nearer);
            else
                outside = middle;
        }

        return true;
    }
}
