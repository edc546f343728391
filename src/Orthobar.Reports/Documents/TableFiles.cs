using System.Text;
using Orthobar.Data.Text;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Documents;

/// <summary>Writes a table as CSV or LaTeX.</summary>
internal static class TableFiles
{
    private const int LettersInALine = 90, LongestUnbroken = 45;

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

    /// <summary>A <c>table</c> environment that needs no package.</summary>
    public static string Latex(Table table)
    {
        var columns = Enumerable.Range(0, table.Columns.Count).ToList();
        var latex = new StringBuilder($"\\begin{{table}}\n\\centering{FontSize(table)}\n")
            .Append("\\caption{").Append(Latex(table.Caption)).Append("}\n\\label{tab:").Append(table.Name).Append("}\n")
            .Append("\\begin{tabular}{").AppendJoin("", columns.Select(column => Alignment(table, column))).Append("}\n\\hline\n");
        void Row(IEnumerable<string> cells) => latex.AppendJoin(" & ", cells).Append(" \\\\\n");

        if (table.Groups() is { Count: > 0 } groups)
            Row(groups.Select(group => $"\\multicolumn{{{group.Count}}}{{c}}{{{Latex(group.Name)}}}"));
        Row(table.Columns.Select(column => Latex(column.Heading)));
        latex.Append("\\hline\n");
        foreach (var (index, row) in table.Rows.Index())
            Row(columns.Select(column => table.Repeats(index, column) ? "" : Latex(row[column].Text)));
        return latex.Append("\\hline\n\\end{tabular}\n\\end{table}\n").ToString();
    }

    private static int Letters(Table table, int column) => table.Rows.Select(row => row[column].Text.ToString().Length).DefaultIfEmpty().Max();

    private static string FontSize(Table table) =>
        table.Columns.Select((_, column) => Math.Min(Letters(table, column), LongestUnbroken) + 2).Sum() > LettersInALine
            ? "\\scriptsize\\setlength{\\tabcolsep}{3pt}"
            : "\\small";

    private static string Alignment(Table table, int column) =>
        table.IsNumeric(column) ? "r"
        : Letters(table, column) <= LongestUnbroken ? "l"
        : table.Columns.Count > 3 ? "p{0.25\\linewidth}"
        : "p{0.6\\linewidth}";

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
