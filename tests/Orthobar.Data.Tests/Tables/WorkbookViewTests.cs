using static Orthobar.Data.Tests.Sample;
using static Orthobar.Data.Tests.Tables.Workbooks;

namespace Orthobar.Data.Tests.Tables;

/// <summary>A workbook is read as a person sees it, or refused at the cell.</summary>
public class WorkbookViewTests
{
    private const string First = "worksheets/sheet1";
    private const string Raised = "<rPr><vertAlign val='superscript'/></rPr>";

    private static readonly byte[] Book = Xlsx(("Data", [["T/K", "p/kPa"], [300.0, 4.17], [310.0, 6800m]]));

    [Theory]
    [InlineData("0.00,", 6800)]
    [InlineData("#,##0,.0", 6800)]
    [InlineData("[>=1000]0.0,;0.0", 6800)]
    [InlineData("[>=10000]0.0,;0.0", 6_800_000)]
    [InlineData("0.0,\" kPa\"", 6800)]
    [InlineData(@"#\ ##0.0_)", 6_800_000)]
    [InlineData("0.0E+00", 6_800_000)]
    public void A_format_that_scales_is_obeyed(string format, double pascals) => Close(pascals, Read(Book.WithFormat(format)).Measurements[1].Value);

    [Theory]
    [InlineData("0\" Pa\"", "shows '6800 Pa', which is not in the header's unit")]
    [InlineData("0.0,\"k\"", "shows '6.8 k'")]
    [InlineData("\"<\"0", "'< 6800' is not a number")]
    [InlineData(@"0\.000", "in the format")]
    public void A_format_that_says_something_else_is_refused(string format, string message) =>
        Assert.Matches($"line 3, column 2: .*{message}", Refused(Book.WithFormat(format)));

    [Fact]
    public void A_format_may_make_a_heading_or_give_a_datasheets_unit()
    {
        Assert.Equal("w 300 1000000 900", Read(Xlsx(("Data", [["p/MPa", "w/(m/s)"], [300m], [1.0, 900.0]])).WithFormat("\"T = \"0\" K\"")).Listed());
        Assert.Equal("t_melt 250", Read(Xlsx(("Data", [["Property", "Value"], ["Melting point", 250m]])).WithFormat("0\" K\"")).Listed());
    }

    [Theory]
    [InlineData("<f>A2+10</f>", false)]
    [InlineData("<f t='shared' si='0'/><v></v>", false)]
    [InlineData("<f>A2+10</f><v>0</v>", true)]
    public void A_formula_that_was_never_calculated_is_refused(string cell, bool asksForCalculation)
    {
        byte[] book = Book.With(First, "<v>310</v>", cell);
        Assert.Contains("the cell A3 has a formula", Refused(
            asksForCalculation ? book.With("workbook", "</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>") : book));
    }

    [Fact]
    public void A_formula_that_gives_no_text_is_an_empty_cell() =>
        Assert.Equal("psat 300 4170", Read(Book.With(First, "s='1'><v>6800</v>", "t='str'><f>\"\"</f><v></v>")).Listed());

    [Fact]
    public void A_raised_exponent_is_one_and_a_raised_mark_is_no_digit()
    {
        byte[] book = Book.With(First, "<t>p/kPa</t>", $"<r><t>p/10</t></r><r>{Raised}<t>3</t></r><r><t> Pa</t></r>");
        Close(4170, Read(book.WithFormat("0")).Measurements[0].Value);

        byte[] marked = Book.With(First, "s='1'><v>6800</v>", "t='s'><v>0</v>")
            .With("sharedStrings", "", $"<sst xmlns='{Main}'><si><r><t>6.8</t></r><r>{Raised}<t>1</t></r></si></sst>");
        Assert.Contains("line 3, column 2: column 'p/kPa': '6.8¹' is not a number", Refused(marked));
    }

    [Fact]
    public void A_row_that_is_struck_through_is_listed()
    {
        var data = Read(Book.With("styles", "<cellXfs>", "<fonts><font/><font><strike/></font></fonts><cellXfs>")
            .With("styles", "numFmtId='10'", "numFmtId='0' fontId='1'"));

        Assert.Equal("psat 300 4170", data.Listed());
        Assert.EndsWith("(line 3): a cell of the row is struck through", Assert.Single(data.Messages()));
    }

    [Fact]
    public void A_hidden_heading_still_heads_the_rows_that_are_shown()
    {
        byte[] book = Xlsx(("Data", [["p/MPa", "w/(m/s)"], ["T = 300 K"], [1.0, 900.0], ["T = 320 K"], [1.0, 800.0], [2.0, 810.0]]))
            .With(First, "<row r='4'", "<row r='4' hidden='true'").With(First, "<row r='5'", "<row r='5' hidden='true'");
        Assert.Equal("w 300 1000000 900; w 320 2000000 810", Read(book).Listed());
    }

