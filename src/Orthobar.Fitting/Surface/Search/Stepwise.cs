using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>The two moves of stepwise regression: add the term that helps most, and drop one that is little missed.</summary>
internal sealed class Stepwise(SearchProblem problem, Unknowns unknowns, Random random)
{
    /// <summary>The terms that are ranked for one addition.</summary>
    private const int Draws = 120;

    /// <summary>A drawn term's shape is not yet optimised, so only this share of its prior's cost counts against it.</summary>
    private const double PriorShare = 0.2;

    /// <summary>A column shorter than this, once the others are taken out of it, is rounding and is not scaled up.</summary>
    private const double Negligible = 1e-3;

    public Candidate Add(Candidate candidate)
    {
        // The conditions that the candidate leans on count as rows, so that a term that relieves them is seen to help.
        var (terms, x) = (candidate.Terms, candidate.X);
        double[] slacks = Sum(problem.Conditions.Offsets, problem.Conditions.Columns(terms), x);
        var rows = problem.Rows;
        Constraint[] priors = [.. problem.Prior.OfCoefficients(terms.Length, x.Length)];
        var broken = new FormColumns(problem.Conditions.Forms.Where((_, i) => slacks[i] < 0), unknowns);
        double[][] columns = [.. rows.Columns(terms).Zip(broken.Columns(terms), Stack)];
        double[] offsets = Stack(rows.Offsets, broken.Offsets);
        for (int k = 0; k < priors.Length; k++)
        {
            offsets[^(k + 1)] = -priors[k].Value;
            for (int j = 0; j < x.Length; j++)
                columns[j][^(k + 1)] = priors[k].Row[j];
        }

        double[] misfits = Sum(offsets, columns, x);

        // Half of the time, a term is judged by what it adds once the others have changed shape to make room for it.
        var known = new List<double[]>(columns);
        if (random.Next(2) == 0)
            known.AddRange(terms.SelectMany(term => rows.Slopes(term).Zip(broken.Slopes(term), Stack)));
        for (int j = 0; j < known.Count; j++)
        {
            Remove(known[j], known, j);
            Vectors.Scale(known[j], 1 / (Vectors.Norm(known[j]) + Negligible));
        }

        Remove(misfits, known, known.Count);
        var best = TermBank.Draw(random, Draws).MaxBy(term =>
        {
            double[] column = Stack(rows.Column(term), broken.Column(term));
            Remove(column, known, known.Count);
            double squares = Vectors.Dot(column, column) + Math.Pow(FreeTerms.TermSize, -2);
            return Math.Pow(Vectors.Dot(column, misfits), 2) / squares - PriorShare * term.PriorCost;
        })!;
        return problem.Solve([.. terms, best], candidate.Ideal);

        double[] Stack(double[] top, double[] bottom)
        {
            var column = new double[top.Length + bottom.Length + priors.Length];
            top.CopyTo(column, 0);
            bottom.CopyTo(column, top.Length);
            return column;
        }
    }

    /// <summary>Drops one of the first terms; the greater the reach, from 0 to 1, the more it may be missed.</summary>
    public Candidate Drop(Candidate candidate, int among, double reach)
    {
        int[] all = [.. Enumerable.Range(0, candidate.Factor.Columns)];
        int rank = (int)(reach * (among - 1) * Math.Pow(random.NextDouble(), 2));
        int dropped = all.Take(among).Where(j => !candidate.Terms[j].IsRepulsion)
            .OrderBy(j => candidate.Factor.Select([.. all.Where(k => k != j)]).ResidualSum).ElementAt(rank);
        return problem.Solve([.. candidate.Terms.Where((_, j) => j != dropped)], candidate.Ideal);
    }

    private static double[] Sum(double[] offsets, double[][] columns, double[] x)
    {
        double[] sum = [.. offsets];
        for (int j = 0; j < x.Length; j++)
            Vectors.AddScaled(sum, x[j], columns[j]);
        return sum;
    }

    /// <summary>Takes from a column its components along the first few of some orthonormal ones.</summary>
    private static void Remove(double[] column, List<double[]> directions, int count)
    {
        for (int k = 0; k < count; k++)
            Vectors.AddScaled(column, -Vectors.Dot(directions[k], column), directions[k]);
    }
}
