using Orthobar.Fitting.Correlations;

namespace Orthobar.Fitting.UserFormulas;

/// <summary>
/// Finds starting values for the parameters that have no guess. Linear ones need none. For the others, values of the columns'
/// own sizes are drawn, and the best few are followed downhill.
/// </summary>
internal sealed class StartSearch(UserEquation equation, UserPoints points, double[] weights)
{
    /// <summary>For each parameter that is sought, so many starts are drawn and so many followed, on at most so many rows.</summary>
    private const int Draws = 300, Followed = 6, MostRows = 300;

    /// <summary>A draw lies within so many decades of a size, and is positive at this rate.</summary>
    private const double Decades = 1.5, Positive = 0.75;

    private readonly string[] names = points.Parameters;

    /// <summary>The parameters that it took a search to start.</summary>
    public string[] Sought { get; private set; } = [];

    public double[] Run(CancellationToken cancellation)
    {
        List<string> linear = [];
        foreach (string name in names.Except(equation.Guesses.Keys).Except(equation.Bounds.Keys))
        {
            if (equation.Right.IsLinearIn([.. linear, name]))
                linear.Add(name);
        }

        string[] shapes = [.. names.Except(linear)];
        Sought = [.. shapes.Except(equation.Guesses.Keys)];
        var random = new Random(1);
        double[][] sizes = Sizes();
        double[] Draw() => Array.ConvertAll(shapes, name => equation.Guesses.TryGetValue(name, out double guess) ? guess : Drawn(name, sizes, random));
        double[] Whole(double[] shape, double[] coefficients) =>
            Array.ConvertAll(names, name => linear.Contains(name) ? coefficients[linear.IndexOf(name)] : shape[Array.IndexOf(shapes, name)]);
        if (shapes.Length == names.Length && Sought.Length == 0)
            return Draw();

        int stride = 1 + (points.Y.Length - 1) / MostRows;
        int[] rows = [.. Enumerable.Range(0, points.Y.Length).Where(i => Sought.Length == 0 || i % stride == 0)];
        var projection =
            new Projection(Model(linear, shapes), Array.ConvertAll(rows, i => new CurvePoint(i, points.Y[i])), Array.ConvertAll(rows, i => weights[i]));
        double[] residuals = new double[rows.Length];
        double Sum(double[] shape)
        {
            cancellation.ThrowIfCancellationRequested();
            return projection.Solve(shape, residuals)?.SumOfSquares ?? double.PositiveInfinity;
        }

        var starts = Enumerable.Range(0, 1 + Draws * Sought.Length).Select(_ => Draw()).OrderBy(Sum).Take(1 + Followed * Sought.Length).ToList();
        return starts.Select(projection.Best).OfType<Trial>().MinBy(trial => Sum(trial.Shape)) is { } best
            ? Whole(best.Shape, best.Coefficients)
            : Whole(starts[0], [.. linear.Select(_ => 1.0)]);
    }

    /// <summary>The values of each variable, and of the left side, in rising order.</summary>
    private double[][] Sizes() => [.. points.Variables.Select((_, j) => points.X.Select(row => row[j]).Order().ToArray()), [.. points.Y.Order()]];

    private double Drawn(string name, double[][] columns, Random random)
    {
        double[] column = columns[random.Next(columns.Length)];
        double typical = Math.Max(Math.Abs(column[0]), Math.Abs(column[^1])), scatter = Math.Pow(10, Decades * (2 * random.NextDouble() - 1));
        double sign = random.NextDouble() < Positive ? 1 : -1;
        double drawn = random.Next(6) switch
        {
            0 => column[random.Next(column.Length)],
            1 => sign * scatter * typical,
            2 => sign * scatter / typical,
            3 => sign * scatter / Math.Pow(typical, random.Next(1, 4)),
            _ => sign * scatter,
        };
        var (lower, upper) = equation.Bounds.GetValueOrDefault(name, (double.NegativeInfinity, double.PositiveInfinity));
        return !double.IsFinite(drawn) ? Math.Clamp(1, lower, upper)
            : drawn >= lower && drawn <= upper ? drawn
            : double.IsFinite(upper - lower) ? double.Lerp(lower, upper, random.NextDouble())
            : drawn < lower ? lower + Math.Abs(drawn) : upper - Math.Abs(drawn);
    }

    /// <summary>A point's X is the number of its row. A linear parameter's term is the derivative by it.</summary>
    private SeparableModel Model(List<string> linear, string[] shapes)
    {
        int[] ofLinear = [.. linear.Select(name => Array.IndexOf(names, name))], ofShapes = [.. shapes.Select(name => Array.IndexOf(names, name))];
        NonlinearParameter Shape(string name) => equation.Guesses.TryGetValue(name, out double guess) ? NonlinearParameter.Held(name, guess)
            : equation.Bounds.TryGetValue(name, out var bounds) ? new(name, bounds.Lower, bounds.Upper)
            : new(name, double.NegativeInfinity, double.PositiveInfinity);
        return new(linear.Count, Array.ConvertAll(shapes, Shape), (at, shape, terms) =>
        {
            Span<double> parameters = stackalloc double[names.Length];
            for (int j = 0; j < shape.Length; j++)
                parameters[ofShapes[j]] = shape[j];
            double[] row = points.X[(int)at.X];
            for (int k = 0; k < terms.Length; k++)
                terms[k] = points.At(row, parameters, ofLinear[k]).Slope;
            return points.At(row, parameters).Value;
        });
    }
}
