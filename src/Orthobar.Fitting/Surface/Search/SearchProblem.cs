using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>A set of terms with its best coefficients.</summary>
/// <param name="Terms">The terms, each with its coefficient.</param>
/// <param name="Ideal">The ideal gas's unknowns.</param>
/// <param name="Cost">The sum of squares, with the priors and the penalty on the shape.</param>
/// <param name="Score">The cost with the price of the terms.</param>
/// <param name="Factor">The factor of the rows, priors and broken conditions.</param>
/// <param name="Rows">The columns of the unknowns in the rows: the terms', then the ideal gas's.</param>
/// <param name="Conditions">Likewise in the conditions.</param>
internal sealed record Candidate(TrialTerm[] Terms, double[] Ideal, double Cost, double Score, QrFactor Factor, double[][] Rows, double[][] Conditions)
{
    public double[] X => [.. Terms.Select(term => term.N), .. Ideal];
}

/// <summary>The cost of any set of terms, for rows and shape conditions that stay linearised about one draft.</summary>
/// <param name="Rows">Forms that should be zero.</param>
/// <param name="Conditions">Forms that should be positive.</param>
/// <param name="Prior">That of the coefficients.</param>
internal sealed record SearchProblem(FormColumns Rows, FormColumns Conditions, FreeTerms Prior)
{
    /// <summary>What each fitted number must take off the sum of squares to earn its place.</summary>
    private const double Price = 1;

    /// <summary>The best coefficients of these terms, starting from their own.</summary>
    /// <param name="terms">The terms.</param>
    /// <param name="ideal">The start of the ideal gas's unknowns.</param>
    /// <param name="known">A candidate that has some of these terms, whose columns then serve again.</param>
    public Candidate Solve(TrialTerm[] terms, double[] ideal, Candidate? known = null)
    {
        int[] places = Array.ConvertAll(terms, term => Array.IndexOf(known?.Terms ?? [], term));
        double[][] Columns(FormColumns forms, double[][]? old) =>
            [.. terms.Select((term, j) => places[j] < 0 ? forms.Column(term) : old![places[j]]), .. forms.IdealColumns];
        double[][] rows = Columns(Rows, known?.Rows), conditions = Columns(Conditions, known?.Conditions);
        double[] start = [.. terms.Select(term => term.N), .. ideal];
        var hinges = new HingeProblem(Conditions.Offsets, conditions, [.. Bounds(terms.Length)]);
        var (x, penalty, factor) = hinges.Solve(Equations(rows, terms.Length, start).Factor(), start);

        double[] residuals = NormalEquations.Residuals(rows, Rows.Offsets, x);
        double ofPriors = Prior.OfCoefficients(terms.Length, x.Length).Sum(prior => Math.Pow(Vectors.Dot(prior.Row, x) - prior.Value, 2));
        double cost = Vectors.Dot(residuals, residuals) + ofPriors + penalty + terms.Sum(term => term.PriorCost);
        double score = cost + Price * terms.Sum(term => 1 + term.ParameterCount);
        return new Candidate([.. terms.Select((term, j) => term with { N = x[j] })], x[terms.Length..], cost, score, factor, rows, conditions);
    }

    /// <summary>The least and greatest values of the linear unknowns.</summary>
    public IEnumerable<(double Min, double Max)> Bounds(int terms) =>
        Enumerable.Repeat((double.NegativeInfinity, double.PositiveInfinity), terms + Rows.IdealColumns.Length);

    /// <summary>The rows and priors, for columns that start with those of so many terms and of the ideal gas.</summary>
    public NormalEquations Equations(double[][] columns, int terms, double[] origin)
    {
        var equations = new NormalEquations(origin);
        equations.Add(columns, Rows.Offsets);
        foreach (var prior in Prior.OfCoefficients(terms, columns.Length))
            equations.Add(prior);
        return equations;
    }
}
