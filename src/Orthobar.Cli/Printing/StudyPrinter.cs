using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Data.Units;
using Orthobar.Fitting;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Outlook;
using static Orthobar.Cli.Printing.StatisticsTable;

namespace Orthobar.Cli.Printing;

/// <summary>Prints what a fit or a comparison found.</summary>
internal sealed class StudyPrinter(TextWriter output)
{
    /// <summary>Longer lists are cut short; the summary has them whole.</summary>
    private const int LongestList = 12, MostParameters = 20, Suggestions = 3;

    public void Print(Study study)
    {
        Line(study.Title);
        if (study.Change?.Verdict is { } verdict)
            Line(verdict);
        foreach (var step in study.Steps)
            Print(step);

        Comparison[] models = study.Change is { } change ? [study.Models[0], change.Before, .. study.Models.Skip(1)] : [.. study.Models];
        bool shownByTheSteps = study.Change is null && study.Steps.All(step => step.Model is null) && study.Rows.All(row => row.Use == RowUse.Fitted);
        if (!shownByTheSteps)
        {
            Heading("Deviations, 100 (measured - calculated) / measured");
            WriteStatistics(output, "source", models, model => model.BySource);
        }

        if (models[0].BySubset.Count > 0)
        {
            Heading("Deviations of the recipe's subsets");
            WriteStatistics(output, "subset", models, SubsetLines);
        }

        List("Rows with no answer", [.. models.SelectMany(Gaps)]);
        if (study.Validation is { } validation)
            Print(validation);
        if (study.Change is not null)
            Print(study.Change);
        foreach (var difference in study.Differences)
            List($"100 ({difference.Name} - {difference.From}) / {difference.From}", [.. difference.Movements().Select(Describe)]);
        List("Suspect rows", [.. study.Suspects.Select(Describe)]);
        List("Steady offsets", [.. study.Offsets.Select(Describe)]);
        List("Excluded", [.. Exclusions(study)]);
        if (study.Outlook is { } outlook)
            Print(outlook);
        List("Notes", [.. study.Notes.Union(study.Surface?.Notes ?? [])], int.MaxValue);
    }

    private void Print(FitOutlook outlook)
    {
        List(
            "Median standard uncertainty over the valid range",
            [.. OutlookWords.Typical(outlook), OutlookWords.Support(outlook)]);
        List("Measure next", [.. outlook.Next.Take(Suggestions).Select(OutlookWords.Describe)]);
    }

    private void Print(StepResult step)
    {
        string quality = step.Quality is { } q
            ? $", rank {q.Rank}, condition number {q.ConditionNumber:0.0e0}, standard deviation {q.StandardDeviation:G3}"
            : "";
        string failure = step.Converged ? "" : "; NOT CONVERGED";
        Heading($"{step.Title}: {Spelling.Count(step.RowCount, "row")}{quality}{failure}");
        if (step is { Surface: null, Transport: null } && step.Parameters.Count <= MostParameters)
        {
            if (step is { Formula: { } formula, Parameters.Count: > 0 })
                Line($"  {formula}");
            foreach (var parameter in step.Parameters)
                Line($"  {Describe(parameter)}");
        }

        foreach (string note in step.Own is null ? [] : step.Notes)
            Line($"  {note}");
        if (step.Checks is [_, ..] checks)
            Line($"  {checks.Count(check => check.Passed)} of {checks.Count} checks of its physical shape pass");
        if (step.Comparisons.Count > 0)
            WriteStatistics(output, "source", step.Comparisons, model => model.BySource.Concat(model.Pooled()));
        foreach (var table in step.Tables.Where(table => table.IsResult))
            Print(table);
    }

    private void Print(ResultTable results)
    {
        Heading(results.Title);
        var table = new TextTable(results.Rows[0][0] is string ? 1 : 0, [.. results.Columns]);
        foreach (var row in results.Rows.Take(LongestList))
            table.Add([.. row.Select((cell, i) =>
                cell is double number ? number.ToString(results.IsUncertainty(i) ? "G2" : "G6", null) : $"{cell}")]);
        table.WriteTo(output);
        if (results.Rows.Count > LongestList)
            Line($"  and {results.Rows.Count - LongestList} more, in the report and in summary.json");
    }

    private void Print(CrossValidation validation)
    {
        Heading($"Cross-validation: {validation.Method}");
        WriteStatistics(output, "source", [validation.Predictions], model => model.BySource);
        List("Rows with no prediction", [.. Gaps(validation.Predictions)]);
        var failed = validation.Folds.Where(fold => fold.Failure is not null);
        List("Folds that could not be fitted", [.. failed.Select(fold => $"without {string.Join("; ", fold.LeftOut)}: {fold.Failure}")]);
    }

    private void Print(Change change)
    {
        List(
            $"Moved by adding {string.Join(", ", change.Added.Select(source => source.Name))}",
            [.. change.Movements().Select(Describe)]);
        List("Rows with most influence", [.. change.Influential.Select(row => $"{Place(row.Row)}: Cook's distance {row.Influence:G2}")]);
    }

    private static string Describe(Parameter parameter) =>
        $"{parameter.Name} = {parameter.Value:G8}{(parameter.StandardError is { } error ? $" +- {error:G2}" : "")} {parameter.Unit}".TrimEnd()
        + (parameter.StandardError is null ? " (held)" : "");

    private static string Describe(Suspect suspect) =>
        $"{Place(suspect.Row)}: off by {Figure(suspect.Deviation)} {Deviation.UnitOf(suspect.Row.Kind)}, "
        + $"studentised residual {suspect.Studentised:0.0} ({suspect.Step})";

    private static string Describe(Movement movement) =>
        $"{movement.Property}: {Figure(movement.Mean)} % on average, and {Figure(movement.Largest)} % at most, "
        + $"at {movement.Temperature:G5} K{(movement.Pressure is { } p ? $" and {p / 1e6:G4} MPa" : " on the saturation line")}";

    private static IEnumerable<Statistics> SubsetLines(Comparison model) =>
        model.BySubset.Concat(model.PooledSubsets()).GroupBy(line => line.Group.Name).SelectMany(lines => lines);

    private static IEnumerable<string> Gaps(Comparison model) =>
        model.Gaps().Select(gap => $"{model.Name}, {Spelling.Count(gap.Count, "row")}: {gap.Reason}");

    private static string Describe(Offset offset) =>
        $"{offset.Group.Name}, {offset.Group.Kind.Name()}: {offset.Count} rows lie {Figure(Math.Abs(offset.Size))} % "
        + (offset.Size > 0 ? "above " : "below ")
        + $"'{offset.Model}', with a scatter of {Figure(offset.Scatter)} %";

    private static IEnumerable<string> Exclusions(Study study) => study.Rows
        .Where(entry => entry.Use == RowUse.Excluded)
        .CountBy(entry => (entry.Row.Source.Name, entry.Exclusion))
        .Select(group => $"{group.Key.Name}, {Spelling.Count(group.Value, "row")}: {group.Key.Exclusion}");

    private static string Place(Measurement row) => $"{row.Source.Path}, line {row.Line} ({row.Kind.Name()}{(row.Id is null ? "" : $", id {row.Id}")})";

    private void List(string heading, IReadOnlyList<string> items, int longest = LongestList)
    {
        if (items.Count > 0)
            Heading(heading);
        foreach (string item in items.Take(longest))
            Line($"  {item}");
        if (items.Count > longest)
            Line($"  and {items.Count - longest} more, listed in summary.json");
    }

    private void Heading(string text)
    {
        output.WriteLine();
        Line(text);
    }

    private void Line(string text) => output.WriteLine(TextTable.Printable(text));
}
