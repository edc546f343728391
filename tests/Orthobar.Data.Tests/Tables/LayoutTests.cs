using System.Text;
using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

public class LayoutTests
{
    private const string Clean = "T/K,p/kPa,rho/(kg/m3)|300.5,1500,490.25|310,12500.5,500.75";

    [Theory]
    [InlineData("T/K\tp/kPa\trho/(kg/m3)|300.5\t1500\t490.25|310\t12500.5\t500.75|")]
    [InlineData("T/K;p/kPa;rho/(kg/m3)\r\n300,5;1500;490,25\r\n310;12500,5;500,75\r\n")]
    [InlineData("sep=;|T/K;p/kPa;rho/(kg/m3)|300,5;1.500;490,25|310;12.500,5;500,75")]
    [InlineData("T/K,p/kPa,rho/(kg/m3)\r300.5,\"1,500\",490.25\r310,\"12,500.5\",500.75\r\u001A")]
    [InlineData("T/K,p/kPa,rho/(kg/m3)|\"300,5\",1500,\"490,25\"|310,\"12500,5\",\"500,75\"")]
    [InlineData(" T/K , p/kPa , \"rho/(kg/m3)\" ,| 300.5 , +1 500 ,490.25\u00A0,||,,,|310., 12\u202F500.5 , 500.75,")]
    [InlineData("T/K,p/kPa,rho/(kg/m3)|3.005E2,1.5D+03,49025e−2|310,1.25005×10⁴,5.0075 x 10^2")]
    [InlineData("Density of propane, 2019|Table 2,1|Vapor pressure||T/K,p/kPa,rho/(kg/m3)|# first, \"best\" run|300.5,1500,490.25|310,12500.5,500.75")]
    [InlineData("T,p,rho|K,kPa,kg/m3|300.5,1500,490.25|310,12500.5,500.75")]
    [InlineData(",Absolute,Mass|Temperature,pressure,density|[K],[kPa],[kg m-3]|300.5,1500,490.25|310,12500.5,500.75")]
    [InlineData("T/K,p/kPa,rho/(kg/m3)|K,kPa,kg/m3|300.5,1500,490.25|310,12500.5,500.75")]
    [InlineData("T/K,p/kPa,\"rho|(kg/m3)\"|300.5,1500,490.25|310,12500.5,500.75")]
    [InlineData(",T/K,p/kPa,rho/(kg/m3)|0,300.5,1500,490.25|1,310,12500.5,500.75")]
    [InlineData("T/K,p/kPa,rho/(kg/m3),T/K,p/kPa,rho/(kg/m3)|300.5,1500,490.25,310,12500.5,500.75")]
    [InlineData("T/K,p/kPa,rho/(kg/m3)|300.5,1500,490.25|p/MPa,t/°C,rho/(g/cm3)|12.5005,36.85,0.50075")]
    [InlineData("p/kPa,rho/(kg/m3)|T = 300.5 K|1500,490.25|T/K = 310,|12500.5,500.75")]
    [InlineData("T/K p/kPa rho/(kg/m3)|300.5 1500 490.25|310 12500.5 500.75")]
    [InlineData("T (K) p (kPa) rho (kg m-3)|300,5 1500 490,25|310 12500,5 500,75")]
    [InlineData("# T / K   p / kPa   rho / kg m-3|  300.5    1500     490.25|  310     12500.5   500.75")]
    [InlineData("Table 3. Densities at 2 states|Temperature   Pressure   Mass density|     K          kPa       kg/m3|-----  -----  -----|  300.5   1500  490.25|  310  12500.5  500.75")]
    [InlineData("T/K\t\tp/kPa\t\trho/(kg/m3)|300.5\t\t1500\t\t490.25|310\t\t12500.5\t500.75")]
    [InlineData("T/K    note      p/kPa     rho/(kg/m3)|300.5            1500      490.25|310    new cell  12500.5   500.75")]
    [InlineData(Clean + "|Mean,1,2")]
    [InlineData("T/K,p/kPa,rho/(kg/m3)|３００．５,1500,490.25|310,12500.5,500.75")]
    [InlineData(Clean + "||Source: J. Chem. Eng. Data, 2009, 54, 3181|Measured with two sinkers, in 1999")]
    public void Every_layout_gives_what_the_clean_file_gives(string text)
    {
        foreach (var (expected, actual) in Read(Clean).Contents().Zip(Read(text).Contents()))
            Assert.Equal(expected, actual with { Value = Math.Round(actual.Value, 9), Density = Math.Round(actual.Value, 9) });
        Assert.Equal(2, Read(text).Measurements.Count);
    }

