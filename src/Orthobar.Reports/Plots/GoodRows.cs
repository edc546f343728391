using MathNet.Numerics.Statistics;
using Orthobar.Fitting.Deviations;

namespace Orthobar.Reports.Plots;

/// <summary>Tells the rows that an axis should show from those of a source that is far poorer than the rest.</summary>
internal static class GoodRows
{
    /// <summary>
    /// A source is poor where it misses by this many times what the median source does. An axis that held it would
    /// leave the others no more than a quarter of its height.
    /// </summary>
    private const double Poor = 4;

    /// <summary>This share of the sources, those with the smallest uncertainties, shows what can be measured.</summary>
    private const double Best = 0.1;

    /// <summary>Of some deviations of one kind, those that are neither excluded nor of a poor source; all, where none is left.</summary>
    public static IReadOnlyList<Deviation> Of(Plotter plotter, IReadOnlyList<Deviation> rows)
    {
        var poor = PoorSources(plotter, rows);
        var good = rows.Where(each => each.Use != RowUse.Excluded && !poor.Contains(each.Row.Source.Name)).ToList();
        return good.Count > 0 ? good : rows;
    }

    /// <summary>Their names, the one with most rows first.</summary>
    public static List<string> PoorSources(Plotter plotter, IEnumerable<Deviation> rows)
    {
        static double Typical(IEnumerable<double> values) => values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Median();
        var sources = rows.Where(each => each.Answered && each.Use != RowUse.Excluded).GroupBy(each => each.Row.Source.Name)
            .Select(source => (Rows: source, Miss: Typical(source.Select(DeviationScale.Of)))).ToList();
        var uncertainties = sources
            .Select(source => Typical(source.Rows.Select(each => DeviationScale.Of(each.Row, plotter.Uncertainty(each.Row) ?? double.NaN))));
        // Sources that are met far within the best uncertainties, by luck or because the fit follows them, set no standard.
        double floor = Axes.Size(uncertainties.Where(size => size > 0), Best);
        double usual = Math.Exp(sources.Select(source => Math.Log(Math.Max(source.Miss, floor))).Where(double.IsFinite).Median());
        // One that would show on the axis of the others does no harm.
        double reach = Axes.Limit([.. sources.Where(source => source.Miss <= Poor * usual).SelectMany(source => source.Rows).Select(DeviationScale.Of)]);
        return
        [
            .. sources.Where(source => source.Miss > Math.Max(Poor * usual, reach)).OrderByDescending(source => source.Rows.Count())
                .Select(source => source.Rows.Key),
        ];
    }
}
