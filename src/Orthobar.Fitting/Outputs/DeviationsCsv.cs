using CsvHelper;
using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Outputs;

/// <summary>deviations.csv: a line for each measurement, with three columns for each model.</summary>
internal static class DeviationsCsv
{
    public static void Write(Study study, TextWriter writer, CancellationToken cancellation)
    {
        Comparison[] models = study.Change is { } change ? [.. study.Models, change.Before] : [.. study.Models];
        var studentised = new Dictionary<Measurement, double>(ReferenceEqualityComparer.Instance);
        foreach (var fitted in study.Steps.SelectMany(step => step.Diagnostics))
            studentised[fitted.Row] = fitted.Studentised;

        using var csv = CsvOutput.To(writer);
        csv.Header(
        [
            "source", "line", "id", "run", "kind", "origin", "use", "exclusion", "T/K", "p/Pa", "rho/(mol/m3)", "value", "uncertainty", "unit",
            "studentised", "deviation_unit",
            .. models.SelectMany(model => (string[])[$"{model.Name} calculated", $"{model.Name} deviation", $"{model.Name} status"]),
        ]);
        for (int index = 0; index < study.Rows.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = study.Rows[index].Row;
            WriteRow(csv, study.Rows[index]);
            csv.Number(studentised.GetValueOrDefault(row, double.NaN));
            csv.Text(models[0].Quantity is { } quantity ? $"% of {quantity}" : Deviation.UnitOf(row.Kind));
            foreach (var model in models)
            {
                var deviation = model[index];
                csv.Number(deviation.Calculated);
                csv.Number(deviation.Value);
                csv.Text(deviation.Reason ?? "ok");
            }

            csv.EndRecord();
        }
    }

    /// <summary>Writes a table of numbers.</summary>
    public static Action<TextWriter> Of(ResultTable table) => writer =>
    {
        using var csv = CsvOutput.To(writer);
        csv.Header(table.Columns);
        foreach (var row in table.Rows)
        {
            foreach (object? cell in row)
                csv.Number(cell as double? ?? cell as int?);
            csv.EndRecord();
        }
    };

    private static void WriteRow(CsvWriter csv, StudyRow entry)
    {
        var row = entry.Row;
        csv.Text(row.Source.Name);
        csv.Number(row.Line);
        csv.Text(row.Id);
        csv.Text(row.Run);
        csv.Text(row.Kind.Name());
        csv.Text(Words.Origin(row.Derived));
        csv.Text(Words.Use(entry.Use));
        csv.Text(entry.Exclusion);
        csv.Number(row.Temperature);
        csv.Number(row.Pressure);
        csv.Number(row.Density);
        csv.Number(row.Value);
        csv.Number(row.Uncertainty);
        csv.Text(row.Kind.UnitName());
    }
}
