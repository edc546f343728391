using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>The two moves of stepwise regression: add the term that helps most, and drop one that is little missed.</summary>
internal sealed class Stepwise(SearchProblem problem, Unknowns unknowns, Random random)
{
    /// <summary>The terms that are ranked for one addition, and how many of them are in memory at a time.</summary>
    private const int Draws = 120, Batch = 12;

    /// <summary>A drawn term's shape is not yet optimised, so only this share of its prior's cost counts against it.</summary>
    private const double PriorShare = 0.2;

    /// <summary>The weight that holds a shape parameter which the rows do not.</summary>
    private const double Negligible = 1e-3;

    /// <summary>Less than this share of a column's square, once the others are taken out of it, is rounding.</summary>
    private const double Rounding = 1e-12;

    public Candidate Add(Candidate candidate)
    {
        // The conditions that the candidate leans on count as rows, so that a term that relieves them is seen to help.
        var (terms, x) = (candidate.Terms, candidate.X);
        double[] slacks = NormalEquations.Residuals(candidate.Conditions, problem.Conditions.Offsets, x);
        var (rows, broken) = (problem.Rows, new FormColumns(problem.Conditions.Forms.Where((_, i) => slacks[i] < 0), unknowns));

        // Half of the time, a term is judged by what it adds once the others have changed shape to make room for it.
        TrialTerm[] reshaped = random.Next(2) == 0 ? terms : [];
        double[][] ofRows = [.. candidate.Rows, .. rows.Slopes(reshaped)];
        double[][] ofBroken = [.. terms.Select(term => broken.Column(term)), .. broken.IdealColumns, .. broken.Slopes(reshaped)];
        double[] origin = [.. x, .. new double[ofRows.Length - x.Length]];
        var equations = problem.Equations(ofRows, terms.Length, origin);
        equations.Add(ofBroken, broken.Offsets);
        for (int j = x.Length; j < origin.Length; j++)
            equations.Pull(j, target: 0, Negligible);

        var factor = equations.Factor();
        double[] least = factor.BackSubstitute();
        Part[] parts = [new(rows, ofRows, least), new(broken, ofBroken, least)];
        var best = TermBank.Draw(random, Draws).Chunk(Batch)
            .SelectMany(drawn => drawn.Zip(Gains(drawn, parts, factor), (term, gain) => (Term: term, Worth: gain - PriorShare * term.PriorCost)))
            .MaxBy(each => each.Worth);
        return problem.Solve([.. terms, best.Term], candidate.Ideal, candidate);
    }

    /// <summary>Drops one of the first terms; the greater the reach, from 0 to 1, the more it may be missed.</summary>
    public Candidate Drop(Candidate candidate, int among, double reach)
    {
        int[] all = [.. Enumerable.Range(0, candidate.Factor.Columns)];
        int rank = (int)(reach * (among - 1) * Math.Pow(random.NextDouble(), 2));
        int dropped = all.Take(among).Where(j => !candidate.Terms[j].IsRepulsion)
            .OrderBy(j => candidate.Factor.Select([.. all.Where(k => k != j)]).ResidualSum).ElementAt(rank);
        return problem.Solve([.. candidate.Terms.Where((_, j) => j != dropped)], candidate.Ideal, candidate);
    }

    /// <summary>What each of some terms would take off the sum of squares, by the part of its column that the known ones lack.</summary>
    private static double[] Gains(TrialTerm[] drawn, Part[] parts, QrFactor known)
    {
        double[][] products = Array.ConvertAll(drawn, _ => new double[known.Columns + 1]);
        var squares = new double[drawn.Length];
        foreach (var part in parts)
        {
            double[][] columns = part.Columns(drawn);
            ColumnProducts.Add(columns, part.Known, products);
            for (int k = 0; k < drawn.Length; k++)
                squares[k] += Vectors.Dot(columns[k], columns[k]);
        }

        return [.. products.Select((own, k) =>
        {
            double[] inside = known.ForwardSubstitute(own.AsSpan(..^1));
            double outside = Math.Max(squares[k] - Vectors.Dot(inside, inside), Rounding * squares[k]);
            return own[^1] * own[^1] / (outside + Math.Pow(FreeTerms.TermSize, -2));
        })];
    }

    /// <summary>The rows, or the broken conditions.</summary>
    private sealed class Part(FormColumns forms, double[][] columns, double[] solution)
    {
        private double[][]? last;

        /// <summary>The columns of the unknowns, then the residuals at their solution.</summary>
        public double[][] Known { get; } = [.. columns, NormalEquations.Residuals(columns, forms.Offsets, solution)];

        /// <summary>Those of a batch of terms, written over the last batch's.</summary>
        public double[][] Columns(TrialTerm[] drawn) => last = [.. drawn.Select((term, k) => forms.Column(term, last?[k]))];
    }
}
