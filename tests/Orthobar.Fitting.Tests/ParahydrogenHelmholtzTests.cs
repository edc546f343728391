using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Studies;
using Orthobar.Helmholtz;

namespace Orthobar.Fitting.Tests;

/// <summary>The recipe of the built-in parahydrogen, and the built-in itself, against the accuracy that they are meant to reach, in percent.</summary>
public sealed class ParahydrogenHelmholtzTests
{
    private static readonly Recipe Shipped = Recipe.Load(Paths.Repository("fits/parahydrogen"));
    private static readonly ModelFile BuiltIn = ModelFile.Load("parahydrogen");

    /// <summary>The recipe's five further searches take minutes, so unless this is set the folds keep the terms.</summary>
    private static readonly bool InFull = Environment.GetEnvironmentVariable("ORTHOBAR_LONG_TESTS") is not null;

    private static readonly Lazy<Study> Fitted = new(() =>
        (InFull ? Shipped : Recipe.Parse(Shipped.Text.Replace("terms = \"anew\"", "terms = \"kept\""), Shipped.Place)).Fit());

    private static Study Study => Fitted.Value;

    /// <summary>Both are tested, since another processor's rounding can lead the search to other terms.</summary>
    [Theory]
    [InlineData("weber-1975-pvt", MeasurementKind.Pvt, 363, 0.030)]
    [InlineData("weber-1975-isobars-cv", MeasurementKind.Cv, 2535, 0.45)]
    [InlineData("weber-1962-vapor-pressure", MeasurementKind.VaporPressure, 45, 0.05)]
    public void Each_source_is_met(string source, MeasurementKind kind, int count, double most)
    {
        Measurement[] rows = [.. Study.Rows.Where(entry =>
            entry.Use == RowUse.Fitted && entry.Row.Source.Name == source && entry.Row.Kind == kind).Select(entry => entry.Row)];

        Assert.Equal(count, rows.Length);
        Assert.All(new[] { Study.Model, BuiltIn }, model =>
        {
            var answers = new Predictor(model).CalculateAll(rows);
            Assert.All(answers, answer => Assert.Null(answer.Reason));
            Assert.InRange(rows.Zip(answers, (row, answer) => 100 * Math.Abs(1 - answer.Value / row.Value)).Average(), 0, most);
        });
    }

    [Fact]
    public void Runs_that_are_left_out_are_predicted()
    {
        var line = Assert.Single(Study.Validation.Predictions.BySource);

        Assert.Contains("terms = \"anew\"", Shipped.Text);
        Assert.Equal((5, 363), (Study.Validation.Folds.Count, line.Count));
        Assert.InRange(line.Aad, 0, 0.040);
    }

    [Fact]
    public void The_equation_is_short_and_of_sound_shape()
    {
        Assert.All(new[] { Study.Model, BuiltIn }, model => Assert.InRange(((HelmholtzEquation)model.Equation).Residual.Count, 1, 20));
        Assert.All(Study.Surface.Checks, check => Assert.True(check.Passed, check.Detail));
    }

    [Fact]
    public void The_built_in_comes_from_this_recipe_and_these_data()
    {
        Assert.Equal(Shipped.Text, BuiltIn.Provenance.Recipe);
        Assert.Equal(Study.Model.Provenance.Data, BuiltIn.Provenance.Data);
    }
}
