using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Keeps a footnote's letter from being read as a subscript: "ρ" with note c is no critical density.</summary>
internal static partial class FootnoteCheck
{
    /// <summary>Published values of a critical temperature or pressure differ by less than this share.</summary>
    private const double Scatter = 0.05;

    public static void Check(InputTable table, Header header, IEnumerable<Output> outputs)
    {
        var lettered = header.Columns.Where(column => Lettered().IsMatch(Spelling.Plain(column.Header))).ToList();
        var suspect = outputs.Select(output => output.Field.Column).FirstOrDefault(column =>
            column.Meaning?.Kind?.Entry().Locus == Locus.Constant && lettered.Contains(column));
        if (suspect is null)
            return;
        bool hasOtherLetters = lettered.Exists(column => column.Role == ColumnRole.Unknown);
        bool followsState = Spread(table, suspect) > 0
            && header.Columns.Any(column => column.Variable is not null && Spread(table, column) > Scatter);
        if (hasOtherLetters || followsState)
        {
            var entry = suspect.Meaning!.Value.Entry!;
            throw table.Fault(header, suspect, $"this would be the {entry.Words}, but the last letter of the names "
                + $"{Spelling.List(lettered.Select(column => Spelling.Quote(column.Header)))} may mark a footnote; "
                + $"delete such letters or map the columns, or else state the kind '{entry.Name}'");
        }
    }

    private static double Spread(InputTable table, Column column)
    {
        var values = table.NumbersIn(column).Where(double.IsFinite).DefaultIfEmpty(1).ToList();
        return (values.Max() - values.Min()) / values.Max(Math.Abs);
    }

    [GeneratedRegex(@"^([Tt]|[Pp]|rho|[dVv])[ ^]?[a-e] ?[/(\[,]")]
    private static partial Regex Lettered();
}
