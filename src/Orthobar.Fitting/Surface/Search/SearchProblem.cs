using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>A set of terms with its best coefficients.</summary>
/// <param name="Terms">The terms, each with its coefficient.</param>
/// <param name="Ideal">The ideal gas's unknowns.</param>
/// <param name="Cost">The sum of squares, with the priors and the penalty on the shape.</param>
/// <param name="Score">The cost with the price of the terms.</param>
/// <param name="Factor">The factor of the rows, priors and broken conditions.</param>
internal sealed record Candidate(TrialTerm[] Terms, double[] Ideal, double Cost, double Score, QrFactor Factor)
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
    public Candidate Solve(TrialTerm[] terms, double[] ideal)
    {
        var hinges = new HingeProblem(Conditions.Offsets, Conditions.Columns(terms), [.. Bounds(terms.Length)]);
        double[] start = [.. terms.Select(term => term.N), .. ideal];
        var (x, cost, factor) = hinges.Solve(Factorise(Rows.Columns(terms), terms.Length), start);
        cost += terms.Sum(term => term.PriorCost);
        double score = cost + Price * terms.Sum(term => 1 + term.ParameterCount);
        return new Candidate([.. terms.Select((term, j) => term with { N = x[j] })], x[terms.Length..], cost, score, factor);
    }

    /// <summary>The least and greatest values of the linear unknowns.</summary>
    public IEnumerable<(double Min, double Max)> Bounds(int terms) =>
        Enumerable.Repeat((double.NegativeInfinity, double.PositiveInfinity), terms + Rows.IdealColumns.Length);

    /// <summary>The factor of the rows and priors, for columns that start with those of so many terms and of the ideal gas.</summary>
    public QrFactor Factorise(double[][] columns, int terms)
    {
        var qr = new QrAccumulator(columns.Length);
        qr.AddColumns(columns, Rows.Offsets.AsSpan(0, Rows.Forms.Length));
        foreach (var prior in Prior.OfCoefficients(terms, columns.Length))
            qr.Add(prior.Row, prior.Value);
        return qr.Factor();
    }
}
