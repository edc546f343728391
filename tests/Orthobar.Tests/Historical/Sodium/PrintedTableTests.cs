namespace Orthobar.Tests.Historical.Sodium;

public class PrintedTableTests
{
    /// <summary>Half a digit of rounding, and the programs' own slack: they convert units with factors that differ in the fifth digit.</summary>
    private const double LastDigits = 2;

    /// <summary>From 2300 K up the programs' 2 K steps show, in their integrals, interpolation and differences; most of all at 2508 K.</summary>
    private const double Steep = 2300, SteepError = 7e-4, ErrorAt2508 = 4e-3;

    private static readonly Fluid Sodium = Fluid.Load("sodium");

    [Fact]
    public void Saturated_liquid_is_as_printed() => AllButMisreadCellsAgree(
        "saturated-liquid",
        cell => cell.Column == "dh_vap"
            ? (Sodium.AtTemperatureQuality(cell.Temperature, 1).Enthalpy - Sodium.AtTemperatureQuality(cell.Temperature, 0).Enthalpy) / 1e3
            : Value(Sodium.AtTemperatureQuality(cell.Temperature, 0), cell.Column),
        "390 1.309e09", "450 9.093e02", "1300 6.756e-31", "1880 4.466e-34", "2090 1.010e00", "2250 2.567e-31");

    [Fact]
    public void Saturated_vapor_is_as_printed_once_the_wrong_density_slope_is_put_back() => AllButMisreadCellsAgree(
        "saturated-vapor",
        cell => Sodium.AtTemperatureQuality(cell.Temperature, 1) is var vapor && cell.Temperature > 1644.26
            ? Value(OriginalDefects.WithWrongDensitySlope(Sodium, vapor), cell.Column)
            : Value(vapor, cell.Column),
        "550 7.533e-07", "550 9.611e06", "620 7.548e05", "830 114.08", "1300 58.26", "1510 1.007e01", "1850 9.899e01",
        "1980 27.14", "1990 58.59", "2070 9.569e01", "2080 5.832e01");

    [Fact]
    public void Subcooled_liquid_is_as_printed() => AllButMisreadCellsAgree(
        "subcooled-liquid",
        cell => Value(Sodium.AtPressureTemperature(cell.Pressure, cell.Temperature), cell.Column),
        "700 1.8203e-34", "1000 2.3755e-04", "2000 6.6372e-04", "2500 8.3709e-04");

    [Fact]
    public void Superheated_vapor_is_as_printed_once_the_entropy_offset_is_put_back() => AllButMisreadCellsAgree(
        "superheated-vapor",
        cell => Value(Sodium.AtPressureTemperature(cell.Pressure, cell.Temperature), cell.Column)
            + (cell.Column == "s" ? OriginalDefects.EntropyOffset(Sodium, cell.Temperature) : 0),
        "1300 1.5169e-06");

    [Theory]
    [InlineData(2400, 180.69, 0.01)]
    [InlineData(2500, 2825, 1)]
    public void Saturated_vapor_cp_has_the_density_slope_of_eq_34(double temperature, double recomputed, double lastDigit) =>
        Assert.Equal(recomputed, Sodium.AtTemperatureQuality(temperature, 1).Cp, lastDigit);

    [Theory]
    [InlineData(400)]
    [InlineData(1000)]
    [InlineData(1600)]
    public void Superheated_entropy_meets_that_of_the_saturated_vapor(double temperature)
    {
        var saturated = Sodium.AtTemperatureQuality(temperature, 1);
        Assert.Equal(saturated.Entropy, Sodium.WithPhase(Phase.Gas).AtPressureTemperature(saturated.Pressure, temperature).Entropy, 1e-9);
    }

    [Fact]
    public void The_matched_constants_are_those_that_the_programs_print()
    {
        const double Grams = 22.991, Atmosphere = 101_325;
        var line = ((Orthobar.Historical.Sodium.SodiumFluid)Sodium).Line;
        (double Printed, double Ours)[] constants =
        [
            (1.8878, line.EnthalpyBranch.A / Grams), (0.32227, line.EnthalpyBranch.B),
            (3552.6, line.EnthalpyBranch.E / Grams), (0.80577, line.EnthalpyBranch.F / Grams),
            (2.3709, line.DensityBranch.A), (0.31645, line.DensityBranch.B), (2.8467e-7, line.DensityBranch.C),
            (1.7361e-5, line.Hyperbola.AtMelting * Atmosphere), (3.4054, line.Hyperbola.B),
            (-0.025165, line.ThermalPressureBranch.A / Atmosphere), (3.4175e-4, line.ThermalPressureBranch.B / Atmosphere),
            (253.02, Sodium.CriticalPoint.Pressure / Atmosphere),
        ];

        // Five digits are printed.
        Assert.All(constants, each => Assert.Equal(1, each.Ours / each.Printed, 5e-5));
    }

    /// <summary>The misread cells have one wrong digit or a neighbour's exponent, as the cells above and below them show.</summary>
    private static void AllButMisreadCellsAgree(string table, Func<Cell, double> calculate, params string[] misread)
    {
        bool Agrees(Cell cell)
        {
            double value = calculate(cell), allowed = cell.Temperature switch { 2508 => ErrorAt2508, >= Steep => SteepError, _ => 0 };
            return Readings(cell.Text).Select(text => new Printed(text))
                .Any(reading => Math.Abs(reading.Value - value) <= Math.Max(allowed * Math.Abs(value), LastDigits * reading.Unit));
        }

        var cells = Cells(table);
        Assert.True(cells.Count > 1900);
        Assert.Equal(misread, cells.Where(cell => !Agrees(cell)).Select(cell => $"{cell.Temperature} {cell.Text}"));
    }

    /// <summary>The legible cells. In the tables of one phase the second column is the pressure, which is exact.</summary>
    private static List<Cell> Cells(string table) =>
    [
        .. from row in PrintedTable.Fixture(table, "Sodium")
           let hasPressure = row.Keys.ElementAt(1) == "p/MPa"
           from cell in row.Skip(hasPressure ? 2 : 1)
           where !cell.Value.IsBlank
           select new Cell(row["T/K"].Value, hasPressure ? 1e6 * row["p/MPa"].Value : double.NaN, cell.Key.Split('/')[0], cell.Value.Text),
    ];

    /// <summary>In the scan any 6 may be an 8.</summary>
    private static IEnumerable<string> Readings(string text) => text.IndexOf('6', StringComparison.Ordinal) is >= 0 and var at
        ? Readings(text[(at + 1)..]).SelectMany(rest => new[] { $"{text[..at]}6{rest}", $"{text[..at]}8{rest}" })
        : [text];

    /// <summary>A property in the unit of its column.</summary>
    private static double Value(in State state, string column) => column switch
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

    private readonly record struct Cell(double Temperature, double Pressure, string Column, string Text);
}
