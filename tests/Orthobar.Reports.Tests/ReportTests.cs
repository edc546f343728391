using System.Text;
using CsCheck;
using Orthobar.Data;
using Orthobar.Fitting;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Sections;

namespace Orthobar.Reports.Tests;

public class ReportTests
{
    /// <summary>The published model, dressed as a fit of the rows.</summary>
    private static Study AsFit(Measurement[] rows, int models = 1)
    {
        var study = Studies.Of(rows, models, RowUse.Fitted);
        FittedRow[] fitted = [.. rows.Select((row, i) => new FittedRow(row, row.Uncertainty ?? 1, Math.Sin(i), 0.01, 0.001, 1))];
        var surface = new StepResult
        {
            Title = "MBWR",
            Model = Studies.Model.File,
            Surface = new(Studies.Model.File, Checkpoint: null, Posterior: null),
            Rows = rows,
            Diagnostics = fitted,
            Weights = [new(rows[0].Source.Name, rows[0].Kind, rows.Length, 10, 0.05, 0.08, 1)],
            Checks = [new("rising pressure", false, "turns over at 50 mol/L")],
        };
        return study with { Model = surface.Model, Steps = [surface] };
    }

    [Fact]
    public void A_heat_of_vaporization_is_placed_on_the_saturation_line_and_plotted_against_temperature()
    {
        var source = Studies.Source("Calorimetry");
        (double T, double Percent)[] made = [(16, 0.3), (20.271, -0.1), (28, 0.2)];
        var kind = MeasurementKind.HeatOfVaporization;
        var rows = made.Select(at => Studies.Row(source, 1, kind, at.T, null, at.Percent));
        var document = Report.Compose(Studies.Of([.. rows]));
        IEnumerable<Point> PointsOf(string name) =>
            document.Named<Illustration>(name).Figure.Panels[0].Markers.SelectMany(series => series.Points);

        Assert.Equal(made, PointsOf("heat-of-vaporization").Select(point => (point.X, Math.Round(point.Y, 9))).Order());

        // Parahydrogen boils under 1 atm at 20.271 K, which the model of 1975 meets to a few millikelvin.
        var boiling = PointsOf("data").Single(point => point.X == 20.271);
        Assert.Equal(0.101325, boiling.Y, 3e-4);
    }

    [Fact]
    public void The_conclusion_and_the_plots_come_first_and_the_findings_name_limits_suspects_and_offsets()
    {
        var rows = Studies.Densities(60, 2);
        var document = Report.Compose(AsFit(rows) with
        {
            Suspects = [new(rows[3], -1.234, -8.7, "MBWR")],
            Offsets = [new(new("Author 0", MeasurementKind.Pvt, false), 30, 0.25, 0.01)],
        });

        Assert.Equal(["Conclusion", "Deviations"], document.Sections.TakeWhile(section => section.IsOpen).Select(section => section.Title));
        Assert.DoesNotContain(document.Sections.Skip(2), section => section.IsOpen);
        Assert.Equal("density", Assert.Single(document.Sections[1].Passages.OfType<Exhibit>()).Name);
        Assert.All(
            ["Benedict-Webb-Rubin equation for parahydrogen was fitted to 60 points from 2 sources", "turns over at 50 mol/L", "1 suspect point"],
            words => Assert.Contains(words, document.Conclusion(), StringComparison.Ordinal));
        Assert.All(
            [
                "turns over at 50 mol/L",
                "Where there are no data",
                "no measured ones were fitted",
                "Author 1.csv, line 5: its density is off by −1.2 %, or 8.7 standard deviations",
                "Author 0: its density lies steadily 0.25 % above the fit",
            ],
            sentence => Assert.Contains(sentence, document.Findings(), StringComparison.Ordinal));
    }

