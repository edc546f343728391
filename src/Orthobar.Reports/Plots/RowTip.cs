using Orthobar.Data;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>What a tip says of a measurement itself.</summary>
internal static class RowTip
{
    private static readonly RichText Temperature = Variable.Temperature.Title, Pressure = Variable.Pressure.Title, Density = Variable.Density.Title;
    private static readonly RichText Id = "id", Run = "run", Studentised = "studentised residual";

    private static readonly Dictionary<MeasurementKind, (RichText Value, RichText Uncertainty)> Labels =
        Enum.GetValues<MeasurementKind>().ToDictionary(kind => kind, kind => LabelsOf(Variable.Of(kind)));

    public static List<TipLine> Lines(Measurement row, double? uncertainty, double? studentised)
    {
        var variable = Variable.Of(row.Kind);
        var lines = new List<TipLine>();
        void Add(RichText label, object? value)
        {
            if (value is not (null or double.NaN))
                lines.Add(new(label, value));
        }

        Add(Id, row.Id);
        Add(Run, row.Run);
        Add(Temperature, row.Temperature == row.Value ? null : row.Temperature);
        Add(Pressure, row.Pressure == row.Value ? null : Variable.Pressure.Show(row.Pressure));
        Add(Density, row.Density == row.Value ? null : Variable.Density.Show(row.Density));
        Add(Labels[row.Kind].Value, variable.Show(row.Value));
        Add(Labels[row.Kind].Uncertainty, Numbers.Round(variable.Show(uncertainty), 2));
        Add(Studentised, Math.Round(studentised ?? double.NaN, 1));
        return lines;
    }

    private static (RichText, RichText) LabelsOf(Variable variable) => (variable.Title, RichText.Markup(variable.Over($"*u*({variable.Symbol})")));
}
