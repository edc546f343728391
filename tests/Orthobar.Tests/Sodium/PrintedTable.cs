using System.Globalization;

namespace Orthobar.Tests.Sodium;

/// <summary>A number as it was scanned, where any 6 may be an 8.</summary>
internal readonly record struct PrintedCell(double Temperature, double Pressure, string Column, string Text)
{
    /// <summary>Whether some reading lies within so many units of its last digit, or within an absolute error, of a value.</summary>
    public bool Matches(double value, double lastDigits, double error) =>
        Readings(Text).Any(reading => Math.Abs(Parse(reading) - value) <= Math.Max(error, lastDigits * LastDigit(reading)));

    public static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<string> Readings(string text) => text.IndexOf('6', StringComparison.Ordinal) is >= 0 and var at
        ? Readings(text[(at + 1)..]).SelectMany(rest => new[] { $"{text[..at]}6{rest}", $"{text[..at]}8{rest}" })
        : [text];

    private static double LastDigit(string reading)
    {
        string[] parts = reading.Split('e');
        return Math.Pow(10, (parts.Length > 1 ? Parse(parts[1]) : 0) - parts[0].Split('.')[1].Length);
    }
}

/// <summary>The report's SI tables.</summary>
internal static class PrintedTable
{
    /// <summary>The legible cells. In the tables of one phase the second column is the pressure, which is exact.</summary>
    public static List<PrintedCell> Read(string name)
    {
        var lines = File.ReadLines(Paths.Repository($"tests/Orthobar.Tests/Sodium/Tables/{name}.csv"))
            .Where(line => !line.StartsWith('#')).Select(line => line.Split(',')).ToList();
        string[] columns = [.. lines[0].Select(header => header.Split('/')[0])];
        int inputs = columns[1] == "p" ? 2 : 1;
        return
        [
            .. from row in lines.Skip(1)
               from i in Enumerable.Range(inputs, columns.Length - inputs)
               where row[i] != ""
               select new PrintedCell(PrintedCell.Parse(row[0]), inputs == 2 ? 1e6 * PrintedCell.Parse(row[1]) : double.NaN, columns[i], row[i]),
        ];
    }

    /// <summary>A property in the unit of its column.</summary>
    public static double Value(in State state, string column) => column switch
    {
        "h" => state.Enthalpy / 1e3,
        "cp" => state.Cp,
        "cv" => state.Cv,
        "s" => state.Entropy,
        "p" => state.Pressure / 1e6,
        "rho" => state.MassDensity,
        "alpha" => state.Expansivity,
        "beta_s" => state.IsentropicCompressibility * 1e6,
        "beta_T" => state.IsothermalCompressibility * 1e6,
        "gamma_v" => state.DpDT / 1e6,
        _ => throw new ArgumentOutOfRangeException(nameof(column)),
    };
}
