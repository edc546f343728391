using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Steps;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;
using static Orthobar.Reports.Figures.RichText;

namespace Orthobar.Reports.Sections;

/// <summary>Each measured value beside the calculated one, in the units of its source.</summary>
internal sealed class MeasurementSection(Plotter plotter)
{
    /// <summary>More sources than these share a table for each property and set of units, but for added ones.</summary>
    private const int MostApart = 10;

    /// <summary>No paper prints a longer table, and deviations.csv has every row.</summary>
    private const int MostRows = 5000;

    /// <summary>So many models have a column.</summary>
    private const int MostModels = 3;

    private readonly IReadOnlyList<Comparison> models = plotter.Study.Models;

    public Section Build()
    {
        var study = plotter.Study;
        var added = (study.Change?.Added ?? []).Select(source => source.Name).ToHashSet();
        bool IsApart(DataSource source) => study.Sources.Count <= MostApart || (added.Count <= MostApart && added.Contains(source.Name));
        // Isochores compare pressures; no other quantity in place of a row's own has a known unit.
        var groups = (models is [{ Quantity: null or "pressure" }, ..] ? study.Groups : [])
            .SelectMany(group => group.Members.Take(MostRows + 1)).Order()
            .GroupBy(i => study.Rows[i].Row is var row
                ? (Source: IsApart(row.Source) ? row.Source.Name : null, row.Kind, row.Printed.Value, row.Printed.Temperature, row.Printed.State)
                : default)
            .Where(group => group.Any(i => models.Any(model => model[i].Answered)))
            .OrderBy(group => (!added.Contains(group.Key.Source ?? ""), group.Key.Kind));
        return new(
            "Measured and calculated values",
            [
                .. groups.Select(group => Tabulate(group.Key.Source, [.. group.Take(MostRows)], group.Count())),
                .. study.Steps.Where(step => step.Own is not null).Select(step => Tabulate(step.Title, step.Own!)),
            ]);
    }

    /// <summary>The rows of a user's formula: the line, the file's columns, then measured, calculated, residual and the band's two ends.</summary>
    private static Table Tabulate(string title, OwnTable own)
    {
        var (_, headings, all) = own.Rows;
        double[][] rows = [.. all.Take(MostRows).Select(row => row.Select(cell => cell as double? ?? double.NaN).ToArray())];
        int measured = headings.Count - 5;
        SourceColumn Column(int j) => new(new Variable("", "", ""), null, rows.Select(row => (double?)row[j]));
        var given = Enumerable.Range(1, measured - 1).ToList();
        // The left side is given apart only where it is no plain column.
        if (!given.Exists(j => rows.All(row => row[j] == row[measured])))
            given.Add(measured);
        var (columns, value) = (given.ConvertAll(Column), Column(measured));
        Entry[] Row(double[] row) =>
        [
            .. given.Zip(columns, (j, column) => column.Measured(row[j])),
            value.Calculated(row[measured + 1], row[measured]),
            Entry.Rounded(row[measured + 2], 2),
        ];
        return new(
            Prose.Slug($"values {title}"),
            $"{title}: measured and calculated values of {own.Source.Name}. A residual is measured less calculated.{Cut(rows.Length, all.Count)}",
            [.. given.Select(j => (TableColumn)(j == measured ? "Measured" : headings[j])), "Calculated", "Residual"],
            new LazyRows(rows.Length, k => Row(rows[k])))
        { IsOfPoints = true };
    }

    private static string Cut(int shown, int count) =>
        count > shown ? $" These are the first {shown} points; deviations.csv has them all." : "";

    private Table Tabulate(string? source, int[] indices, int count)
    {
        Deviation[] rows = Array.ConvertAll(indices, i => models[0][i]);
        var (first, variables) = (rows[0].Row, plotter.Variables);
        bool ofPressure = models[0].Quantity is not null;
        var value = ofPressure
            ? new SourceColumn(variables.Pressure, first.Printed.State, rows.Select(each => (double?)each.Measured))
            : new SourceColumn(variables.Of(first.Kind), first.Printed.Value, rows.Select(each => (double?)each.Measured));
        var temperature = new SourceColumn(variables.Temperature, first.Printed.Temperature, rows.Select(each => each.Row.Temperature));
        var pressure = new SourceColumn(variables.Pressure, first.Printed.State, rows.Select(each => each.Row.Pressure));
        var density = new SourceColumn(variables.Density, ofPressure ? first.Printed.Value : first.Printed.State, rows.Select(each => each.Row.Density));
        List<(TableColumn Heading, Func<int, Entry> Cell)> columns = [];
        void AddState(SourceColumn column, Func<Measurement, double?> state)
        {
            if (column.Variable.SiUnit != value.Variable.SiUnit && rows.Any(each => state(each.Row) is not null))
                columns.Add((column.Variable.Title, k => column.Measured(state(rows[k].Row))));
        }

        if (source is null)
            columns.Add(("Source", k => rows[k].Row.Source.Name));
        AddState(temperature, row => row.Temperature);
        AddState(pressure, row => row.Pressure);
        if (ofPressure || rows.Any(each => each.Row.Pressure is null))
            AddState(density, row => row.Density);
        var variable = value.Variable;
        columns.Add((Markup(variable.Over(variable.Marked("exp"))), k => value.Measured(rows[k].Measured)));
        if (!ofPressure && rows.Any(each => each.Row.Uncertainty is not null))
            columns.Add((Markup(variable.Over("*u*")), k => value.Spread(rows[k].Row.Uncertainty, rows[k].Measured)));
        foreach (var model in models.Take(ofPressure ? 1 : MostModels))
        {
            string group = models.Count > 1 ? model.Name : "";
            Deviation At(int k) => model[indices[k]];
            columns.Add((new(Markup(variable.Over(variable.Marked("calc"))), group), k => value.Calculated(At(k).Calculated, At(k).Measured)));
            columns.Add(Deviation.IsRelative(first.Kind)
                ? (new("Deviation / %", group), k => Entry.Rounded(At(k).Value, 2))
                : (new(Markup(variable.Over("Difference")), group), k => Entry.Rounded(At(k).Value / variable.InSi, 2)));
        }
        if (rows.Any(each => Remark(each) != ""))
            columns.Add(("Remark", k => Remark(rows[k])));

        string property = ofPressure ? "pressure" : Variable.Of(first.Kind).Name;
        RichText caption = $"Measured and calculated {property}{(source is null ? "" : $": {source}")}."
            + (variable.Symbol.Contains("*v*", StringComparison.Ordinal) && variable.SiUnit == Variable.Density.SiUnit ? " The deviation is that of the density." : "")
            + (temperature.Scale == TemperatureScale.Its90 ? "" : $" Temperatures are on {temperature.Scale.Name()}.")
            + Cut(rows.Length, count);
        return new(
            Prose.Slug($"values {property} {source}"),
            caption + (!ofPressure && rows.Any(each => each.Row.Uncertainty is not null) ? Markup(" *u* is the stated standard uncertainty.") : ""),
            [.. columns.Select(column => column.Heading)],
            new LazyRows(rows.Length, k => [.. columns.Select(column => column.Cell(k))]),
            KeyColumns: source is null ? 1 : 0)
        { IsOfPoints = true };
    }

    private string Remark(Deviation deviation) => deviation.Use switch
    {
        RowUse.Excluded => "excluded",
        _ when plotter.IsSuspect(deviation.Row) => "suspect",
        RowUse.Compared when plotter.Study.Steps.Count > 0 => "not fitted",
        _ => "",
    };
}
