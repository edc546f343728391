using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Helmholtz;
using Orthobar.Reports.Figures;
using static Orthobar.Reports.Figures.RichText;
using static Orthobar.Reports.Plots.Variable;

namespace Orthobar.Reports.Plots;

/// <summary>A Helmholtz equation with a critical point, as its shape is drawn.</summary>
internal sealed record ShapedModel(string Name, Fluid Fluid, CriticalPoint Critical, ShapeFunctions Functions)
{
    public static ShapedModel? Of(Comparison model) =>
        model is { Fluid: { CriticalPoint: { } critical } fluid, File.Equation: HelmholtzEquation equation }
            ? new(model.Name, fluid.WithExtrapolation(), critical, new(equation, fluid.GasConstant))
            : null;

    /// <summary>The saturated phases, or null where there are none.</summary>
    public Saturation? Saturation(double temperature) => Fluid.TrySaturationAt(temperature, out var saturation) == StateStatus.Ok ? saturation : null;
}

/// <summary>The plots by which an equation's behaviour between and beyond its data is judged. The first model sets the axes.</summary>
internal sealed class ShapeFigures(Plotter plotter, IReadOnlyList<ShapedModel> models)
{
    private const int Points = 140;

    /// <summary>How far the isotherms are followed, in critical densities; a liquid at its triple point has about three.</summary>
    private const double Densest = 10;

    private readonly Fluid fluid = models[0].Fluid;
    private readonly CriticalPoint critical = models[0].Critical;

    /// <summary>Roder and McCarty's figure 8.</summary>
    public Figure Isotherms()
    {
        double lowest = 0.1 * critical.Density, highest = Densest * critical.Density;
        double[] temperatures =
            [.. new[] { fluid.MinTemperature, critical.Temperature }.Concat(RoundTemperatures(0.7, 2, 10, 50)).Distinct().Order()];
        var x = new Axis(Density.Title, 0, Density.Show(highest));
        var y = new Axis(Pressure.Title, Pressure.Show(critical.Pressure / 10), Pressure.Show(critical.Pressure * 1e6), Log: true);
        var densities = plotter.Rows.Where(each => each.Row.Kind == MeasurementKind.Pvt && each.Use != RowUse.Excluded && each.Answered).ToList();
        double densest = densities.Select(each => Density.Show(each.Calculated)).DefaultIfEmpty().Max();
        double top = densities.Select(each => Pressure.Show(each.Row.Pressure)).DefaultIfEmpty().Max();

        return SideBySide(model => new(x, y)
        {
            Bands = top > y.Min
                ? [new([new(0, 0), new(densest, 0), new(densest, top), new(0, top)], "reach of the density data")]
                : [],
            Lines =
            [
                .. temperatures.Select((t, i) => new Line(
                    [.. OnePhase(model, t, Axes.Along(lowest / 100, highest, 2 * Points, log: false))
                        .Select(rho => new Point(Density.Show(rho), Pressure.Show(model.Functions.Pressure(t, rho))))],
                    Palette.Color(i)) { Name = Temperature.Text(t) }),
            ],
        });
    }

