using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.UserFormulas;

/// <summary>Fits a user's equation, and words what goes wrong in the user's own names.</summary>
/// <param name="Equation">As it was given.</param>
/// <param name="Points">Its table.</param>
/// <param name="Curve">The fit.</param>
/// <param name="Sought">The parameters whose starts were searched for.</param>
internal sealed record UserFit(UserEquation Equation, UserPoints Points, CurveFit<double[]> Curve, string[] Sought)
{
    /// <exception cref="InputException">The equation or its table cannot be used, or the rows leave a parameter open.</exception>
    public static UserFit Run(UserEquation equation, CancellationToken cancellation)
    {
        var points = new UserPoints(equation);
        string[] names = points.Parameters;
        if (points.Variables.Length == 0 && names.Length > 1)
            throw new InputException(equation.Place, $"the right side has no column. {points.Roles}{Likeness(points)}");
        var bounds = Array.ConvertAll(names, name => equation.Bounds.GetValueOrDefault(name, (Lower: double.NegativeInfinity, Upper: double.PositiveInfinity)));
        int free = bounds.Count(each => each.Lower < each.Upper);
        if (points.Y.Length <= free)
            throw new InputException(equation.Path,
                $"too few rows: {free} parameters need {free + 1} or more, and there are {points.Y.Length}. {points.Roles}");

        double[] uncertainties = points.Spreads is not { } spreads ? [.. points.Y.Select(_ => 1.0)]
            : equation.Weight is null ? spreads
            : Array.ConvertAll(spreads, weight => 1 / Math.Sqrt(weight));
        var search = new StartSearch(equation, points, Array.ConvertAll(uncertainties, u => 1 / u));
        double[] start = search.Run(cancellation);
        var options = new CurveFitOptions { Names = names, Loss = equation.Loss, Uncertainties = equation.Weight is null ? points.Spreads : null };
        var model = new FormulaModel<double[]>(
            (row, parameters) => points.At(row, [.. parameters]).Value, points.X, points.Y, uncertainties,
                [.. bounds.Select(each => each.Lower)], [.. bounds.Select(each => each.Upper)])
        {
            Derivative = (row, parameters, j) => points.At(row, parameters, j).Slope,
            MaxIterations = options.MaxIterations,
            Cancellation = cancellation,
        };
        try
        {
            return new(equation, points, CurveFit<double[]>.Of(model, start, options) ?? throw NoStart(points, start), search.Sought);
        }
        catch (FitException open)
        {
            throw new InputException(equation.Place, $"{open.Message}. {points.Roles}{Likeness(points)}", open);
        }
    }

    /// <summary>The end of a sentence, about a parameter that may be a column misspelt; empty where none is like one.</summary>
    public static string Likeness(UserPoints points, double remoteness = 0.5) => (
        from name in points.Parameters
        from column in points.Table.Names.Except(points.Columns)
        let distance = Misspelling.Remoteness(name.ToLowerInvariant(), column.ToLowerInvariant())
        where distance <= remoteness
        orderby distance
        select $"; is {Spelling.Quote(name)} meant to be the column {Spelling.Quote(column)}?").FirstOrDefault("");

    private static InputException NoStart(UserPoints points, double[] start)
    {
        bool IsFinite(double[] row) => start.Select((_, j) => points.At(row, start, j)).All(at => double.IsFinite(at.Value + at.Slope));
        string values = string.Join(", ", points.Parameters.Zip(start, (name, value) => $"{name} = {value:G4}"));
        return new InputException(
            points.PlaceOf(Math.Max(0, Array.FindIndex(points.X, row => !IsFinite(row)))),
            $"the formula or its slope is not finite here, at the start {values}; give a guess for each parameter at which it is");
    }
}
