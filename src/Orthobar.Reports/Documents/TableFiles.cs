using System.Text;
using Orthobar.Data.Text;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Documents;

/// <summary>Writes a table as CSV or LaTeX.</summary>
internal static class TableFiles
{
    /// <summary>What the page of an article holds in small type.</summary>
    private const int LettersInALine = 76, LinesOnAPage = 42;

    private const int LongestUnbroken = 45, FewColumns = 4;

    private const string Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private const string GreekNames = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
        + "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";

    /// <summary>The characters that LaTeX would act on, or that pdfLaTeX cannot set from UTF-8.</summary>
    private static readonly Dictionary<char, string> Replacements =
        new(Greek.Zip(GreekNames.Split(' '), (letter, name) => KeyValuePair.Create(letter, $"$\\{name}$")))
        {
            ['\\'] = @"\textbackslash{}",
            ['~'] = @"\textasciitilde{}",
            ['^'] = @"\textasciicircum{}",
            ['<'] = "$<$",
            ['>'] = "$>$",
            ['|'] = "$|$",
            ['['] = "{[}",
            [']'] = "{]}",
            ['*'] = "{*}",
            ['−'] = "$-$",
            ['×'] = @"$\times$",
            ['–'] = "--",
            ['′'] = "$'$",
            ['″'] = "$''$",
            ['≤'] = @"$\le$",
            ['≥'] = @"$\ge$",
            ['≈'] = @"$\approx$",
            ['∞'] = @"$\infty$",
            ['∂'] = @"$\partial$",
        };

    /// <summary>With numbers in full precision.</summary>
    public static string Csv(Table table)
    {
        using var text = new StringWriter();
        using var csv = CsvOutput.To(text);
        foreach (var column in table.Columns)
            csv.Text(column.Group == "" ? $"{column.Heading}" : $"{column.Group}: {column.Heading}");
        csv.EndRecord();
        foreach (var row in table.Rows)
        {
            foreach (var entry in row)
            {
                if (entry.Value is null)
                    csv.Text(entry.Text.ToString());
                else
                    csv.Number(entry.Value);
            }

            csv.EndRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    /// <summary>A <c>table</c> environment that needs no package, or a <c>longtable</c> where one page would not hold it.</summary>
    public static string Latex(Table table)
    {
        var columns = Enumerable.Range(0, table.Columns.Count).ToList();
        static string Row(IEnumerable<string> cells) => string.Join(" & ", cells) + " \\\\\n";
        string groups = table.Groups() is { Count: > 0 } runs ? Row(runs.Select(group => $"\\multicolumn{{{group.Count}}}{{c}}{{{Latex(group.Name)}}}")) : "";
        string head = $"\\hline\n{groups}{Row(table.Columns.Select(column => Heading(table, column.Heading)))}\\hline";
        string body = string.Concat(table.Rows.Select((row, i) => Row(columns.Select(column => table.Repeats(i, column) ? "" : Latex(row[column].Text)))));
        string alignments = string.Concat(columns.Select(column => Alignment(table, column))), caption = Latex(table.Caption);
        int lines = table.Rows.Sum(row => 1 + row.Max(entry => entry.Text.ToString().Length) / LongestUnbroken);
        return lines <= LinesOnAPage
            ? $$"""
                \begin{table}
                \centering{{FontSize(table)}}
                \caption{{{caption}}}
                \label{tab:{{table.Name}}}
                \begin{tabular}{{{alignments}}}
                {{head}}
                {{body}}\hline
                \end{tabular}
                \end{table}

                """
            : $$"""
                % Needs \usepackage{longtable}
                {{{FontSize(table)}}
                \begin{longtable}{{{alignments}}}
                \caption{{{caption}}}\label{tab:{{table.Name}}} \\
                {{head}}
                \endfirsthead
                \multicolumn{{{columns.Count}}}{l}{\tablename\ \thetable, continued} \\
                {{head}}
                \endhead
                \hline
                \endfoot
                {{body}}\end{longtable}
                }

                """;
    }

    /// <summary>In a table of many columns, a unit goes beneath its symbol, and the second half of several words beneath the first.</summary>
    private static string Heading(Table table, RichText heading)
    {
        string latex = Latex(heading);
        int slash = latex.IndexOf(" / ", StringComparison.Ordinal);
        int space = slash >= 0 ? slash : heading.Runs.Count == 1 ? latex.IndexOf(' ', latex.Length / 3) : -1;
        return space < 0 || table.Columns.Count <= FewColumns ? latex : $"\\shortstack[r]{{{latex[..space]}\\\\{latex[(space + 1)..]}}}";
    }

    private static int Letters(Table table, int column) => table.Rows.Select(row => row[column].Text.ToString().Length).DefaultIfEmpty().Max();

    private static string FontSize(Table table)
    {
        // A heading's unit is not broken, and may be wider than the numbers beneath it.
        int Unit(int column) => $"{table.Columns[column].Heading}".Split(" / ") is [_, .., var unit] ? $"/ {unit}".Length : 0;
        int width = table.Columns.Select((_, column) => Math.Max(Unit(column), Math.Min(Letters(table, column), LongestUnbroken)) + 2).Sum();
        return width > LettersInALine ? "\\scriptsize\\setlength{\\tabcolsep}{3pt}" : "\\small";
    }

    /// <summary>The columns of long text share a part of the line, which is smaller beside many others.</summary>
    private static string Alignment(Table table, int column)
    {
        bool IsLong(int each) => !table.IsNumeric(each) && Letters(table, each) > LongestUnbroken;
        if (!IsLong(column))
            return table.IsNumeric(column) ? "r" : "l";
        double share = table.Columns.Count > 3 ? 0.25 : 0.6 / Enumerable.Range(0, table.Columns.Count).Count(IsLong);
        return $"p{{{Numbers.Short(share, 2)}\\linewidth}}";
    }

    private static string Latex(RichText text) => string.Concat(text.Runs.Select(Latex));

    private static string Latex(TextRun run)
    {
        string text = string.Concat(
            run.Text.Select(letter => "#$%&_{}".Contains(letter) ? $"\\{letter}" : Replacements.GetValueOrDefault(letter, $"{letter}")));
        text = run.Italic ? $"\\textit{{{text}}}" : text;
        return run.Script switch
        {
            Script.Subscript => $"\\textsubscript{{{text}}}",
            Script.Superscript => $"\\textsuperscript{{{text}}}",
            _ => text,
        };
    }
}