    [Theory]
    [InlineData(",")]
    [InlineData(" ")]
    public void An_instruments_long_preamble_is_passed(string delimiter)
    {
        string preamble = string.Concat(Enumerable.Range(0, 150).Select(i => $"Setting{i},of channel,{i}|"));
        Assert.Equal(Read(Clean).Contents(), Read((preamble + Clean).Replace(",", delimiter)).Contents());
    }

    [Fact]
    public void A_Markdown_table_reads() =>
        Assert.Equal("pvt", Read(Encoding.UTF8.GetBytes("| T/K | p/kPa | rho/(kg/m3) |\n|---|---:|---|\n| 300.5 | 1500 | 490.25 |\n")).KindNames());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Every_encoding_gives_the_same(string name, bool marked)
    {
        const string Text = "t/°C;p/bar;rho/(kg/m³)\n20,5;10;500\n";
        var encoding = Data.Text.InputFile.EncodingNamed(name, "");
        Assert.Equal(Read(Text).Contents(), Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)]).Contents());
    }

    [Theory]
    [InlineData("utf-16", "t/°C;p/bar;rho/(kg/m³)")]
    [InlineData("utf-16BE", "t/°C;p/bar;rho/(kg/m³)")]
    [InlineData("windows-1253", "t/°C;p/bar;ρ/(kg/m³)")]
    [InlineData("windows-1253", "T/K;p/bar;η/cP")]
    [InlineData("gbk", "t/℃;p/bar;ρ/(kg/m3)")]
    [InlineData("shift_jis", "t/℃;p/bar;ρ/(kg/m3)")]
    [InlineData("ibm850", "t/°C;p/bar;rho/(kg/m³)")]
    [InlineData("macintosh", "t/°C;p/bar;rho/(kg/m3)")]
    public void A_text_too_short_to_show_its_encoding_is_refused_until_that_is_named(string name, string header)
    {
        string text = $"{header}\n20,5;10;500\n";
        byte[] bytes = Data.Text.InputFile.EncodingNamed(name, "").GetBytes(text);

        Assert.Matches(@"read as [a-z]\S+.*--encoding", Assert.Throws<InputException>(() => Read(bytes)).Message);
        Assert.Equal(Read(text).Contents(), Read(bytes, FiftyGrams with { Encoding = name }).Contents());
    }

    [Fact]
    public void UTF8_with_a_single_symbol_is_no_code_page() => Close(5e-4, One("T/K,p/MPa,Viscosity (µPa s)|300,1,500").Value);

    [Fact]
    public void A_stray_byte_does_not_turn_UTF8_into_a_code_page() =>
        Assert.Equal("pvt", Read([.. "t/°C,p/bar,ρ/(kg/m³),note\n20,10,500,caf"u8, 0xE9]).KindNames());

    [Fact]
    public void A_named_encoding_is_used()
    {
        byte[] bytes = Data.Text.InputFile.EncodingNamed("gbk", "").GetBytes("id,T/K,p/bar\n氢,20,1\n");
        Assert.Equal("氢", Read(bytes, new() { Encoding = "gbk" }).Measurements[0].Id);
    }

    [Theory]
    [InlineData("T/K;p/kPa|300;1,234", "line 2, column 2: column 'p/kPa': '1,234' is ambiguous")]
    [InlineData("T/K,p/kPa|300.5,\"1,234\"", "'1,234' is ambiguous")]
    [InlineData("T/K;p/kPa|300,5;1.234", "'1.234' is ambiguous")]
    [InlineData("T/K;p/kPa|300,5;10,5|301.5;11,5", "line 3, column 1: column 'T/K': '301.5' has a decimal point")]
    [InlineData("T/K,p/kPa|300,5,12,25", "line 2: the row has 4 cells under 2 headers")]
    [InlineData("T/K,p/kPa|300,1O1", "line 2, column 2: column 'p/kPa': '1O1' is not a number")]
    [InlineData("T/K,p/kPa|300,1|abc,def|310,2", "line 3, column 1")]
    [InlineData("T/K,p/kPa|300,1|301K,2kPa", "'301K' is not a number")]
    [InlineData("T/K,p/kPa|300,1|°C,furlong|40,2", "line 3, column 1")]
    [InlineData("T/K,p/kPa|300,<0.1", "'<0.1' is not a number")]
    [InlineData("T/K,p/kPa|300,5%", "'5%' is not a number")]
    [InlineData("T/K,p/kPa|300,inf", "'inf' is not a number")]
    [InlineData("T/K,p/kPa|-20,1", "'-20' is not above absolute zero")]
    [InlineData("T/K,p/kPa,rho/(mol/L)|300,1,-999", "'-999' is not positive")]
    [InlineData("T/K,p/kPa,u(p)/Pa|300,1,-2", "the uncertainty '-2' is negative")]
    [InlineData("T/K p/kPa rho/(mol/L)|300 1 2|310 2", "line 3: the row has 2 cells under 3 headers")]
    [InlineData("T/K,p/kPa,note|300,1,\"open|310,2,|320,3,", "line 2: a quotation mark opens a cell")]
    [InlineData("T/K,p/kPa,note|300,1,\"open|310,2,|320,3,shut\"", "line 2: a quotation mark opens a cell")]
    [InlineData("T,p|20K,1atm", "the temperature has no unit")]
    [InlineData("p/kPa,rho/(mol/L)|T = 0 K|1,2", "'T = 0 K': the value is not above absolute zero")]
    [InlineData("T/K,p/kPa", "no rows of numbers")]
    [InlineData("", "the file is empty")]
    [InlineData("\0\u0001\u0002\0\0\0PNG", "not a text file")]
    public void A_fault_is_named_with_its_place(string text, string message) => Assert.Contains(message, Refusal(text));

    [Theory]
    [InlineData("# decimal mark: comma", 1234)]
    [InlineData("# decimal mark: point", 1_234_000)]
    public void A_stated_decimal_mark_settles_the_doubt(string note, double pascals) => Close(pascals, One($"{note}|T/K;p/kPa|300;1,234").Value);

    [Fact]
    public void Every_row_is_read_or_accounted_for()
    {
        var data = Read("""
            T/K,p/kPa,rho/(mol/L),phase,exclude
            300,1,2,,

            ,1,2,,
            300,n/a,2,,
            300,1,-,,
            NaN,NaN,NaN,,
            second filling
            300,1,2,solid,
            300,1,oops,,cell leaked
            310,1,2,,no
            The end.
            """);
        Assert.Equal([2, 11], data.Measurements.Select(row => row.Line));
        Assert.Equal(
            [(4, "no temperature"), (5, "no pressure"), (6, "no density"), (8, "text between the rows"), (9, "not a single fluid phase"),
                (10, "cell leaked"), (12, "text below the table")],
            data.PassedOver.Select(passed => (passed.Line, passed.Reason)));
        Assert.Contains("sample.csv: passed over 2 rows (lines 6-7): no density", data.Messages());
    }

    [Fact]
    public void A_constant_does_not_outlive_a_heading_that_is_not_understood()
    {
        var refusal = Refusal("p/kPa,rho/(mol/L)|T = 300 K|1,2|The warmer one|1,2");
        Assert.Contains("line 4: 'The warmer one' is not understood, so the temperature", refusal);
    }

    [Theory]
    [InlineData("x", 200_000, "longer than the limit")]
    [InlineData("1,", 2000, "limit of 1000 columns")]
    [InlineData("words|", 5000, "no header")]
    public void Past_a_limit_a_file_is_refused(string piece, int times, string message) =>
        Assert.Contains(message, Refusal(string.Concat(Enumerable.Repeat(piece, times))));
}
