using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Tests.Documents;

public class TableFilesTests
{
    private static readonly Table Table = new(
        "demo",
        RichText.Markup("In % of *ρ*_{c}."),
        ["Source", new("AAD", "fit"), new("Bias", "fit")],
        [["=A1, \\input{x} & $#", Entry.Rounded(0.123456789), Entry.Rounded(-2.5e-7, 2)], ["[b]", 3, Entry.Rounded(null)]]);

    [Fact]
    public void Csv_has_every_digit_and_no_formula() =>
        Assert.Equal("Source,fit: AAD,fit: Bias\n\"'=A1, \\input{x} & $#\",0.123456789,-2.5E-07\n[b],3,\n", TableFiles.Csv(Table));

    [Fact]
    public void A_long_table_breaks_across_pages_with_its_heading()
    {
        string latex = TableFiles.Latex(Table with { Rows = [.. Enumerable.Range(1, 100).Select(i => (Entry[])["a", i, i])] });

        Assert.Matches(@"(?s)^% Needs \\usepackage\{longtable\}\n\{\\small\n\\begin\{longtable\}\{lrr\}.*endfirsthead.*Source & AAD & Bias.*endhead", latex);
        Assert.EndsWith("a & 100 & 100 \\\\\n\\end{longtable}\n}\n", latex);
    }

    [Fact]
    public void Latex_is_typeset_and_runs_no_command_of_a_source() => Assert.Equal(
        """
        \begin{table}
        \centering\small
        \caption{In \% of \textit{$\rho$}\textsubscript{c}.}
        \label{tab:demo}
        \begin{tabular}{lrr}
        \hline
        \multicolumn{1}{c}{} & \multicolumn{2}{c}{fit} \\
        Source & AAD & Bias \\
        \hline
        =A1, \textbackslash{}input\{x\} \& \$\# & 0.123 & $-$2.5 $\times$ 10\textsuperscript{$-$7} \\
        {[}b{]} & 3 & -- \\
        \hline
        \end{tabular}
        \end{table}

        """,
        TableFiles.Latex(Table));
}
