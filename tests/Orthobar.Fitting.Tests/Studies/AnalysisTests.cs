using MathNet.Numerics.Distributions;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Tests.Studies;

public sealed class AnalysisTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(9)]
    [InlineData(30)]
    public void A_wrong_row_is_the_only_suspect_and_is_named_by_its_line(int rows)
    {
        var suspect = Assert.Single(Fit(csv: WaterTable.Csv(rows, id => id == 7 ? 1.01 : 1)).Suspects);

        Assert.Equal((8, "a.csv"), (suspect.Row.Line, Path.GetFileName(suspect.Row.Source.Path)));
        Assert.InRange(suspect.Deviation, 0.7, 1); // its 1 %, less its own pull on the fit
    }

    [Fact]
    public void Sound_data_are_seldom_accused()
    {
        var random = new Random(1);

        int accused = Enumerable.Range(0, 100)
            .Select(_ => Fit(csv: WaterTable.Csv(60, _ => 1 + Normal.Sample(random, 0, 0.002))))
            .Count(study => study.Suspects.Count + study.Offsets.Count > 0);

        Assert.InRange(accused, 0, 12); // 5 are expected; more than 12 has a chance of 0.002
    }

    [Fact]
    public void An_added_file_is_shown_before_and_after_and_its_offset_is_named()
    {
        string added = folder.Write("new.csv", WaterTable.Csv(10, _ => 1.003, first: 321));

        var study = Fit(added: [added]);

        var offset = study.Offsets[0];
        Assert.Equal(("new", "before"), (offset.Group.Name, offset.Model));
        Assert.Equal(0.3, offset.Size, 0.011); // the table's scatter
        Assert.Equal(0, study.Change.Before.BySource[0].Bias, 0.001);
        Assert.InRange(study.Models[0].BySource[1].Bias, 0.05, 0.25);
        Assert.Contains(study.Change.Influential, row => row.Row.Source.Name == "new");
        Assert.StartsWith("new states no uncertainty", Assert.Single(study.Warnings));
        Assert.Equal(["a.csv", "new.csv"], study.Model.Provenance.Data.Select(file => file.File));
    }

    [Fact]
    public void An_added_file_that_no_fit_takes_is_warned_of()
    {
        string recipe = WaterTable.WriteRecipe(folder);
        File.WriteAllText(recipe, WaterTable.Recipe.Replace("[[data]]", "rows = { source = \"a\" }\n[[data]]"));

        var study = Recipe.Load(recipe).Fit([folder.Write("more/a.csv", WaterTable.Csv(10, first: 321))]);

        Assert.Equal([("a", 30), ("a (2)", 0)], study.Models[0].BySource.Select(line => (line.Group.Name, line.Fitted)));
        Assert.StartsWith("a (2): no fit", Assert.Single(study.Warnings));
    }

    [Fact]
    public void A_file_that_the_recipe_has_is_not_added_again() =>
        Assert.Contains("would count twice", Assert.Throws<InputException>(() => Fit(added: [folder.Write("copy.csv", WaterTable.Csv())])).Message);

    [Fact]
    public void A_source_that_is_left_out_has_no_pull_on_its_prediction()
    {
        folder.Write("b.csv", WaterTable.Csv(factorOfId: _ => 1.01));

        var validation = Fit("[[data]]\nfile = \"b.csv\"\n[validation]\nby = \"source\"").Validation;

        Assert.Equal("each source left out in turn", validation.Method);
        Assert.Equal([-1, 1 / 1.01], validation.Predictions.BySource.Select(line => line.Bias), (a, b) => Math.Abs(a - b) < 0.001);
    }

    [Fact]
    public void Folds_hold_whole_runs_and_every_row_once()
    {
        var validation = Fit("[validation]\nby = \"run\"\nfolds = 4").Validation;

        Assert.Equal(["a, run 1", "a, run 5"], validation.Folds[0].LeftOut);
        Assert.Equal([10, 10, 5, 5], validation.Folds.Select(fold => fold.Rows));
        Assert.Equal(Enumerable.Range(2, 30), validation.Predictions.Deviations.Select(each => each.Row.Line).Order());
    }

    [Fact]
    public void A_fold_that_cannot_be_fitted_is_reported_and_the_others_stand()
    {
        folder.Write("b.csv", WaterTable.Csv(2, first: 311));

        var validation = Fit("[[data]]\nfile = \"b.csv\"\n[validation]\nby = \"source\"").Validation;

        Assert.Contains("too few rows", validation.Folds[0].Failure);
        Assert.Equal([(0, 30), (2, 0)], validation.Predictions.BySource.Select(line => (line.Count, line.Unanswered)));
    }

    private Study Fit(string more = "", string csv = null, string[] added = null) =>
        Recipe.Load(WaterTable.WriteRecipe(folder, more, csv)).Fit(added);
}
