using System.Text;
using Orthobar.Data.Text;
using static System.FormattableString;
using static System.Globalization.CultureInfo;

namespace Orthobar.Data.Tests;

/// <summary>Reads files given as text or bytes. In text, a '|' stands for a line end.</summary>
internal static class Sample
{
    /// <summary>A round figure, so that conversions by mass can be checked by eye.</summary>
    public static readonly ReadOptions FiftyGrams = new() { MolarMass = 0.05 };

    public static DataFile Read(string text, ReadOptions options = null) => Read(Encoding.UTF8.GetBytes(text.Replace('|', '\n')), options);

    public static DataFile Read(byte[] bytes, ReadOptions options = null) =>
        DataReader.Read(new InputFile("sample.csv", bytes), options ?? FiftyGrams, default);

    public static Measurement One(string text, ReadOptions options = null) => Assert.Single(Read(text, options).Measurements);

    public static string Refusal(string text, ReadOptions options = null) => Assert.Throws<InputException>(() => Read(text, options)).Message;

    /// <summary>One of the small files that were once misread.</summary>
    public static DataFile Fixture(string name, string fluid = null) =>
        DataReader.Read(Paths.Repository($"tests/Orthobar.Data.Tests/Fixtures/{name}"), new ReadOptions { Fluid = fluid });

    /// <summary>
    /// Each measurement as "kind T p value phase", with a value by mass in place of a molar one, to six digits. The
    /// temperature of a constant and the pressure of a vapor pressure are left out, as is all that a row lacks.
    /// </summary>
    public static string Listed(this DataFile data) => string.Join("; ", data.Measurements.Select(row =>
    {
        string unit = row.Kind.UnitName();
        double mass = data.MolarMass
            ?? 1, value = row.Value * (unit.StartsWith("mol/", StringComparison.Ordinal) ? mass : unit.Contains("/mol") ? 1 / mass : 1);
        double?[] numbers = [row.Temperature == row.Value ? null : row.Temperature, row.Pressure == row.Value ? null : row.Pressure, value];
        var figures = numbers.OfType<double>()
            .Select(number => double.Parse(Invariant($"{number:G6}"), InvariantCulture).ToString("0.##########", InvariantCulture));
        return string.Join(' ', [row.Kind.Name(), .. figures, row.Kind.Entry().Phase == PhaseLabel.None ? row.Phase.Name() : ""]).Trim();
    }));

    /// <summary>The measurements without their file and line, to compare two spellings of one table.</summary>
    public static List<Measurement> Contents(this DataFile data) => [.. data.Measurements.Select(row => row with { Source = null, Line = 0 })];

    public static string KindNames(this DataFile data) => string.Join(' ', data.Measurements.Select(row => row.Kind.Name()));

    /// <summary>Equal but for the rounding of a few multiplications, unless a wider relative tolerance is given.</summary>
    public static void Close(double expected, double? actual, double tolerance = 1e-14)
    {
        Assert.NotNull(actual);
        Assert.Equal(expected, actual.Value, Math.Abs(expected) * tolerance);
    }
}
