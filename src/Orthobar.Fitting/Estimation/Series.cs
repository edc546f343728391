namespace Orthobar.Fitting.Estimation;

/// <summary>Rows that share an apparatus and a sample, and so share their errors.</summary>
/// <param name="Property">Series that measure the same thing have the same number.</param>
/// <param name="Members">The places of its rows.</param>
/// <param name="States">How many of those are no replicates.</param>
/// <param name="Emphasis">The factor that the user puts on its misfits.</param>
internal sealed record Series(int Property, int[] Members, int States, double Emphasis)
{
    /// <summary>Fewer rows than this cannot tell their scatter from their systematic error.</summary>
    private const int Fewest = 3;

    public bool IsShort => Members.Length < Fewest;
}

/// <summary>Where a row lies within its series.</summary>
/// <param name="X">From −1 to 1 along the variable that errors chiefly drift with.</param>
/// <param name="Y">Likewise along a second one.</param>
/// <param name="Replicates">The number of the series' rows at the same state, this one included.</param>
internal readonly record struct Covariates(double X, double Y, int Replicates)
{
    /// <summary>The number of random effects that make up a series' systematic error.</summary>
    public const int Effects = 5;

    /// <summary>An error drifts by this share of itself over half a series, and bends by this share.</summary>
    private const double Drift = 0.7, Bend = 0.4;

    /// <summary>Writes the row's part in an offset, two drifts and two bends, for a systematic error of some size.</summary>
    public void WriteEffects(double size, Span<double> effects)
    {
        effects[0] = size;
        effects[1] = size * Drift * X;
        effects[2] = size * Drift * Y;
        effects[3] = size * Bend * X * X;
        effects[4] = size * Bend * X * Y;
    }
}

/// <summary>How the rows of a fit belong together.</summary>
/// <param name="Series">Each row is in one.</param>
/// <param name="Rows">Each row's place in its series.</param>
internal sealed record Grouping(Series[] Series, Covariates[] Rows)
{
    /// <summary>The same for systematic errors that are mostly offsets: their drifts are smaller by a factor.</summary>
    public Grouping Levelled(double factor) => this with { Rows = Array.ConvertAll(Rows, row => row with { X = row.X / factor, Y = row.Y / factor }) };

    /// <summary>For rows of which nothing is known but their values.</summary>
    public static Grouping OfOne(int rows) => new(
        [new Series(0, [.. Enumerable.Range(0, rows)], rows, Emphasis: 1)],
        [.. Enumerable.Repeat(new Covariates(0, 0, Replicates: 1), rows)]);
}
