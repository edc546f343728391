using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Outputs;

namespace Orthobar.Cli.Printing;

/// <summary>Prints every figure of the first model, and beside them the main ones of each other.</summary>
internal static class StatisticsTable
{
    private const string Divider = "|";

    public static void WriteStatistics(
        TextWriter output, string rowsAre, IReadOnlyList<Comparison> models, Func<Comparison, IEnumerable<Statistics>> linesOf)
    {
        var others = models.Skip(1).Select(model => linesOf(model).ToLookup(line => (line.Group, line.Mixed))).ToArray();
        string[] mainHeadings = [Divider, "AAD", "median", "RMS"];
        var table = new TextTable(
            3, [rowsAre, "kind", "origin", "rows", "fitted", .. mainHeadings, "bias", "max", .. others.SelectMany(_ => mainHeadings)]);
        foreach (var line in linesOf(models[0]))
        {
            table.Add(
            [
                line.Group.Name, Kind(line, models[0]), Words.Origin(line), $"{line.Count + line.Unanswered}", $"{line.Fitted}",
                .. MainFigures(line), Figure(line.Bias), Figure(line.Max),
                .. others.SelectMany(other => MainFigures(other[(line.Group, line.Mixed)].FirstOrDefault())),
            ]);
        }

        var lines = table.Lines();
        output.WriteLine(NamesAbove(lines[0], models));
        lines.ForEach(output.WriteLine);
        if (models.SelectMany(linesOf).Any(IsPartial))
            output.WriteLine("* leaves out rows with no answer");
    }

    public static string Figure(double? value) => value switch
    {
        null or double.NaN => "-",
        > -10 and < 10 => $"{value:0.0000}",
        > -1e4 and < 1e4 => $"{value:0.00}",
        _ => $"{value:0.0e0}",
    };

    private static bool IsPartial(Statistics? line) => line is { Unanswered: > 0, Count: > 0 };

    private static string[] MainFigures(Statistics? line) =>
        [Divider, (IsPartial(line) ? "*" : "") + Figure(line?.Aad), Figure(line?.Median), Figure(line?.Rms)];

    private static string Kind(Statistics line, Comparison model) =>
        model.Quantity ?? line.Group.Kind.Name() + (Deviation.IsRelative(line.Group.Kind) ? "" : $" in {line.Unit}");

    /// <summary>Each model's name over its columns; a long one keeps its end, where paths differ most.</summary>
    private static string NamesAbove(string headings, IReadOnlyList<Comparison> models)
    {
        string[] spans = headings.Split(Divider);
        var names = models.Select((model, index) =>
        {
            string name = TextTable.Printable(model.Name);
            int room = spans[index + 1].Length - 2;
            return $"{Divider} {(name.Length <= room || index == models.Count - 1 ? name.PadRight(room) : "..." + name[^(room - 3)..])} ";
        });
        return (new string(' ', spans[0].Length) + string.Concat(names)).TrimEnd();
    }
}
