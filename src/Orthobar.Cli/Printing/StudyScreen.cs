using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Studies;
using Orthobar.Transport;
using static Orthobar.Cli.Printing.StatisticsTable;

namespace Orthobar.Cli.Printing;

/// <summary>A study on one screen: what was fitted, how well, and where not to trust it.</summary>
internal sealed class StudyScreen(Study study)
{
    /// <summary>Of the usual terminal.</summary>
    public const int Width = 80;

    /// <summary>Its 24 lines, less the report's path and the prompt.</summary>
    private const int Height = 22;

    /// <summary>The table gives way to the doubts and the warnings until it has only so many lines.</summary>
    private const int FewestLines = 4;

    /// <summary>So many lines are given to one sentence, and so many models stand beside the first.</summary>
    private const int SentenceLines = 2, OtherModels = 2;

    /// <summary>Whether a comparison's tables are too long for a screen.</summary>
    public static bool IsNeeded(Study study) => study.Steps.Count > 0 || study.Models[0].BySource.Count > Height;

    /// <summary>Prints below so many lines of warnings. No doubt is left out to make room.</summary>
    public void Print(TextWriter output, int warningLines)
    {
        List<string> head = [.. Wrap(study.Title, "", most: 1), .. Wrap(study.Change?.Verdict ?? "", "", most: 2 * SentenceLines), .. Wrap(What(), "")];
        List<string> doubts = [.. Doubts().SelectMany(sentence => Wrap(sentence, "- "))];
        if (doubts.Count > 0)
            doubts.InsertRange(0, ["", study.Steps.Count > 0 ? "Where not to trust it" : "Findings"]);
        const int Headings = 3;
        var table = HowWell(Math.Max(FewestLines, Height - warningLines - head.Count - doubts.Count - Headings));
        foreach (string line in head.Append("").Concat(table).Concat(doubts))
            output.WriteLine(line);
    }

    private static IEnumerable<string> Wrap(string text, string bullet, int most = SentenceLines)
    {
        const string Cut = " ...";
        string rest = TextTable.Printable(text);
        for (int line = 1; rest != ""; line++)
        {
            int room = Width - bullet.Length;
            bool isCut = line == most && rest.Length > room;
            room -= isCut ? Cut.Length : 0;
            int end = rest.Length <= room
                ? rest.Length
                : rest.LastIndexOf(' ', room) is > 0 and var space ? space : room;
            yield return (line == 1 ? bullet : new string(' ', bullet.Length)) + rest[..end] + (isCut ? Cut : "");
            rest = isCut ? "" : rest[end..].TrimStart();
        }
    }

    /// <summary>A line for each property, over the rows that were fitted or, where none were, over all.</summary>
    private static IReadOnlyList<Statistics> Pooled(Comparison model, bool fittedOnly) =>
        model.Lines("", group => !fittedOnly || group.Use == RowUse.Fitted);

    private string What()
    {
        var rows = study.Rows.Where(row => study.Steps.Count == 0 || row.Use == RowUse.Fitted).ToList();
        string data = $"{Spelling.Count(rows.Count, "row")} from "
            + Spelling.Count(rows.DistinctBy(row => row.Row.Source.Name).Count(), "source");
        var titles = study.Steps.Where(step => step.Rows.Count > 0 || rows.Count == 0)
            .OrderBy(step => step.Model is null).ThenBy(step => step.Surface is null)
            .Select(step => step.Title);
        return study.Steps.Count == 0 ? $"Compared with {data}." : $"Fitted to {data}: {Spelling.List(titles, 2)}.";
    }

