using System.Text;
using CsCheck;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Tests.Recipes;

public sealed class RecipeTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("wieght = 2", "line 8, data.wieght", "did you mean 'weight'?")]
    [InlineData("weight = \"2\"", "line 8, data.weight", "expected a number, found the text '2'")]
    [InlineData("weight = 0", "line 8, data.weight", "fit = false")]
    [InlineData("weight = nan", "line 8, data.weight", "finite")]
    [InlineData("weight = ", "line 8, column", "not valid TOML")]
    [InlineData("file = \"b.csv\"", "line 8", "given twice")]
    [InlineData("[fluid]", "line 8", "not valid TOML")]
    [InlineData("name = 1979-05-27", "line 8, data.name", "no dates")]
    [InlineData("fit = \"no\"", "line 8, data.fit", "true, false or a table")]
    [InlineData("scale = \"IPTS-27\"", "line 8, data.scale", "not a temperature scale")]
    [InlineData("[[data]]\nfile = \"absent.csv\"", "line 9, data.file", "there is no file")]
    [InlineData("[[data]]\nname = \"x\"", "line 8, [data]", "'file' is missing")]
    [InlineData("[vapour_pressure]", "line 8, vapour_pressure", "did you mean 'vapor_pressure'?")]
    [InlineData("[surface]\nform = \"mwbr\"", "line 9, surface.form", "did you mean 'mbwr'?")]
    [InlineData("[surface]\nform = \"mbwr\"\nmax_terms = 12", "line 10, surface.max_terms", "\"helmholtz\" only")]
    [InlineData("[surface]\nform = \"mbwr\"\ngamma = 0.0041", "line 10, surface.gamma", "(L/mol)^2")]
    [InlineData("[surface]\nmax_terms = 2.5", "line 9, surface.max_terms", "a whole number")]
    [InlineData("[melting_pressure]\nform = \"simon\"\nterms = 3", "line 10, melting_pressure.terms", "are fixed")]
    [InlineData("[validation]\nby = \"run\"\nfolds = 1", "line 10, validation.folds", "from 2")]
    [InlineData("[fluid.critical]\nT = 647", "line 9, fluid.critical.T", "with its unit")]
    [InlineData("[fluid.critical]\nT = \"647 bar\"", "line 9, fluid.critical.T", "bar")]
    [InlineData("[fluid.critical]\nT = \"647 K\"\n[fluid.triple]\nT = \"700 K\"", "line 10, fluid.triple", "below the critical point")]
    [InlineData("[[exclude]]\nid = 3", "line 8, [exclude]", "'reason' is missing")]
    [InlineData("[[exclude]]\nreason = \"all\"", "line 8, [exclude]", "say which rows")]
    [InlineData("[[exclude]]\nid = [3, 99]\nreason = \"r\"", "line 9, exclude.id", "no row matches 99")]
    [InlineData("[[exclude]]\nT_min = \"900 K\"\nreason = \"r\"", "line 8, [exclude]", "no row matches")]
    [InlineData("[[exclude]]\nsource = \"b\"\nreason = \"r\"", "line 9, exclude.source", "Known here: a")]
    [InlineData("[[statistics]]\nname = \"n\"\nkind = \"cv\"", "line 8, [statistics]", "no row matches")]
    public void A_fault_is_named_with_its_place(string more, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Fit(more));

        Assert.StartsWith($"{folder.PathOf("fit.toml")}, {place}", error.Place);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("format = 1", "format = 2\nnovelty = true", "a newer one is needed")]
    [InlineData("format = 1", "", "'format' is missing")]
    [InlineData("format = 1", "format = 1\ncompare = \"nothing\"", "no such file or built-in model")]
    [InlineData("[vapor_pressure]\nform = \"antoine\"", "", "asks for no fit")]
    [InlineData("name = \"water\"", "name = \"water\"\ngas_constant = \"8.314 cal/mol/K\"", "far from the molar gas constant")]
    public void A_recipe_that_is_wrong_as_a_whole_is_refused(string part, string replacement, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse(WaterTable.Recipe.Replace(part, replacement))).Message);

    [Fact]
    public void Fixed_points_are_converted_to_molar_SI_on_ITS_90()
    {
        var fluid = Parse(WaterTable.Recipe + "[fluid.critical]\nT = \"500 K\"\nscale = \"IPTS-68\"\np = \"2 atm\"\nrho = \"18.01528 kg/m3\"").Options;

        Assert.Equal(500 - 0.040441, fluid.CriticalPoint.Temperature, 1e-6); // NIST's test value, to its last digit
        Assert.Equal(202_650, fluid.CriticalPoint.Pressure.Value, 1e-9);
        Assert.Equal(1000, fluid.CriticalPoint.Density.Value, 1e-9);
    }

    [Theory]
    [InlineData("id = [2, \"7\"]", new[] { 2, 7 })]
    [InlineData("line = 4", new[] { 3 })]
    [InlineData("source = \"a.csv\"\nrun = 2", new[] { 6, 7, 8, 9, 10 })]
    [InlineData("T_min = \"28.85 C\"\nT_max = \"306 K\"", new[] { 2, 3, 4 })]
    [InlineData("kind = \"psat\"\np_max = \"4.2 kPa\"", new[] { 1, 2 })]
    public void Excluded_rows_keep_their_reason_and_leave_fit_and_statistics(string filter, int[] ids)
    {
        var study = Fit($"[[exclude]]\n{filter}\nreason = \"leak\"", WaterTable.Csv(factorOfId: id => ids.Contains(id) ? 1.01 : 1));

        Assert.Equal(ids, study.Rows.Where(entry => entry is { Use: RowUse.Excluded, Exclusion: "leak" }).Select(entry => int.Parse(entry.Row.Id, null)));
        var line = Assert.Single(study.Models[0].BySource);
        Assert.Equal(30 - ids.Length, line.Count);
        Assert.InRange(line.Max, 0.01, 0.02); // the table's own 0.01 %, and nothing of the spoiled rows' 1 %
    }

    [Fact]
    public void An_id_that_two_sources_share_needs_its_source()
    {
        folder.Write("b.csv", WaterTable.Csv(first: 301));

        var error = Assert.Throws<InputException>(() => Fit("[[data]]\nfile = \"b.csv\"\n[[exclude]]\nid = 3\nreason = \"r\""));

        Assert.Contains("rows of a and b", error.Cause);
    }

    [Theory]
    [InlineData("fit = false", 0, 1.0)]
    [InlineData("weight = 1", 30, 0.5)]
    [InlineData("weight = 3", 30, 0.25)]
    public void A_file_pulls_the_fit_by_its_weight(string use, int fitted, double bias)
    {
        folder.Write("b.csv", WaterTable.Csv(factorOfId: _ => 1.01));

        var line = Fit($"[[data]]\nfile = \"b.csv\"\n{use}").Models[0].BySource[1];

        Assert.Equal(fitted, line.Fitted);
        Assert.Equal(bias, line.Bias, 0.011); // the weighted mean of two parallel lines, to second order in their 1 %
    }

    [Fact]
    public void Reader_options_and_subsets_reach_their_rows()
    {
        folder.Write("b.txt", "Temp;Druck;Serie\n50,0;92,5;x\n60,0;149,4;y\n");

        var study = Fit("""
            [[data]]
            file = "b.txt"
            name = "Old"
            kind = "psat"
            derived = true
            fit = false
            columns = { Temp = "T/C", Druck = "p/mmHg" }
            where = { Serie = "y" }
            uncertainty = { p = "1 %" }
            coverage = 2
            [[statistics]]
            name = "warm"
            T_min = "330 K"
            """);

        var row = study.Rows[^1].Row;
        Assert.Equal(("Old", MeasurementKind.VaporPressure, 333.15, 31), (row.Source.Name, row.Kind, row.Temperature.Value, study.Rows.Count));
        Assert.Equal(0.005 * row.Value, row.Uncertainty.Value, 1e-9);
        Assert.Equal([(false, 15), (true, 1)], study.Models[0].BySubset.Select(line => (line.Group.Derived, line.Count)));
    }

    [Fact]
    public void Line_ends_and_byte_order_marks_do_not_change_a_recipe()
    {
        string path = WaterTable.WriteRecipe(folder);
        File.WriteAllText(path, WaterTable.Recipe.Replace("\n", "\r\n"), Encoding.Unicode);

        Assert.Equal(WaterTable.Recipe, Recipe.Load(folder.Root).Text);
    }

    [Theory]
    [InlineData("x = ", "[", 100_000)]
    [InlineData("x = ", "{a=", 100_000)]
    [InlineData("a", ".a", 100_000)]
    [InlineData("#", "#", 1_000_000)]
    public void A_recipe_past_the_limits_is_refused(string start, string repeated, int count) =>
        Assert.Throws<InputException>(() => Recipe.Load(folder.Write("fit.toml", start + string.Concat(Enumerable.Repeat(repeated, count)) + " = 1")));

    [Fact]
    public void A_mutated_recipe_is_read_or_refused_clearly()
    {
        string path = Paths.Repository("tests/Orthobar.Cli.Tests/Fixtures/format-1/fit.toml");
        string text = string.Join('\n', File.ReadLines(path).Where(line => !line.StartsWith('#')));
        string[] pieces =
            ["", "\n", "\"", "[", "]", "[[", "{", "}", ".", ",", "=", "-", "0", "1e999",
                "99999999999999999999", "inf", "true", "[]", "{}", "\\u0000", "\0", "'''", "é"];
        var edit = Gen.Select(Gen.Int[0, text.Length], Gen.Int[0, 6], Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]));
        var random = new PCG(1, 1);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            string mutant = edit.Array[1, 2].Generate(random, null, out _).Aggregate(text, Splice);
            var error = Record.Exception(() => Recipe.Parse(mutant, path));
            Assert.True(
                error is null || (error is InputException refusal && refusal.Place.StartsWith(path, StringComparison.Ordinal)), $"{error}\n{mutant}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 2999);

        static string Splice(string text, (int At, int Cut, string Piece) edit) =>
            text[..Math.Min(edit.At, text.Length)] + edit.Piece + text[Math.Min(edit.At + edit.Cut, text.Length)..];
    }

    private Recipe Parse(string text) => Recipe.Parse(text, WaterTable.WriteRecipe(folder));

    private Study Fit(string more, string csv = null) => Recipe.Load(WaterTable.WriteRecipe(folder, more, csv)).Fit();
}