    [Fact]
    public void A_hidden_row_of_an_xls_is_listed()
    {
        // Where the fixture's ROW record for line 6 keeps its flags, and the flag for a height of zero.
        const int Flags = 3831, Hidden = 0x20;
        byte[] book = Workbooks.Fixture("densities.xls");
        book[Flags] |= Hidden;
        Assert.EndsWith("(line 6): the row is hidden", Assert.Single(Read(book).Messages()));
    }

    [Fact]
    public void A_number_in_two_fonts_is_found_in_an_xls()
    {
        // The fixture's last shared text, "30,5", and in its place "305" whose last digit has another font.
        const int Start = 3470, RecordEnd = 3477;
        byte[] book = Workbooks.Fixture("densities.xls");
        Assert.Equal("30,5"u8, book.AsSpan(Start + 3, RecordEnd - Start - 3));

        byte[] text = [3, 0, 0x08, 1, 0, .. "305"u8, 2, 0, 1, 0];
        Assert.Contains("305", Data.Tables.XlsRecords.NumbersInMixedFonts(new("a.xls", (byte[])[.. book[..Start], .. text, .. book[RecordEnd..]])));
        Assert.Empty(Data.Tables.XlsRecords.NumbersInMixedFonts(new("a.xls", book)));
    }

    [Fact]
    public void A_hidden_column_is_listed_or_refused_where_the_others_need_it()
    {
        static byte[] Hiding(int column) => Xlsx(("Data", [["T/K", "p/MPa", "eta/cP", "eta/cP"], [300.0, 50.0, 0.7, 0.8]]))
            .With(First, "<sheetData>", $"<cols><col min='{column}' max='{column}' width='9' hidden='1'/></cols><sheetData>");

        Assert.Equal("viscosity 300 50000000 0.0008", Read(Hiding(3)).Listed());
        Assert.Contains("the column C, which starts with 'eta/cP', is hidden", Assert.Single(Read(Hiding(3)).Warnings));
        Assert.Contains("the column B, 'p/MPa', is hidden", Refused(Hiding(2)));
    }

    [Fact]
    public void A_sheets_name_heads_its_rows_and_is_their_run()
    {
        var data = Read(Xlsx(
            ("Notes", [["molar mass: 40 g/mol"]]),
            ("300 K", [["p/MPa", "rho/(kg/m3)"], [1.0, 800.0]]),
            ("T=46.85°C", [["p/MPa", "rho/(kg/m3)"], [1.0, 780.0], [2.0, "-"]])), new ReadOptions());

        Assert.Equal([(300, 20_000, "300 K"), (320, 19_500, "T=46.85°C")], data.Measurements.Select(row => (row.Temperature, row.Value, row.Run)));
        Assert.Contains("sample.csv, sheet 'T=46.85°C': passed over 1 row (line 3): no density", data.Messages());
    }

    [Fact]
    public void Sheets_of_several_fluids_are_never_mixed()
    {
        static object[][] Pressures(double value) => [["T/K", "p/kPa"], [300.0, value]];
        byte[] book = Xlsx(("Hexane", Pressures(22)), ("Squalane", Pressures(1e-9)), ("Toluene", Pressures(4)));

        Assert.Equal("psat 300 4000", Read(book, new() { Fluid = "toluene" }).Listed());
        Assert.Contains("holds 'Hexane' and 'Squalane'", Refused(book));
    }

    [Fact]
    public void Hidden_sheets_copies_and_other_tables_are_listed()
    {
        object[][] rows = [["T/K", "p/kPa"], [300.0, 4.0]];
        var data = Read(Xlsx(("a", rows), ("a (2)", rows), ("old", [["T/K", "p/kPa"], [300.0, 9.0]]), ("cal", [["T/K", "period"], [300.0, 2.6]]))
            .With("workbook", "name='old'", "name='old' state='hidden'"));

        Assert.Equal("psat 300 4000", data.Listed());
        Assert.Collection(data.Messages(),
            message => Assert.Contains("'old' is hidden", message),
            message => Assert.Contains("'a (2)' is not read: it repeats 'a'", message),
            message => Assert.Contains("sheet 'cal': passed over 1 row (line 2): no column holds a measured property", message));
    }

    [Fact]
    public void A_fault_on_any_sheet_stops_the_reading() => Assert.Contains("sheet 'b', line 2, column 2",
        Refused(Xlsx(("a", [["T/K", "p/kPa"], [300.0, 4.0]]), ("b", [["T/K", "p/kPa"], [310.0, "x"]]))));

    private static string Refused(byte[] book) => Assert.Throws<InputException>(() => Read(book)).Message;
}
