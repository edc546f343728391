using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Orthobar.Cli.Tests;

/// <summary>A formula of the user's, from the command line and from a recipe.</summary>
public sealed class EquationCommandTests : IDisposable
{
    /// <summary>y = 1 + 2x, but for residuals of 0.1, −0.2, 0, 0.2 and −0.1, which are orthogonal to 1 and x.</summary>
    private const string Line = "x/s,y/m\n0,1.1\n1,2.8\n2,5\n3,7.2\n4,8.9\n";

    private readonly TempFolder folder = new();

    public static TheoryData<string> Certified =>
    [
        "Bennett5", "BoxBOD", "Chwirut1", "Chwirut2", "DanWood", "ENSO", "Eckerle4", "Gauss1", "Gauss2", "Gauss3", "Hahn1", "Kirby2", "Lanczos1",
        "Lanczos2", "Lanczos3", "MGH09", "MGH10", "MGH17", "Misra1a", "Misra1b", "Misra1c", "Misra1d", "Nelson", "Rat42", "Rat43", "Roszman1", "Thurber",
    ];

    private JsonNode Fitted => JsonNode.Parse(File.ReadAllText(folder.PathOf("out/summary.json")))["fits"][0];

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Certified))]
    public void NISTs_problems_are_met_to_six_digits_from_both_starts(string name)
    {
        var (path, formula, certified) = Problem(name);
        foreach (int start in new[] { 0, 1 })
        {
            var run = Fit(path, formula, ["--guess", .. certified.Select(each => $"{each.Key}={each.Value[start]}")]);

            Assert.True(run.Exit == 0 && (bool)Fitted["converged"], run.Error);
            foreach (var (parameter, numbers) in certified)
            {
                Assert.Equal(1, Value(parameter) / numbers[2], 1e-6);

                // Lanczos1's residuals are near 1e-13, so a double holds only two or three digits of its standard errors.
                Assert.Equal(1, Value(parameter, "standardError") / numbers[3], name == "Lanczos1" ? 1e-2 : 1e-4);
            }
        }
    }

    [SkippableTheory]
    [InlineData("Misra1a")]
    [InlineData("Chwirut2")]
    [InlineData("DanWood")]
    [InlineData("BoxBOD")]
    [InlineData("MGH10")]
    [InlineData("Rat43")]
    [InlineData("Nelson")]
    public void A_formula_needs_no_guess(string name)
    {
        var (path, formula, certified) = Problem(name);

        Assert.Equal(0, Fit(path, formula).Exit);

        Assert.All(certified, each => Assert.Equal(1, Value(each.Key) / each.Value[2], 1e-6));
    }

    [Fact]
    public void A_line_has_the_textbooks_errors_and_band()
    {
        Assert.Equal(0, Fit(folder.Write("line.csv", Line), "y = a + b*x").Exit);

        // s² = 0.1/3, Σ(x − 2)² = 10, and Student's t for three degrees of freedom is 3.182446.
        double s = Math.Sqrt(0.1 / 3);
        Assert.Equal(1, Value("a"), 1e-9);
        Assert.Equal(s / Math.Sqrt(10), Value("b", "standardError"), 1e-9);
        string[][] rows = [.. File.ReadLines(folder.PathOf("out/deviations.csv")).Select(line => line.Split(','))];
        Assert.Equal(5 + 3.182446 * s / Math.Sqrt(5), double.Parse(rows[3][Array.IndexOf(rows[0], "band high")]), 1e-6);
        Assert.Contains("95 % confidence band</text>", File.ReadAllText(folder.PathOf("out/report.html")));
    }

    /// <summary>Each right side is a times the value at x = 2, on rows that all have y = 1 there.</summary>
    [Theory]
    [InlineData("a*(-x^2)", -4)]
    [InlineData("a*x^3^2", 512)]
    [InlineData("a*x^-x", 0.25)]
    [InlineData("a*x^-(x+1)*3", 0.375)]
    [InlineData("a*x^-x^2", 0.0625)]
    [InlineData("a*(1/2)*x", 1)]
    [InlineData("+a*[x − 5]·x²", -12)]
    [InlineData("a*log10(50*x)*ln(exp(x))*sqrt(8*x)*pow(x, 1e1)", 16384)]
    [InlineData("a*cos(pi*x) + 0*x", 1)]
    public void Arithmetic_is_read_as_on_paper(string right, double value)
    {
        var run = Fit(folder.Write("two.csv", "x,y\n2,1\n2,1\n"), $"y = {right}");

        Assert.True(run.Exit == 0, run.Error);
        Assert.Equal(1 / value, Value("a"), 1e-10);
    }

    [Theory]
    [InlineData("y = a + b*xx", "is 'xx' meant to be the column 'x'?")]
    [InlineData("yy = a + b*x", "'yy' is no column", "did you mean 'y'?")]
    [InlineData("y = a + b*c*x", "leave b, c open")]
    [InlineData("y = a*epx(x)", "'epx' is no function")]
    [InlineData("y = a + 2x", "an operator such as * is missing in '2x'")]
    [InlineData("y = a*(x", "parentheses do not match")]
    [InlineData("y = a + ", "is no formula")]
    [InlineData("y = a*x > 1 ? 1 : 0", "'>' has no place")]
    [InlineData("y = a*x + 0,5", "formula")]
    [InlineData("a + b*x", "needs one =")]
    [InlineData("y = a*ln(x)", "line.csv, line 2", "not finite")]
    [InlineData("ln(x) = a*y", "line.csv, line 2", "no finite value")]
    [InlineData("y = a + b*x + c*x^2 + d*x^3 + e*x^4", "5 parameters need 6 or more")]
    public void A_fault_is_named(string formula, params string[] words)
    {
        var run = Fit(folder.Write("line.csv", Line), formula);

        Assert.Equal(2, run.Exit);
        Assert.All(words, each => Assert.Contains(each, run.Error));
        Assert.False(File.Exists(folder.PathOf("out/summary.json")));
    }

    [Theory]
    [InlineData("Our table\nx (s);y [m]\n0;1,1\n1;2,8\n2;5\n3;7,2\n4;8,9\n")]
    [InlineData("# x y\n0 1.1\n1 2.8\n2 5\n3 7.2\n4 8.9\n")]
    [InlineData("sample\tx\ty\n\ts\tm\nA\t0\t1.1\nB\t1\t2.8\nC\t2\t5\nD\t3\t7.2\nE\t4\t8.9\n")]
    public void A_table_is_read_as_people_save_it(string text)
    {
        Assert.Equal(0, Fit(folder.Write("table.txt", text), "y = a + b*x").Exit);

        Assert.Equal((5, 2.0), ((int)Fitted["rows"], Math.Round(Value("b"), 9)));
    }

    [Fact]
    public void A_blank_cell_gets_a_warning_and_a_bad_one_an_error()
    {
        Assert.Contains("line 7: the row is not fitted: it has no y", Fit(folder.Write("blank.csv", Line + "5,\n"), "y = a + b*x").Error);
        Assert.Contains("line 7, column 2", Fit(folder.Write("bad.csv", Line + "5,1l.0\n"), "y = a + b*x").Error);
    }

    [Fact]
    public void A_column_of_uncertainties_weights_the_rows()
    {
        Fit(folder.Write("mean.csv", "y/m,u(y)/m\n1,1\n2,0.5\n"), "y = mean");

        Assert.Equal((1.8, 1 / Math.Sqrt(5)), (Value("mean"), Value("mean", "standardError")), (a, b) =>
            Math.Abs(a.Item1 - b.Item1) + Math.Abs(a.Item2 - b.Item2) < 1e-9);
    }

    [Theory]
    [InlineData("bounds = { b = [0, 1.5] }", 1.5, 1e-12)]
    [InlineData("loss = \"cauchy\"", 2, 0.05)]
    [InlineData("weight = \"exp(-50*(x - 4 + abs(x - 4)))\"", 2, 1e-9)]
    public void A_recipe_gives_bounds_a_loss_and_weights(string key, double slope, double tolerance)
    {
        folder.Write("line.csv", Line + "5,30\n6,13\n7,15\n8,17\n");
        folder.Write("fit.toml", $"format = 1\n[[equation]]\nfile = \"line.csv\"\nformula = \"y = a + b*x\"\nconfidence = 0.99\n{key}\n");

        var run = ToolRun.Of("fit", folder.Root);

        Assert.True(run.Exit == 0, run.Error);
        Assert.Equal(slope, Value("b"), tolerance);
    }

    private static (string Path, string Formula, Dictionary<string, double[]> Certified) Problem(string name)
    {
        string path = Paths.Shared($"data/strd/nonlinear/{name}.dat"), text = File.ReadAllText(path);
        string formula = Regex.Match(text, @"^ +((?:log\[y\]|y) +=.*?)\+ +e\s*$", RegexOptions.Multiline | RegexOptions.Singleline).Groups[1].Value;
        var certified = Regex.Matches(text, @"^ +(b\d) += +(.*)$", RegexOptions.Multiline)
            .ToDictionary(line => line.Groups[1].Value, line =>
                line.Groups[2].Value.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries).Select(double.Parse).ToArray());
        return (path, formula, certified);
    }

    private ToolRun Fit(string path, string formula, params string[] more) =>
        ToolRun.Of(["fit", path, "--equation", formula, "--out", folder.PathOf("out"), .. more]);

    private double Value(string name, string member = "value") => (double)Fitted["parameters"].AsArray().Single(each => (string)each["name"] == name)[member];
}