    [Fact]
    public void The_pressure_form_gives_back_the_published_equation()
    {
        var table = Report.Compose(AsFit(Studies.Densities(5, 1))).Named<Table>("coefficients-pressure-form");
        const double Rho = 30, T = 50, Gamma = 0.0041;
        double pressure = Rho * T * Studies.Model.File.GasConstant / 1000 + table.Rows.Sum(row =>
            row[1].Value.Value * Math.Pow(Rho, row[3].Value.Value) * Math.Pow(T, row[4].Value.Value)
            * (row[0].Value >= 20 ? Math.Exp(-Gamma * Rho * Rho) : 1));

        // The terms cancel by about six digits.
        Assert.Equal(Studies.Model.Fluid.AtTemperatureDensity(T, 1000 * Rho).Pressure / 1e6, pressure, 1e-7);
        Assert.Contains("γ = 0.0041 ", table.Caption.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_family_is_printed_with_its_formula_and_its_own_columns()
    {
        var study = AsFit(Studies.Densities(5, 1));
        var equation = (HelmholtzEquation)MadeUpFluid.File.Equation;

        var section = new EquationSection(MadeUpFluid.File, equation, study.Steps[0]);
        var passages = section.Build().Passages;

        var table = passages.OfType<Table>().Single(table => table.Name == "coefficients");
        double? Cell(int term, string symbol) =>
            table.Rows[term - 1][table.Columns.Select(column => $"{column.Heading}").ToList().IndexOf(symbol)].Value;
        double?[] cells = [Cell(5, "g"), Cell(8, "m"), Cell(9, "h"), Cell(10, "b"), Cell(12, "D")];
        Assert.Equal([0.4, 1.7, -2, 1.25, 600], cells);
        Assert.Null(Cell(12, "d"));
        string[] formulas = [.. passages.OfType<Formula>().Select(formula => $"{formula.Text}")];
        Assert.Contains("α_i = n τ^t δ^d, for i = 1–3", formulas);
        Assert.Contains("α_i = n τ^t δ^d exp(-δ^l - τ^m), for i = 8", formulas);
        Assert.Contains(formulas, formula => formula.Contains("a_4τ ln τ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(10_000, false)]
    [InlineData(18_000, true)]
    public void The_page_stays_under_five_megabytes_and_says_when_it_thins(int count, bool thinned)
    {
        var study = AsFit(Studies.Densities(count, 25), models: 2);
        string html = (study with { Validation = new("5 folds", [], Studies.Of([.. study.Rows.Select(row => row.Row)]).Models[0]) }).Html();

        Assert.InRange(Encoding.UTF8.GetByteCount(html), 1, 5_000_000);
        Assert.Equal(thinned, html.Contains($"of the {count} points", StringComparison.Ordinal));
    }

    [Fact]
    public void Four_hundred_sources_get_a_short_legend_and_a_whole_folded_table()
    {
        string html = Studies.Of(Studies.Densities(1200, 400)).Html();
        string Part(string id, string end) => html.Split($"id=\"{id}\"")[1].Split(end)[0];

        Assert.InRange(Encoding.UTF8.GetByteCount(html), 1, 5_000_000);
        Assert.InRange(Part("figure-density", "</figure>").Split(">Author ").Length - 1, 10, 30);
        Assert.Contains("smaller sources", Part("figure-density", "</figure>"));
        Assert.Contains("<summary>Show its 400 rows</summary>", Part("table-statistics", "</table>"));
        Assert.Contains("Author 399", Part("table-statistics", "</table>"));
    }

    [Fact]
    public void Added_data_are_shown_before_and_after_with_maps_of_the_shift()
    {
        var study = AsFit(Studies.Densities(40, 2));
        var before = new Comparison("before", study.Rows, [.. study.Rows.Select(row => (Answer)(0.99 * row.Row.Value))]);
        Shift[] shifts = [new(50, 1e6, 0.01, 0.1, -0.5), new(50, 1e7, 0.01, 0.1, 0.2), new(200, 1e6, 0.02, 0.1, 0.2), new(200, 1e7, -0.3, 0.1, 0.2)];
        var document = Report.Compose(study with { Change = new([study.Sources[1]], before, shifts, [study.Surface.Diagnostics[0]]) });

        Assert.Contains(
            "Author 1, density (20 points): AAD 1.0 % and bias 1.0 % from the equation before",
            document.Findings(),
            StringComparison.Ordinal);
        Assert.Contains("most, by −0.30 %, at 200 K and 10 MPa", document.Findings(), StringComparison.Ordinal);
        var map = document.Named<Illustration>("shift-density").Figure;
        Assert.Equal(map.Colors.ColorOf(-0.3), map.Panels[0].Cells.Single(cell => cell is { Right: 200, Top: 10 }).Color);
        Assert.Equal(2, document.Named<Table>("influence").Rows.Single()[2].Value);
    }

    [Fact]
    public void A_step_brings_its_own_tables_and_curves_and_each_is_saved_under_its_own_name()
    {
        var source = Studies.Source("Author");
        Measurement[] rows = [.. Enumerable.Range(15, 10).Select(t => Studies.Row(source, t, MeasurementKind.VaporPressure, t, null, 0))];
        var step = new StepResult
        {
            Title = "../Curve",
            Rows = rows,
            Parameters = [new Parameter("A", 1.5, 0.1), new Parameter("B", 2, null)],
            Comparisons = [new("fit", [.. rows.Select(row => new StudyRow(row, RowUse.Fitted))], [.. rows.Select(row => (Answer)(0.999 * row.Value))])],
            Tables = [new("Orders", ["terms", "s", "verdict"], [[3, 0.25, "kept"], [4, null, null]])],
            Charts = [new("Slope", "T/K", "y", [new("points", [(1, 2), (2, 3)]), new("line", [(1, 2), (2, 3)], Line: true)])],
        };
        var files = Report.Extras(Studies.Of(rows, models: 0, RowUse.Fitted) with { Steps = [step, step] }).ToDictionary();

        Assert.Equal("terms,s,verdict\n3,0.25,kept\n4,,\n", Encoding.UTF8.GetString(files["tables/curve-orders-2.csv"]));
        Assert.Equal("Coefficient,Value,Standard error\nA,1.5,0.1\nB,2,held\n", Encoding.UTF8.GetString(files["tables/curve-coefficients.csv"]));
        Assert.Superset(
            new HashSet<string> { "figures/curve-slope.png", "figures/curve-vapor-pressure.svg", "tables/curve-statistics.tex" },
            files.Keys.ToHashSet());
    }

    [Fact]
    public void The_same_study_gives_the_same_page() => Assert.Equal(AsFit(Studies.Densities(20, 2)).Html(), AsFit(Studies.Densities(20, 2)).Html());

    [Fact]
    public void Any_few_rows_make_a_page_with_no_NaN()
    {
        var source = Studies.Source("Author");
        static Gen<double> Pick(params double[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);
        var row = Gen.Select(
            Gen.Enum<MeasurementKind>(),
            Pick(1e-3, 20, 20.0001, 33, 300, 1e6),
            Pick(1e-4, 1e5, 2e7, 1e12),
            Pick(-5, 0, 1e-30, 30, 1e30))
            .Select((kind, t, p, value) =>
                new Measurement { Kind = kind, Value = value, Source = source, Line = 2, Temperature = t, Pressure = p, Uncertainty = 0.1 });
        foreach (var rows in row.Array[1, 40].Cases(50))
        {
            // Without the evaluator, so that the shape's figures are not drawn each time.
            var study = Studies.Of(rows, models: 0);
            var model = new Comparison("model", study.Rows, Studies.Model.CalculateAll(rows)) { File = Studies.Model.File };
            Assert.DoesNotMatch(@"[ "",M>-](NaN|Infinity)[ "",m<]", (study with { Models = [model, model] }).Html());
        }
    }
}
