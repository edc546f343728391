using Orthobar.Data;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>What a tip says of a measurement itself.</summary>
internal sealed class RowTip(Variables variables)
{
    private static readonly RichText Id = "id", Run = "run", Studentised = "studentised residual";

    private readonly RichText temperature = variables.Temperature.Title, pressure = variables.Pressure.Title, density = variables.Density.Title;
    private readonly Dictionary<MeasurementKind, (Variable Variable, RichText Value, RichText Uncertainty)> kinds = [];

    public List<TipLine> Lines(Measurement row, double? uncertainty, double? studentised)
    {
        if (!kinds.TryGetValue(row.Kind, out var labels))
            kinds[row.Kind] = labels = LabelsOf(variables.Of(row.Kind));
        var lines = new List<TipLine>();
        void Add(RichText label, object? value)
        {
            if (value is not (null or double.NaN))
                lines.Add(new(label, value));
        }

        Add(Id, row.Id);
        Add(Run, row.Run);
        Add(temperature, row.Temperature == row.Value ? null : variables.Temperature.Show(row.Temperature));
        Add(pressure, row.Pressure == row.Value ? null : variables.Pressure.Show(row.Pressure));
        Add(density, row.Density == row.Value ? null : variables.Density.Show(row.Density));
        Add(labels.Value, labels.Variable.Show(row.Value));
        Add(labels.Uncertainty, Numbers.Round((uncertainty ?? double.NaN) / labels.Variable.InSi, 2));
        Add(Studentised, Math.Round(studentised ?? double.NaN, 1));
        return lines;
    }

    private static (Variable, RichText, RichText) LabelsOf(Variable variable) =>
        (variable, variable.Title, RichText.Markup(variable.Over($"*u*({variable.Symbol})")));
}
