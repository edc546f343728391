using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>The rows of a fit, and the point that each gives it.</summary>
/// <param name="Quantity">What y is.</param>
/// <param name="Rows">The rows.</param>
/// <param name="Points">A point for each.</param>
/// <param name="Options">The fit's choices.</param>
internal sealed record Sample(string Quantity, Measurement[] Rows, CurvePoint[] Points, CurveOptions Options)
{
    /// <summary>The relative uncertainty of rows when none states one, so that the fit's standard deviation reads in percent.</summary>
    public const double Nominal = 0.01;

    /// <summary>A value is taken to have at most so many decimals, and comes back from SI to within this fraction.</summary>
    private const int MostDecimals = 15;
    private const double RoundTrip = 1e-12;

    /// <summary>Whether y is the logarithm of the quantity.</summary>
    public bool Logarithmic { get; private init; }

    /// <summary>The uncertainty of a row that the points were weighted by, where it states one.</summary>
    public Func<Measurement, double?> WeightedBy { get; init; } = row => row.Uncertainty;

    public IReadOnlyList<(Measurement Row, string Reason)> Unused { get; init; } = [];

    /// <summary>Whether each source's systematic error is fitted with the curve.</summary>
    public bool HasEffects { get; init; }

    /// <summary>Whether the uncertainties are the sources' own, rather than merely in the right ratio.</summary>
    public bool IsStated => Options.UseUncertainties && Rows.Any(row => WeightedBy(row) > 0);

    public double MinX => Points.Min(point => point.X);

    public double MaxX => Points.Max(point => point.X);

    /// <summary>The rows' values against temperature, less those that are not positive or lie above a highest temperature.</summary>
    /// <exception cref="FitException">No row is left.</exception>
    public static Sample AgainstTemperature(string quantity, IEnumerable<Measurement> candidates, CurveOptions options, double? critical = null)
    {
        var byFault = candidates.ToLookup(row => !(row.Value > 0 || row.Kind.Entry().Range.IsSigned) ? $"its {quantity} is not positive"
            : row.Temperature > critical ? $"it lies above the critical temperature, {critical:G7} K"
            : "");
        Measurement[] rows = [.. byFault[""]];
        (Measurement Row, string Reason)[] unused = [.. byFault.Where(g => g.Key != "").SelectMany(g => g.Select(row => (row, g.Key)))];
        if (rows.Length == 0)
        {
            string why = unused is [var (row, reason), ..] ? $"; of {row.Source.Path}, line {row.Line}, {reason}" : "";
            throw new FitException($"{options.Place}: too few rows: there is no usable {quantity}{why}");
        }

        // A property that passes through zero is known there no better than elsewhere.
        double least = rows[0].Kind.Entry().Range.IsSigned ? rows.Select(row => Math.Abs(row.Value)).Median() : 0;
        double[] sizes = Array.ConvertAll(rows, row => Math.Max(Math.Abs(row.Value), least));
        double[] uncertainties = Uncertainties(rows, sizes, row => row.Uncertainty, options);
        var points = rows.Select((row, i) =>
            new CurvePoint(row.Temperature!.Value, row.Value, uncertainties[i], Stated(row, row.TemperatureUncertainty, options))
            {
                Ordinary = options.Ordinary(row) * sizes[i],
            });
        return new Sample(quantity, rows, [.. points], options) { Unused = unused };
    }

    /// <summary>The uncertainty that each row states, or else the median relative one of those that do; with its source's weight.</summary>
    public static double[] Uncertainties(Measurement[] rows, double[] sizes, Func<Measurement, double?> stated, CurveOptions options)
    {
        double?[] own = Array.ConvertAll(rows, row => options.UseUncertainties && stated(row) > 0 ? stated(row) : null);
        double[] relative = [.. Enumerable.Range(0, rows.Length).Where(i => own[i] is not null).Select(i => own[i]!.Value / sizes[i])];
        Array.Sort(relative);
        double typical = relative.Length == 0 ? Nominal : relative[relative.Length / 2];
        return [.. rows.Select((row, i) => (own[i] ?? typical * sizes[i]) / RootWeight(row, options))];
    }

    /// <summary>An uncertainty that counts only where it is stated.</summary>
    public static double Stated(Measurement row, double? uncertainty, CurveOptions options) =>
        options.UseUncertainties ? (uncertainty ?? 0) / RootWeight(row, options) : 0;

    public Sample InLogarithms() => this with
    {
        Logarithmic = true,
        Points = Array.ConvertAll(Points, point =>
            point with { Y = Math.Log(point.Y), UncertaintyY = point.UncertaintyY / point.Y, Ordinary = point.Ordinary / point.Y }),
    };

    public double ValueOf(double y) => Logarithmic ? Math.Exp(y) : y;

    /// <summary>The anchor for a value that is known at some x; none where it is not.</summary>
    public CurvePoint[] Anchor(double? x, double? value) =>
        x is { } at && value is { } known ? [new CurvePoint(at, Logarithmic ? Math.Log(known) : known)] : [];

    public Regression Regression() => new(Points, Options.Loss, Options.Place)
    {
        // An impurity shifts all the rows of a sample alike.
        Sources = Options.ScatterOnly ? null : SourceSeries.Of(Rows).Levelled(Math.Max(1, Options.Impurity)),
        IsStated = IsStated,
        HasEffects = HasEffects,
        Impurity = Options.Impurity,
        Rounding = IsStated || Options.ScatterOnly ? 0 : Rounding(),
    };

    /// <summary>The standard deviation that the last printed digit leaves, in the points' uncertainties. Rows can lie on a curve by that alone.</summary>
    private double Rounding()
    {
        if (Rows is not [{ Printed.Value.Converter: { Reciprocal: false } unit }, ..] || Rows.Length != Points.Length)
            return 0;
        double[] printed = Array.ConvertAll(Rows, row => unit.FromSi(row.Value));
        int decimals = Enumerable.Range(0, MostDecimals).FirstOrDefault(
            places => Array.TrueForAll(printed, value => Math.Abs(Math.Round(value, places) - value) <= RoundTrip * Math.Abs(value)), MostDecimals);
        double deviation = Math.Pow(10, -decimals) * unit.Factor / Math.Sqrt(12);
        return Rows.Zip(Points, (row, at) => deviation / (Logarithmic ? at.UncertaintyY * row.Value : at.UncertaintyY)).Median();
    }

    private static double RootWeight(Measurement row, CurveOptions options) => Math.Sqrt(options.SourceWeights.GetValueOrDefault(row.Source.Name, 1));
}
