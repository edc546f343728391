using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Transport;
using Orthobar.Transport;

namespace Orthobar.Fitting.Steps;

/// <summary>What a transport fit shows the reader.</summary>
internal static class TransportResult
{
    private const int CurvePoints = 80;

    /// <summary>Values are shown in thousandths of their SI units.</summary>
    private const double Milli = 1e3;

    /// <summary>Curves along the saturation line end at this T/Tc, short of the conductivity's infinity.</summary>
    private const double Warmest = 0.99;

    /// <summary>A lone source that needs a prior this many times as wide is more often wrong than right.</summary>
    private const double Startling = 4;

    /// <summary>The T/Tc of the table's rows.</summary>
    private static readonly double[] Reduced = [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95];

    /// <summary>In units of the critical pressure. Both isobars pass clear of the dome.</summary>
    private static readonly double[] Isobars = [1.5, 5];

    public static StepResult Of(string title, Estimated<TransportModel> fit, ModelFile model)
    {
        var (summary, ground) = (TransportModel.Summarise(fit), fit.Model.Problem.Ground);
        var equation = (ScaledEquation)model.Transport[fit.Model.Equation.Property]!;
        var profile = new TransportProfile(ground, model.Transport, equation.Property);
        Parameter[] parameters = [.. equation.Coefficients.Select((a, j) => new Parameter($"a{j + 1}", a, Vectors.Norm(equation.Factor[j])))];
        title += equation.IsEstimate ? " (estimate)" : "";
        return new StepResult(summary)
        {
            Title = title,
            Parameters = parameters,
            Covariance = new Covariance([.. parameters.Select(parameter => parameter.Name)], [.. equation.Factor]),
            Notes = [.. Notes(fit.Model, ground)],
            Warnings = fit.Model.Prior is { IsCarried: false, Smooth.Spread: >= Startling } && summary.Weights is [var only]
                ? [$"the {TransportSet.Words(equation.Property)} of {only.Source} (line {summary.Rows[0].Line}) is far from what other fluids lead "
                    + "one to expect, and no other source confirms it; check its unit and its phase"]
                : [],
            Charts = [Curves(title, profile, equation.Property)],
            Tables = [Saturated(title, profile, equation.Property)],
            Model = model,
            Transport = equation.Property,
        };
    }

    private static IEnumerable<string> Notes(TransportModel fit, TransportBase ground)
    {
        yield return fit.Equation.Property switch
        {
            _ when fit.Equation.Published is not null => "The published correlation, times a smooth factor that is 1 far from the rows.",
            TransportProperty.Viscosity =>
                "A dilute gas from kinetic theory, and a dense part that follows the residual entropy.",
            TransportProperty.ThermalConductivity => "A dilute gas from kinetic theory, a dense part that follows the "
                + "residual entropy, and the critical enhancement.",
            _ => "The surface tension of corresponding states, times a smooth function of temperature.",
        };
        yield return fit.Rows.Usable.Count == 0
            ? $"It is {TransportWords.Estimate}."
            : $"Where there are no rows it follows {(fit.Prior.IsCarried ? "the starting equation" : "other fluids")}, and its uncertainty is larger.";
        if (fit.Prior.Smooth.Spread is > 1 and var spread)
            yield return $"The rows are far from what was expected, so the prior is {spread} times as wide.";
        if (fit.Prior.Detail is > 1 and var detail)
            yield return $"The rows show fine detail, so the splines have {detail} times their usual freedom.";
        if (ground.IsQuantum && !fit.Prior.IsCarried)
            yield return "The prior knows no quantum fluid, such as helium or hydrogen, and is widened for this one.";
        if (fit.Rows.Reprints is [_, ..] reprints)
            yield return RowChoice.CountedOnce(reprints);
        if (fit.Rows.Unsampled > 0)
            yield return $"An even sample was fitted; only compared with: {Spelling.Count(fit.Rows.Unsampled, "row")}.";
    }

    private static string UnitOf(TransportProperty property) => property switch
    {
        TransportProperty.Viscosity => "mPa s",
        TransportProperty.ThermalConductivity => "mW/m/K",
        _ => "mN/m",
    };

    private static Chart Curves(string title, TransportProfile profile, TransportProperty property)
    {
        var (fluid, unit) = (profile.Fluid, UnitOf(property));
        var critical = fluid.CriticalPoint!;
        ChartSeries Curve(string name, double last, Func<double, double?> value) => new(
            name,
            [
                .. from i in Enumerable.Range(0, CurvePoints + 1)
                   let t = double.Lerp(fluid.MinTemperature, last, (double)i / CurvePoints)
                   let y = value(t)
                   where y is not null
                   select (t, Milli * y.Value),
            ],
            Line: true);
        ChartSeries Saturated(string name, double quality) =>
            Curve(name, Warmest * critical.Temperature, t => profile.Value(InputPair.TemperatureQuality, t, quality));
        ChartSeries Isobar(double p) =>
            Curve($"{p / 1e6:G3} MPa", fluid.MaxTemperature, t => profile.Value(InputPair.PressureTemperature, p, t));

        bool isTension = property == TransportProperty.SurfaceTension;
        var isobars = Isobars.Select(ratio => Isobar(ratio * critical.Pressure)).Where(curve => curve.Points.Count > 0);
        return new Chart(
            title,
            "T/K",
            $"{TransportSet.Words(property)}/({unit})",
            [Saturated("saturated liquid", 0), .. isTension ? [] : isobars.Prepend(Saturated("saturated vapor", 1))])
        {
            LogY = !isTension,
        };
    }

    private static ResultTable Saturated(string title, TransportProfile profile, TransportProperty property)
    {
        var (fluid, unit) = (profile.Fluid, UnitOf(property));
        string[] phases = property == TransportProperty.SurfaceTension ? ["liquid"] : ["liquid", "vapor"];
        var temperatures = Reduced.Select(reduced => Math.Round(reduced * fluid.CriticalPoint!.Temperature, 1))
            .Where(t => t >= fluid.MinTemperature && t <= fluid.MaxTemperature);
        object?[] Cells(double t, int quality) =>
        [
            Milli * profile.Value(InputPair.TemperatureQuality, t, quality),
            profile.Percent(InputPair.TemperatureQuality, t, quality) is { } percent ? Digits.Rounded(percent, 2) : null,
        ];
        return new ResultTable(
            $"{title} at saturation, with standard uncertainties",
            ["T/K", .. phases.SelectMany(phase => (string[])[$"{phase}/({unit})", $"u({phase})/%"])],
            [.. temperatures.Select(t => (object?[])[t, .. phases.SelectMany((_, quality) => Cells(t, quality))])]);
    }
}
