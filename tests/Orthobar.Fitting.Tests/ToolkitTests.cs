using System.Globalization;
using System.Text.Json.Nodes;
using Orthobar.Data;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Tests;

/// <summary>
/// Fits, comparisons and exports as a program asks for them. The tool's tests make a wide-range fit so.
/// </summary>
public sealed class ToolkitTests
{
    private static readonly FitOptions Water = new() { Name = "water" };
    private static readonly Fluid Hydrogen = Fluid.Load("parahydrogen");
    private static readonly Measurement[] Pressures = Boiling("ours", 1);

    public static TheoryData<Func<object>, string> Faults => new()
    {
        { () => new FitOptions { MolarMass = 44.096 }, "FitOptions.MolarMass: the molar mass must be from" },
        { () => new FitOptions { Formula = " " }, "FitOptions.Formula: the text is empty" },
        { () => new FitOptions { CriticalTemperature = double.NaN }, "FitOptions.CriticalTemperature" },
        { () => new FitOptions { MaxTerms = 3 }, "FitOptions.MaxTerms: the number must be from 4 to 100" },
        { () => new FitOptions { Loss = (Loss)9 }, "FitOptions.Loss" },
        { () => Weighted("ours", 0), "FitOptions.SourceWeights: a weight must be" },
        { () => EquationFit.Run(Pressures, Weighted("our", 2)), "did you mean 'ours'?" },
        { () => EquationFit.Run(Pressures, Water with { CriticalPressure = 22e6 }), "FitOptions.CriticalTemperature" },
        { () => EquationFit.Run(Pressures, Water with { Form = SurfaceForm.Mbwr, MaxTerms = 9 }), "32 fixed terms" },
        {
            () => EquationFit.Run(Pressures, Water with { Form = SurfaceForm.Helmholtz }),
            "too few rows for a wide-range"
        },
        { () => EquationFit.Run(Pressures, new() { Form = SurfaceForm.Helmholtz }), "needs the molar mass" },
        { () => EquationFit.Run([], Water), "rows: there are no measurements" },
        { () => EquationFit.Run(Pressures[..2], Water), "Nor a smaller one" },
        { () => EquationFit.Run([.. Pressures, null], Water), "rows[30]: the row is null" },
        {
            () => EquationFit.Run([Pressures[0] with { Value = 1 }], Water),
            "rows[0]: the value is a pressure, so Pressure"
        },
        { () => ModelComparison.Run([], Pressures), "models: there is no model" },
        { () => ModelComparison.Run([Hydrogen], [Pressures[0] with { Temperature = null }]), "needs a temperature" },
        { () => ModelExport.Create(Fluid.Load("sodium"), ExportFormat.Refprop), "only MBWR and Helmholtz" },
        { () => ModelExport.Create(Hydrogen.WithOrthoFraction(0.75), ExportFormat.Orthobar), "another ortho fraction" },
        { () => ModelExport.Create(Hydrogen, ExportFormat.CoolProp, ""), "name: the name is empty" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_bad_argument_is_named(Func<object> call, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(call).Message);

    [Fact]
    public void Vapor_pressures_alone_get_their_own_equation_and_a_warning()
    {
        var fit = EquationFit.Run(Pressures, Water);

        Assert.Equal(("Vapor pressure", true), (Assert.Single(fit.Equations).Title, fit.Converged));
        Assert.Contains("cannot support a wide-range equation", Assert.Single(fit.Warnings));
        Assert.Equal(
            1, fit.Fluid.Ancillaries.VaporPressure.Value(333) / WaterTable.Pressure(333), 1e-4); // the rows' scatter
        Assert.Equal(0.01, fit.Statistics[VaporPressure].Aad, 0.001);
        Assert.Equal(Enumerable.Range(1, 30), fit.Deviations.Rows.Select(each => each.Row.Line));
    }

    [Fact]
    public void A_source_pulls_the_fit_by_its_weight()
    {
        var fit = EquationFit.Run([.. Pressures, .. Boiling("theirs", 1.01)], Weighted("theirs", 3));

        // The weighted mean of two parallel lines, to second order in their 1 %.
        Assert.Equal(0.25, fit.Deviations.BySource.Single(line => line.Source == "theirs").Bias, 0.011);
    }

    [Fact]
    public void Two_files_of_one_name_stay_two_sources()
    {
        using var folder = new TempFolder();
        string[] files =
            [folder.Write("a.csv", WaterTable.Csv()), folder.Write("more/a.csv", WaterTable.Csv(first: 301))];

        var fit = EquationFit.Run(files.SelectMany(file => DataReader.Read(file).Measurements), Water);

        Assert.Equal(["a", "a (2)"], fit.Deviations.BySource.Select(line => line.Source));
    }

    [Fact]
    public void A_recipe_gives_the_same_typed_results()
    {
        using var folder = new TempFolder();

        FitResult fit = RecipeFit.Run(WaterTable.WriteRecipe(folder));

        var equation = Assert.Single(fit.Equations);
        var a = equation.Parameters.Single(parameter => parameter.Name == "A");
        Assert.Equal(WaterTable.A, a.Value, 3 * a.StandardError.Value);
        Assert.Equal(a.StandardError.Value, equation.Covariance.StandardErrorOf(
            [.. equation.Covariance.Parameters.Select(each => each == a ? 1.0 : 0)]), 1e-15);
        Assert.Equal((true, 30), (fit.Converged, fit.Statistics[VaporPressure].Count));
    }

    [Fact]
    public void A_callers_decimal_comma_changes_no_file()
    {
        string[] Outputs()
        {
            using var folder = new TempFolder();
            EquationFit.Run(
                Pressures, Water with { CriticalTemperature = 647.096, CriticalPressure = 22.064e6 }).Save(folder.Root);
            ModelExport.Create(Hydrogen, ExportFormat.Refprop).Save(folder.PathOf("hydrogen.fld"));
            return [.. Directory.GetFiles(folder.Root).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        }

        var (before, expected) = (CultureInfo.CurrentCulture, Outputs());
        var comma = (CultureInfo)before.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = comma;
        try
        {
            Assert.Equal(expected, Outputs());
            Assert.Same(comma, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_comparison_gives_each_row_its_deviation_or_the_reason(bool extrapolate)
    {
        Measurement High(double t) =>
            Measurement.Density(
                t, 1e6, Hydrogen.WithExtrapolation().AtPressureTemperature(1e6, t).Density / 0.98, "ours");

        var comparison = ModelComparison.Run(
            [Hydrogen, Hydrogen], [High(25), High(1.2 * Hydrogen.MaxTemperature)], new() { Extrapolate = extrapolate });

        var (inside, outside) = (comparison.Models[1].Rows[0], comparison.Models[1].Rows[1]);
        Assert.Equal(["parahydrogen", "parahydrogen (2)"], comparison.Models.Select(model => model.Name));
        Assert.Equal(2, inside.Deviation.Value, 1e-8);
        Assert.Equal((extrapolate, extrapolate), (outside.Deviation is not null, outside.Reason is null));
        Assert.Equal(extrapolate ? 0 : 1, comparison.Models[0].Statistics[Pvt].Unanswered);
        Assert.Equal("ours", (string)JsonNode.Parse(comparison.ToSummaryJson())["sources"][0]["name"]);
    }

    [Fact]
    public void An_export_says_so_where_it_cannot_keep_a_chosen_reference_state()
    {
        var shifted = Hydrogen.WithReferenceState(Hydrogen.AtPressureTemperature(1e5, 300), 1, 1);
        var sodium = Fluid.Load("sodium").WithReferenceState(ReferenceState.NormalBoilingPoint);

        Assert.Empty(ModelExport.Create(shifted, ExportFormat.Orthobar).Warnings);
        Assert.Contains("own zeros", Assert.Single(ModelExport.Create(sodium, ExportFormat.Orthobar).Warnings));
    }

    [Fact]
    public void A_fit_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            EquationFit.Run(Pressures, Water, new CancellationToken(canceled: true)));

    private static FitOptions Weighted(string source, double weight) =>
        Water with { SourceWeights = new Dictionary<string, double> { [source] = weight } };

    /// <summary>They lie 0.01 % above and below in turn.</summary>
    private static Measurement[] Boiling(string source, double factor) =>
    [
        .. from i in Enumerable.Range(0, 30)
           let t = 300 + 2 * i
           select Measurement.AtTemperature(
               VaporPressure, t, factor * WaterTable.Pressure(t) * (i % 2 == 0 ? 1.0001 : 0.9999), source),
    ];
}
