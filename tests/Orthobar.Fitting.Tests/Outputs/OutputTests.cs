using System.Text.Json.Nodes;
using Orthobar.Fitting.Outputs;

namespace Orthobar.Fitting.Tests.Outputs;

public sealed class OutputTests : IDisposable
{
    private static readonly OutputFile First = OutputFile.OfText("first.txt", writer => writer.Write("new"));

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_writer_that_fails_leaves_earlier_files_and_nothing_else()
    {
        folder.Write("first.txt", "old");

        Assert.Throws<FitException>(() => OutputFolder.Write(folder.Root, [First, new("second.txt", _ => throw new FitException("no"))], default));

        Assert.Equal(["first.txt: old"], Contents());
    }

    [Fact]
    public void An_interruption_leaves_no_file_and_no_new_folder()
    {
        using var interruption = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(
            () => OutputFolder.Write(folder.PathOf("new/out"), [First, new("second.txt", _ => interruption.Cancel())], interruption.Token));

        Assert.Empty(Contents());
    }

    [Fact]
    public void A_file_that_cannot_be_moved_in_puts_back_those_before_it()
    {
        folder.Write("first.txt", "old");
        Directory.CreateDirectory(folder.PathOf("third"));

        var error = Assert.Throws<InputException>(
            () => OutputFolder.Write(folder.Root, [First, First with { Name = "second.txt" }, First with { Name = "third" }], default));

        Assert.Contains("is a folder", error.Cause);
        Assert.Equal(["first.txt: old", "third"], Contents());
    }

    [Fact]
    public void An_output_never_replaces_a_data_file()
    {
        folder.Write("deviations.csv", WaterTable.Csv(first: 301));
        var fit = RecipeFit.Run(WaterTable.WriteRecipe(folder, "[[data]]\nfile = \"deviations.csv\""));

        Assert.Contains("would overwrite", Assert.Throws<InputException>(() => fit.Save(folder.Root)).Message);
    }

    [Fact]
    public void The_same_inputs_in_another_folder_give_the_same_model_file()
    {
        using var other = new TempFolder();
        foreach (var each in new[] { folder, other })
            RecipeFit.Run(WaterTable.WriteRecipe(each)).Save(each.PathOf("out"));

        Assert.Equal(File.ReadAllBytes(folder.PathOf("out/model.json")), File.ReadAllBytes(other.PathOf("out/model.json")));
    }

    [Fact]
    public void A_program_gets_the_fluid_and_the_summary_with_its_covariance()
    {
        var fit = RecipeFit.Run(WaterTable.WriteRecipe(folder));

        Assert.Equal(1, fit.Fluid.Ancillaries.VaporPressure.Value(331) / WaterTable.Pressure(331), 1e-4); // the table's scatter
        var step = JsonNode.Parse(fit.ToSummaryJson())["fits"][0];
        double[] known = [WaterTable.A, WaterTable.B, WaterTable.C];
        Assert.All(Enumerable.Range(0, 3), k =>
        {
            double error = (double)step["parameters"][k]["standardError"];
            Assert.Equal(known[k], (double)step["parameters"][k]["value"], 2 * error);
            Assert.Equal(1, Math.Sqrt((double)step["covariance"]["matrix"][k][k]) / error, 1e-12);
        });
    }

    [Fact]
    public void Deviations_have_a_line_for_each_row_and_no_live_formula()
    {
        RecipeFit.Run(WaterTable.WriteRecipe(folder, "name = \"=SUM(A1)\"\n[[exclude]]\nid = 2\nreason = \"bad\"")).Save(folder.PathOf("out"));

        string[][] lines = [.. File.ReadLines(folder.PathOf("out/deviations.csv")).Select(line => line.Split(','))];
        string Cell(int row, string column) => lines[row][Array.IndexOf(lines[0], column)];
        Assert.Equal(31, lines.Length);
        Assert.Equal("'=SUM(A1)", Cell(1, "source").Trim('"'));
        Assert.Equal(("excluded", "bad", "ok"), (Cell(2, "use"), Cell(2, "exclusion"), Cell(2, "fit status")));
        Assert.Equal(0.01, double.Parse(Cell(16, "fit deviation"), null), 0.002);
    }

    private string[] Contents() =>
    [
        .. Directory.EnumerateFileSystemEntries(folder.Root).Order()
            .Select(path => Path.GetFileName(path) + (File.Exists(path) ? $": {File.ReadAllText(path)}" : "")),
    ];
}
