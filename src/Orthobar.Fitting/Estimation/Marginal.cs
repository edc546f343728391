using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Estimation;

/// <summary>Writes a row's derivatives in the unknowns, and returns its misfit where they are all zero.</summary>
internal delegate double DesignRow(int row, Span<double> derivatives);

/// <summary>The least-squares problem of some weighted rows, with their series' random effects integrated out.</summary>
internal sealed class Marginal
{
    private const int Effects = Covariates.Effects;

    /// <summary>Rows are worked in fixed blocks, so that the result does not depend on the number of cores.</summary>
    private const int Block = 1024;

    private readonly WeightedRows rows;
    private readonly ParallelOptions parallel;

    /// <summary>The rows that have weight: those of each series with random effects apart, and all others together.</summary>
    private readonly List<(Series? Series, int[] Members)> blocks;

    /// <summary>For each series with random effects, the factor of its rows over those and then the unknowns.</summary>
    private readonly Dictionary<Series, QrFactor> joint = [];

    public Marginal(WeightedRows rows, int unknowns, DesignRow design, CancellationToken cancellation = default)
    {
        (this.rows, parallel) = (rows, new ParallelOptions { CancellationToken = cancellation });
        blocks =
        [
            .. from series in rows.Grouping.Series
               group series by rows.HasEffects(series) ? series : null into same
               from members in same.SelectMany(series => series.Members).Where(i => rows[i].Factor > 0).Chunk(Block)
               select (same.Key, members),
        ];
        var parts = new QrFactor[blocks.Count];
        Parallel.For(0, blocks.Count, parallel, b => parts[b] = Factorise(blocks[b].Series, blocks[b].Members, unknowns, design));

        var whole = new QrAccumulator(unknowns);
        foreach (var same in Enumerable.Range(0, blocks.Count).GroupBy(b => blocks[b].Series, b => parts[b]))
        {
            var merged = same.Aggregate((first, second) => first.With(second));
            whole.Merge(same.Key is { } series ? (joint[series] = merged).Without(Effects) : merged);
        }

        Factor = whole.Factor();
    }

    public QrFactor Factor { get; }

    /// <summary>Each row's leverage in a solution of this problem and any others, up to a limit. The design is not kept, since it is large.</summary>
    public double[] Leverages(DesignRow design, LinearSolution solution, double most)
    {
        var leverages = new double[rows.Count];
        Parallel.ForEach(blocks, parallel, block =>
        {
            double[] row = new double[Factor.Columns], effects = new double[Effects];
            foreach (int i in block.Members)
            {
                design(i, row);
                double own = 0;
                if (block.Series is { } series)
                {
                    // What the series' systematic error can follow is its own leverage, and no longer bears on the fit.
                    rows.Grouping.Rows[i].WriteEffects(rows[i].Systematic, effects);
                    double[] along = joint[series].ForwardSubstitute(effects);
                    for (int k = 0; k < Effects; k++)
                        Vectors.AddScaled(row, -along[k], joint[series].R[k].AsSpan(Effects));
                    own = Math.Pow(rows[i].Factor * Vectors.Norm(along), 2);
                }

                leverages[i] = Math.Min(own + solution.Leverage(row, rows[i].Factor), most);
            }
        });
        return leverages;
    }

    private QrFactor Factorise(Series? series, int[] members, int unknowns, DesignRow design)
    {
        int own = series is null ? 0 : Effects;
        var row = new double[own + unknowns];
        bool isFirst = series is not null && members[0] == series.Members.First(i => rows[i].Factor > 0);
        var qr = isFirst ? RandomEffects.WithPriors(row.Length) : new QrAccumulator(row.Length);
        foreach (int i in members)
        {
            if (series is not null)
                rows.Grouping.Rows[i].WriteEffects(rows[i].Systematic, row);
            qr.Add(row, -design(i, row.AsSpan(own)), rows[i].Factor);
        }

        return qr.Factor();
    }
}
