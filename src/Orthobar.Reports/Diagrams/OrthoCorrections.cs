using Orthobar.Reports.Figures;
using Orthobar.Woolley;

namespace Orthobar.Reports.Diagrams;

/// <summary>Ding, Li, Zhao and Wang's figures 3 and 4: what to add to a diagram's h and s for another ortho fraction, at any pressure.</summary>
internal static class OrthoCorrections
{
    private const int Steps = 160;
    private const double RoomTemperature = 300;

    /// <summary>In Pa: every model is a gas there, down to its lowest temperature.</summary>
    private const double Pressure = 1;

    /// <summary>Null is equilibrium.</summary>
    private static readonly double?[] Fractions = [0, 0.1, 0.25, 0.5, 0.75, 1, null];

    public static Figure Of(Fluid fluid, DiagramLimits limits, DiagramUnits units)
    {
        // A model as it was loaded has zeros of its own, which the forms do not share.
        var basis = (fluid as OrthoParaFluid ?? OrthoParaFluid.Of(fluid, OrthoParaFluid.SpeciesOf(fluid).OrthoFraction)).WithReferenceState(ReferenceState.Model);
        double warm = Math.Min(fluid.MaxTemperature, Math.Max(RoomTemperature, 1.5 * (limits.From ?? fluid.MinTemperature)));
        var window = Window.Of(fluid, limits with { From = limits.From ?? fluid.MinTemperature, To = limits.To ?? warm }, units.Pressure);
        double[] temperatures = [.. Enumerable.Range(0, Steps + 1).Select(i => double.Lerp(window.MinTemperature, window.MaxTemperature, (double)i / Steps))];
        var forms = Fractions.Select(fraction => (Fraction: fraction, Fluid: OrthoParaFluid.Of(fluid, fraction))).Where(form => form.Fluid.Name != basis.Name).ToList();

        Panel Panel(string symbol, ChartUnit unit, Func<State, double> property)
        {
            Point Difference(Fluid other, double t)
            {
                other.TryAt(InputPair.PressureTemperature, Pressure, t, out var theirs);
                basis.TryAt(InputPair.PressureTemperature, Pressure, t, out var ours);
                return new(t, unit.Of(property(theirs) - property(ours)));
            }

            return new(new(ChartUnit.Kelvin.Title("*T*"), temperatures[0], temperatures[^1]), new(unit.Title(symbol)))
            {
                Lines = [.. forms.Select(form => Curve(form.Fraction, temperatures.Select(t => Difference(form.Fluid, t))))],
                FineGrid = true,
            };
        }

        var enthalpy = Panel("Δ*h*", units.Enthalpy, state => state.Enthalpy) with { Title = $"{basis.Name}: what to add for another ortho fraction, at any pressure" };
        return new([enthalpy, Panel("Δ*s*", units.Entropy, state => state.Entropy)]) { PanelHeight = 340 };
    }

    private static Line Curve(double? fraction, IEnumerable<Point> points) => fraction is { } frozen
        ? new([.. points], Palette.Blue) { Name = "frozen composition", Label = Numbers.Short(100 * frozen) + " % ortho", LabelAt = 0.3 }
        : new([.. points], Palette.Vermilion, Dash: Dash.Dashed) { Name = "at equilibrium", Label = "equilibrium", LabelAt = 0.35 };
}
