using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.UserFormulas;

namespace Orthobar.Fitting.Steps;

/// <summary>What the fit of a user's formula shows its reader.</summary>
internal sealed class EquationResult(UserFit fit)
{
    /// <summary>A curve and its band are drawn through so many points.</summary>
    private const int CurvePoints = 120;

    private readonly UserPoints points = fit.Points;
    private readonly CurveFit<double[]> curve = fit.Curve;
    private readonly string level = $"{100 * fit.Equation.Confidence:G4} %";
    private readonly string left = fit.Points.HeaderOf(Spelling.Plain(fit.Equation.Left.Text));

    public StepResult Build() => new()
    {
        Title = $"Formula for {fit.Equation.Left.Text}",
        Formula = fit.Equation.Text,
        Parameters = curve.Parameters,
        Covariance = Covariance(),
        Converged = curve.Converged,
        Quality = curve.Quality,
        Notes = [.. Notes()],
        Warnings = [.. points.Table.Warnings, .. curve.Warnings.Skip(curve.Converged ? 0 : 1), .. CaseSlip()],
        Tables = [Intervals()],
        Charts = [.. Charts()],
        Own = new(points.Table.Source, Rows()),
    };

    private Covariance Covariance()
    {
        var free = curve.Parameters.Zip(curve.Covariance.Factor).Where(each => each.First.StandardError is not null).ToList();
        return new(free.ConvertAll(each => each.First.Name), free.ConvertAll(each => each.Second));
    }

    private IEnumerable<string> CaseSlip() => UserFit.Likeness(points, remoteness: 0) is { Length: > 0 } question
        ? [$"{fit.Equation.Place}: a parameter differs from a column only in case{question}"]
        : [];

    private IEnumerable<string> Notes()
    {
        double rms = Math.Sqrt(curve.Residuals.Average(residual => residual * residual));
        var (worst, largest) = curve.Residuals.Index().MaxBy(each => Math.Abs(each.Item));
        yield return $"The formula meets {Spelling.Count(points.Y.Length, "row")} of {points.Table.Source.Name} with a root mean square residual of {rms:G3} in {left}. "
            + $"The largest is {largest:G3}, on line {points.Lines[worst]}.";
        string[] idle = [.. curve.Parameters.Index().Where(each => Interval(each.Index) is ( < 0, > 0)).Select(each => each.Item.Name)];
        if (idle.Length > 0)
            yield return $"The rows cannot tell {string.Join(", ", idle)} from zero, at {level} confidence.";
        yield return points.Spread is null
            ? "All rows count alike, and the standard errors follow from their scatter."
            : $"The rows {(fit.Equation.Weight is null ? "have the uncertainty" : "are weighted by")} {points.Spread.Text}.";
        if (fit.Sought.Length > 0)
            yield return $"With no guess for {string.Join(", ", fit.Sought)}, the fit is the best that a search from many starts found.";
    }

    private (double Low, double High)? Interval(int parameter) =>
        curve.Parameters[parameter].StandardError is null ? null : curve.ConfidenceInterval(parameter, fit.Equation.Confidence);

    private ResultTable Intervals() => new(
        $"Intervals of {level} confidence",
        ["parameter", "from", "to"],
        [.. curve.Parameters.Select((each, j) => (object?[])[each.Name, Interval(j)?.Low, Interval(j)?.High])]);

    private ResultTable Rows() => new(
        "Each row",
        ["line", .. points.Columns.Select(points.HeaderOf), "measured", "calculated", "residual", "band low", "band high"],
        [
            .. from i in Enumerable.Range(0, points.Y.Length)
               let band = curve.ConfidenceBand(points.X[i], fit.Equation.Confidence)
               select (object?[])[points.Lines[i], .. points.X[i].Cast<object?>(), points.Y[i], curve.ValueAt(points.X[i]),
                   curve.Residuals[i], band.Low, band.High],
        ]);

    /// <summary>With one variable, the curve in its band. With more, a band at each row is all that a plot can show.</summary>
    private IEnumerable<Chart> Charts()
    {
        string source = points.Table.Source.Name, band = $"{level} confidence band";
        foreach (var (j, name) in points.Variables.Index())
        {
            double[] x = Array.ConvertAll(points.X, row => row[j]);
            var (grid, title) = (points.Variables.Length == 1 ? Grid(x.Min(), x.Max()) : [], points.HeaderOf(name));
            ChartSeries[] residuals = [new(source, [.. x.Zip(curve.Residuals)]), new("formula", [(x.Min(), 0), (x.Max(), 0)], Line: true)];
            yield return new($"Residuals against {name}", title, $"residual of {left}", residuals)
            {
                Caption = "Measured less calculated.",
                Band = grid.Count == 0 ? null : new(band, [.. grid.Select(at => (at.X, at.Low - at.Y, at.High - at.Y))]),
            };
            ChartSeries calculated = grid.Count == 0
                ? new("formula", [.. x.Zip(points.X.Select(curve.ValueAt))])
                : new("formula", [.. grid.Select(at => (at.X, at.Y))], Line: true);
            yield return new($"The fit against {name}", title, left, [new(source, [.. x.Zip(points.Y)]), calculated])
            {
                Band = grid.Count == 0 ? null : new(band, [.. grid.Select(at => (at.X, at.Low, at.High))]),
            };
        }
    }

    private List<(double X, double Y, double Low, double High)> Grid(double first, double last)
    {
        double[] values = [.. curve.Parameters.Select(each => each.Value)];
        return
        [
            .. from k in Enumerable.Range(0, CurvePoints + 1)
               let row = (double[])[double.Lerp(first, last, (double)k / CurvePoints), .. points.X[0][1..]]
               where values.Select((_, j) => points.At(row, values, j)).All(at => double.IsFinite(at.Value + at.Slope))
               let band = curve.ConfidenceBand(row, fit.Equation.Confidence)
               select (row[0], curve.ValueAt(row), band.Low, band.High),
        ];
    }
}
