using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Tests;

/// <summary>The shipped MBWR recipe against the accuracy that it is meant to reach, in percent.</summary>
public sealed class ParahydrogenMbwrTests
{
    private const string Measured = "weber-1975-pvt";

    private static readonly Recipe Shipped = Recipe.Load(Paths.Repository("fits/parahydrogen-mbwr"));
    private static readonly Lazy<Study> Fitted = new(() => Shipped.Fit());

    private static Study Study => Fitted.Value;

    /// <summary>The MBWR's terms are fixed, so a fold that starts from nothing must end near one that keeps them.</summary>
    [Fact]
    public void Folds_that_start_anew_agree_with_those_that_keep_the_terms()
    {
        var anew = (Shipped with { Validation = Shipped.Validation with { KeepTerms = false } }).Fit().Validation;

        double kept = Assert.Single(Study.Validation.Predictions.BySource).Aad;
        Assert.Equal(kept, Assert.Single(anew.Predictions.BySource).Aad, 0.1 * kept);
    }

    [Theory]
    [InlineData(Measured, 363, 0.050)]
    [InlineData("weber-1975-isobars-cv", 2535, 0.80)]
    [InlineData("weber-1975-isobars-cp", 2563, 0.65)]
    [InlineData("weber-1975-isobars-w", 2571, 0.83)]
    public void Each_source_is_met(string source, int rows, double most)
    {
        var line = Study.Models[0].BySource.Single(each => each.Group.Name == source);

        Assert.Equal((rows, 0), (line.Count, line.Unanswered));
        Assert.InRange(line.Aad, 0, most);
    }

    [Fact]
    public void Runs_that_are_left_out_are_predicted()
    {
        var line = Assert.Single(Study.Validation.Predictions.BySource);

        Assert.Equal((5, 363), (Study.Validation.Folds.Count, line.Count));
        Assert.InRange(line.Aad, Study.Models[0].BySource[0].Aad, 0.060);
    }

    [Theory]
    [InlineData(MeasurementKind.VaporPressure, 33, 0.10)]
    [InlineData(MeasurementKind.LiquidDensity, 24, 0.06)]
    public void Equal_Gibbs_energy_gives_the_saturation_line(MeasurementKind kind, int rows, double most)
    {
        var line = Study.Models[0].PooledSubsets().Single(each => each.Group.Kind == kind);

        Assert.Equal(rows, line.Count);
        Assert.InRange(line.Aad, 0, most);
    }

    /// <summary>The published equation's figures were worked out apart from this code, from the same tables.</summary>
    [Fact]
    public void The_published_equation_shows_its_known_deviations()
    {
        Assert.Equal(0.102, Study.Models[1].BySource[0].Aad, 0.001);
        Assert.All(Study.Models[1].PooledSubsets(), line => Assert.Equal(0.122, line.Aad, 0.001));
    }

    [Theory]
    [InlineData("Vapor pressure on IPTS-68", 0.0130)]
    [InlineData("Saturated liquid density", 0.022)]
    [InlineData("Saturated vapor density", 0.069)]
    public void The_saturation_equations_are_no_worse_than_the_published_ones(string step, double published)
    {
        double[] rms = [.. Study.Steps.Single(each => each.Title == step).Comparisons.Select(each => each.Pooled().Single().Rms)];

        Assert.Equal(published, rms[1], 0.0005);
        Assert.InRange(rms[0], 0, published);
    }

    [Fact]
    public void The_critical_region_comes_out_as_in_the_report()
    {
        double Value(string step, string name) =>
            Study.Steps.Single(each => each.Title.StartsWith(step, StringComparison.Ordinal)).Parameters.Single(each => each.Name == name).Value;

        Assert.Equal(4, Study.Steps[0].Parameters.Count);
        Assert.InRange(Value("Rectilinear", "rhoc") * 2.01588e-6, 0.03122, 0.03142); // section 3.3's bounds, in g/cm³
        Assert.InRange(TemperatureScales.FromIts90(Value("Critical", "Tc"), TemperatureScale.Ipts68), 32.933, 32.95); // the span of its estimates
    }

