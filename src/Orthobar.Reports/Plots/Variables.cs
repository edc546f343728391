using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>The quantities of one report, in the units and within the limits that its recipe chooses.</summary>
internal sealed class Variables(ReportStyle style)
{
    public Variable Temperature => field ??= Chosen(Variable.Temperature);

    public Variable Pressure => field ??= Chosen(Variable.Pressure);

    public Variable Density => field ??= Chosen(Variable.Density);

    public Variable Of(MeasurementKind kind) => Chosen(Variable.Of(kind));

    /// <summary>A state in K and Pa, in the p-T plane.</summary>
    public Point Place(double temperature, double pressure) => new(Temperature.Show(temperature), Pressure.Show(pressure));

    /// <summary>A deviation plot's axis, for some temperatures as they are shown.</summary>
    public Axis TemperatureAxis(IEnumerable<double> shown, double logAbove) => AxisOf(Temperature, style.Temperatures, shown, logAbove);

    /// <summary>Likewise for pressures.</summary>
    public Axis PressureAxis(IEnumerable<double> shown, double logAbove) => AxisOf(Pressure, style.Pressures, shown, logAbove);

    private static Axis AxisOf(Variable variable, (double Min, double Max)? limits, IEnumerable<double> shown, double logAbove) =>
        limits is var (min, max)
            ? new(variable.Title, variable.Show(min), variable.Show(max), Log: variable.HasTrueZero && min > 0 && max / min > logAbove)
            : Axes.Around(variable, shown, logAbove);

    private Variable Chosen(Variable variable) =>
        style.Units.FirstOrDefault(unit => unit.Quantity.UnitName() == variable.SiUnit) is { } unit ? variable.In(unit) : variable;
}
