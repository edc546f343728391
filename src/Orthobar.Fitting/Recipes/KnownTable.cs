using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Orthobar.Data;
using Orthobar.Data.Readings;
using Orthobar.Data.Units;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Sources;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Recipes;

/// <summary>A <c>[known]</c> table of a recipe: single values, which become the rows of one source.</summary>
internal static class KnownTable
{
    private const string DefaultName = "known values";

    private static readonly OrderedDictionary<string, Meaning> Properties = new()
    {
        ["boiling_point"] = Meaning.BoilingPoint,
        ["melting_point"] = Meaning.Of(MeltingTemperature),
        ["critical_temperature"] = Meaning.Of(CriticalTemperature),
        ["critical_pressure"] = Meaning.Of(CriticalPressure),
        ["critical_density"] = Meaning.Of(CriticalDensity),
        ["acentric_factor"] = Meaning.Of(AcentricFactor),
        ["vapor_pressure"] = Meaning.Of(VaporPressure),
        ["heat_of_vaporization"] = Meaning.Of(HeatOfVaporization),
        ["liquid_density"] = OfLiquid(Pvt),
        ["liquid_cp"] = OfLiquid(Cp),
        ["sound_speed"] = OfLiquid(SoundSpeed),
        ["expansivity"] = OfLiquid(Expansivity),
        ["compressibility"] = OfLiquid(IsothermalCompressibility),
        ["ideal_gas_cp"] = Meaning.Of(IdealGasCp),
        ["viscosity"] = OfLiquid(Viscosity),
        ["kinematic_viscosity"] = OfLiquid(KinematicViscosity),
        ["conductivity"] = OfLiquid(ThermalConductivity),
        ["surface_tension"] = Meaning.Of(SurfaceTension),
    };

    /// <summary>The tables as if each were a data file. One that gives no value is left out.</summary>
    /// <param name="tables">The recipe's.</param>
    /// <param name="fluid">What <c>[fluid]</c> says.</param>
    /// <param name="path">The recipe's file.</param>
    /// <param name="text">Its text, whose hash is recorded.</param>
    public static List<DataInput> ReadAll(RecipeTable[] tables, FitOptions fluid, string path, string text)
    {
        string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        var values = Array.ConvertAll(tables, table => Values(table, fluid.KnownMolarMass));
        var together = new KnownValues([.. values.SelectMany(own => own)]);

        List<DataInput> inputs = [];
        foreach (var (table, own) in tables.Zip(values))
        {
            string name = table.Optional("name")?.Words()
                ?? Dataset.FreeName(DefaultName, [.. inputs.Select(input => input.Options.Name!)]);
            var source = new DataSource(name, path, table.Optional("citation")?.Words(), hash);
            Measurement[] rows =
            [
                .. own.Select(value => together.Lack(value) is { } lack
                    ? throw new InputException(value.Place, lack)
                    : together.Measure(value, source)),
                .. table.Optional("wavenumbers") is { } modes ? IdealGas(modes, fluid.Substance.Formula, source) : [],
            ];
            var input = new DataInput(path, Path.GetFileName(path), new ReadOptions { Name = name });
            if (rows.Length > 0)
                inputs.Add(input with { Stated = new DataFile(source, rows) });
        }

        return inputs;
    }

    private static Meaning OfLiquid(MeasurementKind kind) => Meaning.Of(kind) with { Phase = PhaseLabel.Liquid };

    private static KnownValue[] Values(RecipeTable table, double? molarMass) =>
    [
        .. from member in table.Allow([.. Properties.Keys, "wavenumbers", "name", "citation"]).Members
           where Properties.ContainsKey(member.Key)
           from value in member.Value.OneOrMany(item => Value(item, Properties[member.Key], molarMass))
           select value,
    ];

    private static KnownValue Value(RecipeValue value, Meaning meaning, double? molarMass)
    {
        string text = value.Content switch
        {
            string words => words,
            long or double when meaning.Quantity.UnitName() == "" => value.Number().ToString(CultureInfo.InvariantCulture),
            _ => throw value.Expected("a number with its unit, in quotes"),
        };
        return KnownValue.Parse(text, meaning, new PrintContext(value.Place, molarMass), value.Line);
    }

    private static IEnumerable<Measurement> IdealGas(RecipeValue modes, string? formula, DataSource source)
    {
        const double Centimetre = 0.01;
        double[] wavenumbers = modes.OneOrMany(
            mode => mode.Content is string ? Centimetre * mode.Quantity(Quantity.Wavenumber) : mode.Number());
        var vibrations = new Vibrations(wavenumbers, formula, modes.Place);
        var labels = new Labels(PhaseLabel.None, Run: null, Id: null, Derived: true);
        return Vibrations.Temperatures.Select(temperature => new Conditions(new Reading(temperature, null), null, null)
            .Measure(IdealGasCp, vibrations.HeatCapacity(temperature), source, modes.Line, labels));
    }
}