    /// <summary>Another processor's rounding moves the coefficients, but the surface by far less than the data's precision of 0.02 %.</summary>
    [Fact]
    public void The_shipped_model_is_what_the_recipe_gives()
    {
        var shipped = ModelFile.Load(Paths.Repository("fits/parahydrogen-mbwr/model.json"));

        Assert.Equal(Shipped.Text, shipped.Provenance.Recipe);
        Assert.Equal(Study.Model.Provenance.Data, shipped.Provenance.Data);
        Assert.InRange(LargestDifference(shipped, Study.Model), 0, 0.002);
        Assert.All(Study.Surface.Checks, check => Assert.True(check.Passed, check.Detail));
    }

    [Fact]
    public void Point_2206_is_flagged_when_it_is_put_back()
    {
        var study = (Robust("cauchy") with { Exclusions = [Shipped.Exclusions[1]] }).Fit();

        var worst = study.Suspects[0].Row;
        Assert.StartsWith("2206,", File.ReadLines(worst.Source.Path).ElementAt(worst.Line - 1));
        Assert.Contains(Screening.Suspects([study.Steps[^1]], study.Models[0]), bySurfaceAlone => bySurfaceAlone.Row == worst);
    }

    [Theory]
    [InlineData("huber")]
    [InlineData("cauchy")]
    public void Wrong_digits_in_a_twentieth_of_the_rows_barely_move_a_robust_fit(string loss)
    {
        using var folder = new TempFolder();
        var random = new Random(1);
        var recipe = Robust(loss);
        DataInput Spoiled(DataInput file) => file.Path.EndsWith("pvt.csv", StringComparison.Ordinal)
            ? file with { Path = folder.Write(Path.GetFileName(file.Path), string.Join('\n', WithWrongDigits(File.ReadAllLines(file.Path), random))) }
            : file;

        var spoiled = (recipe with { Data = [.. recipe.Data.Select(Spoiled)] }).Fit();

        Assert.InRange(spoiled.Models[0].BySource[0].Max, 1, double.MaxValue);
        Assert.InRange(LargestDifference(spoiled.Model, recipe.Fit().Model), 0, 0.02);
    }

    /// <summary>In every twentieth row, changes one of the second to fourth digits of the density, volume or Z.</summary>
    private static string[] WithWrongDigits(string[] lines, Random random)
    {
        int header = Array.FindIndex(lines, line => !line.StartsWith('#'));
        int column = Array.FindLastIndex(lines[header].Split(','), name => name.Split('/')[0] is "rho" or "v" or "Z");
        int[] rows = [.. Enumerable.Range(header + 1, lines.Length - header - 1).Where(row => lines[row].Split(',')[column].Count(char.IsDigit) >= 4)];
        random.Shuffle(rows);
        foreach (int row in rows[..((rows.Length + 19) / 20)])
        {
            string[] cells = lines[row].Split(',');
            char[] number = [.. cells[column]];
            int place = Enumerable.Range(0, number.Length).Where(i => char.IsDigit(number[i])).ElementAt(random.Next(1, 4));
            number[place] = (char)('0' + (number[place] - '0' + random.Next(1, 10)) % 10);
            cells[column] = new string(number);
            lines[row] = string.Join(',', cells);
        }

        return lines;
    }

    private static Recipe Robust(string loss)
    {
        var recipe = Recipe.Parse(Shipped.Text.Replace("loss = \"squares\"", $"loss = \"{loss}\""), Shipped.Place);
        return recipe with
        {
            Data = [.. recipe.Data.Where(file => file.Fitted is null)],
            Steps = [.. recipe.Steps.Where(step => step.Kind.Key != "isotherms")],
            References = [],
            Validation = null,
        };
    }

    /// <summary>In percent of density, over the states of Weber's measurements.</summary>
    private static double LargestDifference(ModelFile one, ModelFile other)
    {
        Measurement[] rows = [.. Study.Rows.Select(entry => entry.Row).Where(row => row.Source.Name == Measured)];
        return new Predictor(one, extrapolate: true).CalculateAll(rows)
            .Zip(new Predictor(other, extrapolate: true).CalculateAll(rows), (a, b) => 100 * Math.Abs(a.Value / b.Value - 1))
            .Max();
    }
}