    private List<string> HowWell(int most)
    {
        bool fitted = study.Steps.Count > 0;
        var lines = Pooled(study.Models[0], fitted).Where(line => line.Count > 0).ToList();
        if (lines.Count == 0)
            return OfSteps(most);

        Comparison?[] beside = [study.Change?.Before, study.Validation?.Predictions, .. study.Models.Skip(1)];
        var others = beside.OfType<Comparison>().Take(OtherModels)
            .Select(model => (model.Name, Lines: Pooled(model, fitted && model != study.Validation?.Predictions)))
            .ToList();
        const int LongestName = 17;
        var names = others.Select(
            other => other.Name.Length > LongestName ? "..." + other.Name[^(LongestName - 3)..] : other.Name);
        var table = new TextTable(1, ["kind", "rows", "median", "AAD", .. names]);
        var shown = lines.Count <= most
            ? lines
            : [.. lines.OrderBy(line => (line.Group.Derived, -line.Count)).Take(most - 1)];
        foreach (var line in lines.Intersect(shown))
        {
            var aads =
                others.Select(other => Figure(other.Lines.FirstOrDefault(each => each.Group == line.Group)?.Aad));
            table.Add([Label(line), $"{line.Count}", Figure(line.Median), Figure(line.Aad), .. aads]);
        }

        return
        [
            $"Absolute deviations in percent{(others.Count > 0 ? ", with the AAD of others beside them" : "")}",
            .. table.Lines(),
            .. shown.Count < lines.Count ? [$"and {lines.Count - shown.Count} more"] : (string[])[],
        ];
    }

    private static string Label(Statistics line) => line.Group.Kind.Name()
        + (Deviation.IsRelative(line.Group.Kind) ? "" : $" in {line.Unit}") + (line.Group.Derived ? ", derived" : "");

    /// <summary>For fits that give no whole model.</summary>
    private List<string> OfSteps(int most)
    {
        var lines = study.Steps.Where(step => step.Comparisons.Count > 0).SelectMany(
            step => Pooled(step.Comparisons[0], fittedOnly: false),
            (step, line) => $"{step.Title}: AAD {Figure(line.Aad)} % over {line.Count} {Label(line)}");
        return [.. lines.Take(most).SelectMany(line => Wrap(line, "", most: 1))];
    }

    private IEnumerable<string> Doubts()
    {
        if (study.Steps.Where(step => !step.Converged).Select(step => step.Title).ToList() is [_, ..] unsettled)
            yield return $"NOT CONVERGED: {Spelling.List(unsettled)}.";
        if (study.Model is { Range: var range } model)
        {
            yield return $"Outside {range.MinTemperature:G7} to {range.MaxTemperature:G7} K"
                + (model.Equation is null ? "." : $", or above {range.MaxPressure / 1e6:G7} MPa.");
        }

        var checks = study.WideRangeSteps.SelectMany(step => step.Checks);
        if (checks.Where(check => !check.Passed).Select(check => check.Name).ToList() is [_, ..] failed)
            yield return $"Its shape fails {Spelling.Count(failed.Count, "check")}: {string.Join("; ", failed)}.";
        if (study.Outlook is { } outlook && OutlookWords.PoorTopics(outlook) is [_, ..] poor)
            yield return $"Most uncertain: {Spelling.List(poor, 2)}.";
        var estimates = study.Models.SelectMany(each => each.File?.Transport.All ?? []).Where(each => each.IsEstimate);
        if (estimates.Select(each => TransportSet.Words(each.Property)).Distinct().ToList() is [_, ..] estimated)
            yield return $"Estimated, not measured: {string.Join(", ", estimated)}.";
        if (study.Change?.Movements().MaxBy(movement => Math.Abs(movement.Largest)) is { } moved)
            yield return $"The added rows moved the {moved.Property} most: by up to {Figure(moved.Largest)} %.";

        var kinds = study.Models[0].BySource.GroupBy(line => line.Group.Kind)
            .ToLookup(kind => kind.Any(line => line.Count > 0));
        if (kinds[false].Where(kind => kind.Any(line => line.Unanswered > 0)).ToList() is [_, ..] uncovered)
            yield return $"It answers no row of {Spelling.List(uncovered.Select(kind => kind.Key.Name()), 2)}.";

        int unanswered = kinds[true].SelectMany(kind => kind).Sum(line => line.Unanswered);
        (int Count, string Words)[] findings =
        [
            (study.Suspects.Count, Spelling.Count(study.Suspects.Count, "suspect row")),
            (study.Offsets.Count, Spelling.Count(study.Offsets.Count, "steady offset")),
            (unanswered, $"{Spelling.Count(unanswered, "row")} with no answer"),
        ];
        if (findings.Where(each => each.Count > 0).Select(each => each.Words).ToList() is [_, ..] found)
            yield return $"See the report for {string.Join(", ", found)}.";
    }
}