    public Figure Virials()
    {
        Variable[] coefficients =
        [
            Of(MeasurementKind.SecondVirial),
            new("third virial coefficient", "*Cρ*_{c}^{2}", "", Math.Pow(critical.Density, -2)),
            new("fourth virial coefficient", "*Dρ*_{c}^{3}", "", Math.Pow(critical.Density, -3)),
        ];
        double tc = critical.Temperature;
        double[] temperatures = [.. Axes.Along(tc / 2, Math.Max(fluid.MaxTemperature, 20 * tc), Points, log: true)];
        var x = new Axis(Temperature.Title, temperatures[0], temperatures[^1], Log: true);
        var values = models.Select(model => Array.ConvertAll(temperatures, model.Functions.Virials)).ToList();
        MeasurementKind?[] kinds = [MeasurementKind.SecondVirial, MeasurementKind.ThirdVirial, null];

        Panel Panel(Variable coefficient, int order)
        {
            var lines = values.Select((model, i) => Curve(i, temperatures.Zip(model, (t, virials) => new Point(t, coefficient.Show(virials[order])))))
                .ToList();
            var measured = plotter.Rows.Where(each => each.Row.Kind == kinds[order] && each.Row.Temperature >= x.Min);

            // All three plunge at low temperatures; their shape is in the maxima.
            double size = Axes.Size(lines.SelectMany(line => line.Points).Where(point => point.X > 0.9 * tc).Select(point => point.Y), 1);
            return new(x, order == 0 ? new(coefficient.Title, -2 * size, 0.5 * size) : Axes.AboutZero(coefficient.Title, 1.2 * size))
            {
                Lines = [DeviationPanel.Level(x, 0), .. lines],
                Markers = plotter.Markers(measured, each => (each.Row.Temperature ?? double.NaN, coefficient.Show(each.Row.Value))),
            };
        }

        return new([.. coefficients.Select(Panel)]) { Columns = 3, PanelHeight = 230 };
    }

    public Figure IdealCurves() => SideBySide(model =>
    {
        var (tc, pc, rhoc) = model.Critical;
        Line Trace((string Name, Func<Terms.Bundle, double> Condition) curve, int index)
        {
            Point At(double t)
            {
                double lowest = t < tc ? model.Saturation(t)?.LiquidDensity ?? double.NaN : 1e-4 * rhoc;
                return new(t / tc, model.Functions.Pressure(t, model.Functions.Crossing(curve.Condition, t, lowest, Densest * rhoc)) / pc);
            }

            var points = Axes.Along(model.Fluid.MinTemperature, 60 * tc, Points, log: true).Select(At).ToList();
            var ends = points.Zip(points.Skip(1), (colder, warmer) => TowardsEnd(colder, warmer, x => At(x * tc))).SelectMany(end => end);
            return new([.. points.Concat(ends).OrderBy(point => point.X)], Palette.Color(index), 1.5, Palette.DashOf(index)) { Name = curve.Name };
        }

        var dome = PhaseLines.SaturationTemperatures(model.Fluid).Select(t => new Point(t / tc, (model.Saturation(t)?.Pressure ?? double.NaN) / pc));
        Point[] range = [new(model.Fluid.MinTemperature / tc, 0), new(model.Fluid.MaxTemperature / tc, 0)];
        return new(
            new(Markup("*T* / *T*_{c}"), 0.9 * fluid.MinTemperature / critical.Temperature, 60, Log: true),
            new(Markup("*p* / *p*_{c}"), 0.1, 1000, Log: true))
        {
            Bands = [new([.. range, .. range.Reverse().Select(point => point with { Y = model.Fluid.MaxPressure / pc })], "valid range")],
            Lines = [.. ShapeFunctions.IdealCurves.Select(Trace), new([.. dome], Palette.Grey, 2) { Name = "saturation line" }],
        };
    });

    public Figure PhaseIdentification()
    {
        double densest = 1.15 * (models[0].Saturation(fluid.MinTemperature)?.LiquidDensity ?? 3 * critical.Density);
        double[] temperatures = [.. RoundTemperatures(0.5, 0.7, 0.9, 1.05, 1.2, 1.5, 3).Where(t => t >= fluid.MinTemperature)];
        var x = new Axis(Density.Title, 0, Density.Show(densest));
        return SideBySide(model => new(x, new(Markup("*Π*"), -5, 15))
        {
            Lines =
            [
                DeviationPanel.Level(x, 1),
                .. temperatures.Select((t, i) => new Line(
                    [.. OnePhase(model, t, Axes.Along(1e-4 * densest, densest, Points, log: false))
                        .Select(rho => new Point(Density.Show(rho), model.Functions.PhaseIdentification(t, rho)))],
                    Palette.Color(i)) { Name = Temperature.Text(t) }),
            ],
        });
    }

