using System.Text;
using CsCheck;
using Orthobar.Data.Output;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tests;

public class MeasurementCsvTests
{
    private static readonly Gen<Reading> Readings =
        Gen.Select(Gen.Double[1e-6, 1e9], Gen.Double[1e-9, 10].Nullable(), (value, u) => new Reading(value, u));

    private static readonly Gen<string> Texts =
        Gen.OneOf<string>(null, "1", "007", "a, b", "=1+1", "-5", "''=x", "@a", "say \"hi\"", "é;ü", "#3", "two\nlines", "n/a", "1,5");

    private static readonly Gen<Measurement> Measurements = Gen.Select(
        Gen.Enum<MeasurementKind>(), Readings.Array[4], Gen.Enum<PhaseLabel>(), Texts, Texts, Gen.Bool, (kind, numbers, phase, run, id, derived) =>
        {
            phase = kind switch
            {
                MeasurementKind.LiquidDensity or MeasurementKind.SaturationHeatCapacity => PhaseLabel.SaturatedLiquid,
                MeasurementKind.VaporDensity => PhaseLabel.SaturatedVapor,
                _ => kind.Entry().HasState && !(kind == MeasurementKind.Pvt && phase.IsSaturated()) ? phase : PhaseLabel.None,
            };
            static Reading Possible(Reading reading, MeasurementKind of) =>
                reading with { Value = Math.Clamp(reading.Value, of.Entry().Range.Smallest, of.Entry().Range.Largest) };

            return new Conditions(numbers[0], numbers[1], Possible(numbers[2], MeasurementKind.Pvt))
                .Measure(kind, Possible(numbers[3], kind), null, 0, new Labels(phase, run, id, derived));
        });

    [Fact]
    public void What_is_written_reads_back_exactly() => Measurements.List[1, 6].Check(rows =>
    {
        var data = ReadBack(rows);
        Assert.Equal(rows, data.Contents());
        Assert.Empty(data.Messages());
    }, count: 150);

    [Theory]
    [InlineData("=cmd()", "\"'=cmd()\"")]
    [InlineData(" +1", "\"' +1\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("a\"b,c", "\"a\"\"b,c\"")]
    [InlineData("it's", "it's")]
    public void Text_stays_text_in_a_spreadsheet(string text, string cell)
    {
        using var writer = new StringWriter();
        using var csv = CsvOutput.To(writer);
        csv.Number(-1.5);
        csv.Number(double.NaN);
        csv.Text(text);
        csv.EndRecord();
        csv.Flush();
        Assert.Equal($"-1.5,,{cell}\n", writer.ToString());
    }

    internal static DataFile ReadBack(IEnumerable<Measurement> rows)
    {
        using var writer = new StringWriter();
        MeasurementCsv.Write(writer, rows, default);
        return Sample.Read(Encoding.UTF8.GetBytes(writer.ToString()), new ReadOptions());
    }
}
