using Orthobar.Transport;

namespace Orthobar.Uncertainty;

/// <summary>Moves the coefficients of fitted transport equations along the columns of their covariances.</summary>
internal static class TransportVariation
{
    /// <summary>The equations as they follow one column of the covariance of the equation of state.</summary>
    public static TransportSet Following(TransportSet set, int column, double deviations) =>
        set.All.OfType<ScaledEquation>()
            .Aggregate(set, (moved, each) => moved.With(each.Moved(each.WithEquation, column, deviations)));

    /// <summary>One set for each of the equations' own columns, which leave the equation of state as it is.</summary>
    public static IEnumerable<(TransportSet Set, TransportProperty Moved)> Own(TransportSet set, double deviations) =>
        from equation in set.All.OfType<ScaledEquation>()
        from column in Enumerable.Range(0, equation.Factor.Count)
        select (set.With(equation.Moved(equation.Factor, column, deviations)), equation.Property);
}
