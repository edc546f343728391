using System.Text.RegularExpressions;
using Orthobar.Data;
using Orthobar.Data.Text;

namespace Orthobar.Fitting.Sources;

/// <summary>Shortens the warnings about many files to what a person can read.</summary>
internal static partial class Digest
{
    /// <summary>Up to so many warnings of one sort are each given.</summary>
    private const int MostAlike = 3;

    /// <summary>So many reasons for passing over are named.</summary>
    private const int MostReasons = 3;

    /// <summary>The warnings, with one line for each sort that is common.</summary>
    public static IEnumerable<string> Of(IEnumerable<string> warnings) => warnings
        .GroupBy(warning => Particulars().Replace(warning, ""))
        .SelectMany(alike => alike.Count() <= MostAlike
            ? (IEnumerable<string>)alike
            : [$"{alike.First()} (and {alike.Count() - 1} more like it)"]);

    /// <summary>One line for all that is passed over as a matter of course; null where nothing is.</summary>
    public static string? Routine(IEnumerable<PassedOver> passed)
    {
        var sorts = passed.GroupBy(each => Particulars().Replace(each.Reason, ""))
            .Select(sort =>
                (Rows: sort.Sum(each => each.Rows), Reasons: sort.Select(each => each.Reason).Distinct().ToList()))
            .OrderByDescending(sort => sort.Rows).ToList();
        var named = sorts.Take(MostReasons).Select(sort =>
            $"{sort.Reasons[0]}{(sort.Reasons.Count > 1 ? ", and the like" : "")}"
            + $"{(sorts.Count > 1 ? $" ({sort.Rows})" : "")}");
        string rest = sorts.Count > MostReasons
            ? $"; other reasons ({sorts.Skip(MostReasons).Sum(sort => sort.Rows)})"
            : "";
        return sorts.Count == 0
            ? null
            : $"passed over {Spelling.Count(sorts.Sum(sort => sort.Rows), "row")}: {string.Join("; ", named)}{rest}";
    }

    /// <summary>
    /// What warnings of one sort differ in: the place, quoted names, asides, file names, numbers and plurals.
    /// </summary>
    [GeneratedRegex(@"^.*?: |(?<!\w)'.*?'(?!\w)|\(.*?\)|\S+\.[a-zA-Z]{3,4}\b|and \d+ more|s\b|[^a-zA-Z]")]
    private static partial Regex Particulars();
}
