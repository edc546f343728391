using System.Text;
using Orthobar.Reports.Documents;

namespace Orthobar.Reports.Html;

/// <summary>A table in the page, with its CSV and LaTeX files inside links.</summary>
internal static class HtmlTable
{
    /// <summary>Keeps the page small; <c>--figures</c> writes longer tables whole.</summary>
    private const int MostRows = 250;

    /// <summary>Likewise for a table of sources, in which a reader looks for one of them.</summary>
    private const int MostSourceRows = 1200;

    /// <summary>A longer table is folded away under its caption.</summary>
    private const int MostUnfolded = 60;

    /// <summary>So many are printed on one page.</summary>
    private const int FewRows = 32;

    public static string Of(Table table, int number)
    {
        bool ofSources = !table.IsOfPoints
            && (table.KeyColumns > 0 || table.Rows.DistinctBy(row => row[0].Source).Count() == table.Rows.Count);
        int shown = Math.Min(table.Rows.Count, ofSources ? MostSourceRows : MostRows);
        var first = table with { Rows = [.. table.Rows.Take(shown)] };
        string[] classes = [.. table.Columns.Select((_, column) => first.IsNumeric(column) ? " class=\"n\"" : "")];
        bool folded = shown > MostUnfolded;
        string files = shown < table.Rows.Count
            ? $"The first {shown} of {table.Rows.Count} rows; <code>--figures</code> writes them all."
            : shown > MostRows ? "<code>--figures</code> saves it as CSV and LaTeX."
            : $"<span class=\"save\">{Link("CSV", $"{table.Name}.csv", TableFiles.Csv(table))}"
                + $"{Link("LaTeX", $"{table.Name}.tex", TableFiles.Latex(table))}</span>";

        var html = new StringBuilder(
            $"<div class=\"table{(table.Rows.Count <= FewRows ? " short" : "")}\" id=\"table-{table.Name}\">\n"
            + $"<p><b>Table {number}.</b> {HtmlText.Of(table.Caption)} {files}</p>\n"
            + $"{(folded ? $"<details><summary>Show its {shown} rows</summary>" : "")}<table><thead>");
        void Row(string start, IEnumerable<string> cells) => html.Append(start).AppendJoin("", cells).Append("</tr>\n");

        if (table.Groups() is { Count: > 0 } groups)
            Row("<tr class=\"groups\">", groups.Select(group => $"<th colspan=\"{group.Count}\">{HtmlText.Of(group.Name)}</th>"));
        Row("<tr>", table.Columns.Select((column, i) => $"<th{classes[i]}>{HtmlText.Of(column.Heading)}</th>"));
        html.Append("</thead><tbody>");
        foreach (var (index, row) in first.Rows.Index())
            Row("<tr>", row.Select((entry, i) => table.Repeats(index, i) ? "<td></td>" : $"<td{classes[i]}>{Cell(entry)}</td>"));
        return html.Append($"</tbody></table>{(folded ? "</details>" : "")}</div>").ToString();
    }

    private static string Cell(Entry entry) =>
        (entry.Source is null ? "" : HtmlText.Sample(entry.Source)) + (entry.Strong ? $"<b>{HtmlText.Of(entry.Text)}</b>" : HtmlText.Of(entry.Text));

    private static string Link(string text, string file, string contents) =>
        $"<a download=\"{file}\" href=\"data:text/plain;charset=utf-8;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(contents))}\">{text}</a>";
}