    /// <summary>The heat capacities and the sound speed of the first model along isobars.</summary>
    public Figure Isobars()
    {
        double hottest = Math.Min(fluid.MaxTemperature, 3 * critical.Temperature);
        double[] pressures = [.. ((double[])[0.1, 0.5, 1.5, 3, 10, 30]).Select(ratio => Numbers.Round(ratio * critical.Pressure, 1))
            .Where(p => p <= fluid.MaxPressure)];
        var isobars = pressures.Select(p => Isobar(p, hottest)).ToList();

        Panel Panel(MeasurementKind kind, Func<State, double> value)
        {
            var lines = isobars.Select((states, i) =>
                new Line([.. states.Select(state => new Point(state.Temperature, value(state)))],
                    Palette.Color(i))
                { Name = Pressure.Text(pressures[i]) });
            return new(new(Temperature.Title) { Labels = 5 }, new(Of(kind).Title, Log: kind == MeasurementKind.Cp)) { Lines = [.. lines] };
        }

        Panel[] panels =
        [
            Panel(MeasurementKind.Cv, state => state.Cv),
            Panel(MeasurementKind.Cp, state => state.Cp),
            Panel(MeasurementKind.SoundSpeed, state => state.SoundSpeed),
        ];
        return new(panels) { Columns = 3, PanelHeight = 250 };
    }

    /// <summary>Where a curve ends between two points, further ones that close in on the end, since it is steepest there.</summary>
    private static IEnumerable<Point> TowardsEnd(Point left, Point right, Func<double, Point> curve)
    {
        for (int i = 0; i < 10 && double.IsNaN(left.Y) != double.IsNaN(right.Y); i++)
        {
            var middle = curve((left.X + right.X) / 2);
            (left, right) = double.IsNaN(middle.Y) == double.IsNaN(left.Y) ? (middle, right) : (left, middle);
            yield return middle;
        }
    }

    private Line Curve(int model, IEnumerable<Point> points) =>
        model == 0 ? new([.. points], Palette.Blue, 1.6) { Name = models[0].Name } : DeviationPanel.ModelLine(models[model].Name, model - 1, points);

    private Figure SideBySide(Func<ShapedModel, Panel> panel) =>
        new([.. models.Select(model => panel(model) with { Title = models.Count > 1 ? model.Name : "" })])
        {
            Columns = Math.Min(models.Count, 2),
            PanelHeight = 320,
        };

    private IEnumerable<double> RoundTemperatures(params double[] ratios) => ratios.Select(ratio => Numbers.Round(ratio * critical.Temperature, 2));

    /// <summary>The densities outside the dome, with its two edges and a NaN between them.</summary>
    private static IEnumerable<double> OnePhase(ShapedModel model, double temperature, IEnumerable<double> densities) =>
        model.Saturation(temperature) is var (_, _, liquid, vapor)
            ? [.. densities.Where(rho => rho < vapor), vapor, double.NaN, liquid, .. densities.Where(rho => rho > liquid)]
            : densities;

    /// <summary>With both saturated phases where it crosses the dome, and without the solid.</summary>
    private List<State> Isobar(double pressure, double hottest)
    {
        State At(InputPair pair, double second) => fluid.TryAt(pair, pressure, second, out var state) == StateStatus.Ok ? state : State.None;
        var states = Axes.Along(fluid.MinTemperature, hottest, Points, log: true).Where(t => !plotter.Phases.IsSolid(t, pressure))
            .Select(t => At(InputPair.PressureTemperature, t)).Concat([At(InputPair.PressureQuality, 0), At(InputPair.PressureQuality, 1)]);
        return [.. states.Where(state => state.Temperature >= fluid.MinTemperature).OrderBy(state => state.Temperature)];
    }
}
