using System.Text;
using Orthobar.Data.Tests.Tables;
using Orthobar.Data.Tests.ThermoML;

namespace Orthobar.Data.Tests;

/// <summary>Seeded mutations of good files must give sound measurements or an <see cref="InputException"/>.</summary>
public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        ",", ";", "\t", " ", "  ", "\n", "\r", "\"", "#", "(", ")", "/", "^", "-", "=", "%", "±", "<", ">", "&", "\0", "0", "1e308", "1e-320", "-1",
        "NaN",
        "T/K", "p/bar", "u(T)", "Z", "kind", "value", "10^99 ", "k=0", "°", "ρ", "٣", "\uD83D\uDE00", "# kind: ", "T = 5 K\n", "Liquid",
        "<nVarNumber>1</nVarNumber>",
    ];

    private static readonly object[][] Cells = [["T/K", "p/bar", "rho/(kg/m3)", "run"], [300.0, 10.0, 500.0, "a"], [310.0, "1,5", 490.0, 0.5m]];

    private static readonly Dictionary<string, byte[]> Seeds = new()
    {
        ["csv"] = Utf8("# molar mass: 44 g/mol\n# uncertainty: T = 2 mK; rho = 0.1 % (k = 2)\nid,t68/°C,p/kPa,ρ/(kg·m⁻³),100 U(ρ)/ρ,phase\n"
            + "a,20.5,1500,490.25(5),0.1,liquid\n\"b, c\",30,2500,1.5D+01,0.2,gas\nu(p) = 2 kPa\n"),
        ["semicolons"] = Utf8("Title\nT;p;Z;cv\nK;bar;-;J/mol K\n300,5;1.234,5;0,9;30\n310;20;0,8;31 ± 1\n"),
        ["aligned"] = Utf8("p (MPa)   v (cm3/mol)   w / m s-1   run\nT = 300 K\n1.5       90.25         700         1\n2.5                     710         2\n"),
        ["long"] = Utf8("kind,T/K,p/Pa,rho/(mol/m3),value,u(value),unit\npvt,20,1e6,35000,35000,3,mol/m3\nvirial,20,,,-150,,cm3/mol\n"),
        ["datasheet"] = Utf8("# All values at 25 °C\nProperty,Unit,Value,Remarks\nMW,g/mol,50,\nbp,°C (°F),80 (176),at 1 atm\n"
            + "Density*,kg/m3,800-810,\n,lb/ft3,50.2,\nVapor properties\nViscosity,,0.01 cP (4 cSt),est.\n* at 20 °C\n"),
        ["solvents"] = Utf8("Solvent,MW,bp (°C),Density at 20 °C\n,g/mol,,g/mL\nHexane,86.2,68.7,0.659\n"),
        ["changes"] = Utf8("Liquid properties\nT/K,p/MPa,rho_l/(kg/m3),note # run 1\n300,5,800,\n,bar,\n300,90,805,solid\n"
            + ",,w/(m/s)\n300,90,1200,at 9 MPa\na Measured at 1 atm\n"),
        ["thermoml"] = Utf8(Report.Of(Report.Block("Specific volume, m3/kg", Report.Liquid, "TP"),
            Report.Block("Normal boiling temperature, K", Report.Saturated, ""))),
        ["xlsx"] = Workbooks.Xlsx(("Data", Cells)),
        ["xls"] = Workbooks.Fixture("densities.xls"),
    };

    public static TheoryData<string> Formats => [.. Seeds.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void No_mutation_crashes_a_reader(string format)
    {
        Assert.NotEmpty(Sample.Read(Seeds[format]).Measurements);
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("ORTHOBAR_FUZZ_ROUNDS"), out int asked) ? asked : 200;
        for (int seed = 0; seed < rounds; seed++)
        {
            byte[] bytes = Mutated(Seeds[format], new Random(seed), keepLength: format is "xlsx" or "xls");
            var failure = Record.Exception(() => Assert.All(Sample.Read(bytes).Measurements, AssertSound));
            Assert.True(failure is null or InputException, $"seed {seed}: {failure}\n{Encoding.UTF8.GetString(bytes)}");
        }
    }

    private static void AssertSound(Measurement row)
    {
        Assert.True(double.IsFinite(row.Value));
        Assert.All(new[] { row.Temperature, row.Pressure, row.Density, row.Uncertainty, row.TemperatureUncertainty, row.PressureUncertainty,
            row.DensityUncertainty },
            number => Assert.True(number is null or (> 0 and < double.PositiveInfinity)));
    }

    private static byte[] Mutated(byte[] original, Random random, bool keepLength)
    {
        var bytes = original.ToList();
        for (int left = random.Next(1, 4); left > 0 && bytes.Count > 0; left--)
        {
            int at = random.Next(bytes.Count), length = Math.Min(random.Next(1, 12), bytes.Count - at);
            switch (keepLength ? 0 : random.Next(5))
            {
                case 0:
                    bytes[at] = (byte)random.Next(random.Next(2) == 0 ? 128 : 256);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                default:
                    bytes.InsertRange(at, Utf8(Pieces[random.Next(Pieces.Length)]));
                    break;
            }
        }
        return [.. bytes];
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
