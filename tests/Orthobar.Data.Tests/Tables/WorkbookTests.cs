using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

public class WorkbookTests
{
    private static readonly object[][] Densities =
    [
        ["Densities"],
        [],
        [null, "run", "t", "p", "Density"],
        [null, null, "°C", "bar", "kg/m³"],
        [null, 1.0, 20.5, 1.234, 500.0],
        [null, 2.0, "30,5", 10.0, 490.25],
    ];

    private static readonly object[][] VaporPressures = [["T/K", "p/bar", "u(p)/%"], [20.0, 1.0, 0.0002m]];

    // The fixtures hold the cells of Densities, with a merged title, a formula and an empty second sheet.
    [Theory]
    [InlineData("densities.xls")]
    [InlineData("densities.xlsx")]
    public void Both_formats_give_what_the_CSV_gives_although_a_number_is_typed_as_text(string name)
    {
        var data = Read(Workbooks.Fixture(name));
        Assert.Equal(Read("run,t/C,p/bar,rho/(kg/m3)|1,20.5,1.234,500|2,30.5,10,490.25").Contents(), data.Contents());
        Assert.Equal([5, 6], data.Measurements.Select(row => row.Line));
        Assert.Empty(data.Messages());
    }

    [Fact]
    public void A_cell_formatted_as_a_percentage_counts_as_it_is_shown() =>
        Close(20, Read(Workbooks.Xlsx(("Data", VaporPressures))).Measurements[0].Uncertainty);

    [Fact]
    public void Every_sheet_with_a_table_is_read_unless_one_is_named()
    {
        byte[] book = Workbooks.Xlsx(("About", [["Read me"]]), ("Liquid", Densities), ("Vapor", VaporPressures));
        Assert.Equal("pvt pvt psat", Read(book).KindNames());
        Assert.Contains("the sheet 'About' is not read", Assert.Single(Read(book).Warnings));
        Assert.Equal("psat", Read(book, new() { Sheet = "vapor" }).KindNames());
        Assert.Equal("psat", Read(book, new() { Sheet = "3" }).KindNames());
        Assert.Contains("the sheets are 'About', 'Liquid', 'Vapor'", Assert.Throws<InputException>(() => Read(book, new() { Sheet = "x" })).Message);
    }

    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("#VALUE!")]
    [InlineData("#REF!")]
    [InlineData("#NAME?")]
    [InlineData("#NUM!")]
    [InlineData("#NULL!")]
    public void A_failed_formula_stops_the_reading_as_it_does_in_a_CSV(string error)
    {
        byte[] book = Workbooks.Xlsx(("Data", [.. VaporPressures, [error, 2.0]]));
        string refusal = Assert.Throws<InputException>(() => Read(book)).Message;
        Assert.Contains($"line 3, column 1: column 'T/K': '{error}' is not a number", refusal);
        Assert.Equal(refusal, Refusal($"T/K,p/bar|20,1|{error},2"));
    }

    [Fact]
    public void A_value_that_is_not_available_is_warned_of()
    {
        var data = Read(Workbooks.Xlsx(("Data", [.. VaporPressures, [21.0, 2.0, "#N/A"]])));
        Assert.Null(data.Measurements[1].Uncertainty);
        Assert.Contains("line 3, column 3: under 'u(p)/%', the spreadsheet error '#N/A' is read as no value", Assert.Single(data.Warnings));
    }

    [Fact]
    public void A_failed_formula_in_an_xls_is_warned_of()
    {
        // Where the fixture's FORMULA record keeps its result.
        const int Result = 4061;
        byte[] book = Workbooks.Fixture("densities.xls");
        new byte[] { 2, 0, 7, 0, 0, 0, 0xFF, 0xFF }.CopyTo(book, Result);
        Assert.Contains("'#DIV/0!' in line 6, column 4", Assert.Single(Read(book).Warnings));
    }

    [Fact]
    public void A_damaged_workbook_is_refused() =>
        Assert.Contains("not a readable", Assert.Throws<InputException>(() => Read(Workbooks.Xlsx(("Data", Densities))[..200])).Message);
}
