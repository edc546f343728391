using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Diagrams;

/// <summary>A unit as a diagram writes it, with its size in molar SI.</summary>
internal readonly record struct ChartUnit(string Name, double Size)
{
    public static ChartUnit Kelvin { get; } = new("K", 1);

    public double Of(double si) => si / Size;

    public RichText Label(double si, int digits = 6) => Numbers.Short(Of(si), digits) + $" {Name}";

    public RichText Title(string symbol) => RichText.Markup(symbol) + (Name.Contains('/', StringComparison.Ordinal) ? $" / ({Name})" : $" / {Name}");
}

/// <summary>The units of a diagram. That of entropy follows from that of enthalpy.</summary>
internal sealed record DiagramUnits(ChartUnit Pressure, ChartUnit Density, ChartUnit Enthalpy)
{
    private static readonly string[] Defaults = ["MPa", "kg/m3", "kJ/kg"];

    private static readonly Quantity[] Chosen = [Quantity.Pressure, Quantity.Density, Quantity.Enthalpy];

    public ChartUnit Entropy =>
        Enthalpy with { Name = Enthalpy.Name.Split('/') is [var energy, var amount] ? $"{energy}/({amount} K)" : $"{Enthalpy.Name}/K" };

    /// <summary>The defaults, but for the units named, in any order.</summary>
    public static DiagramUnits Parse(IEnumerable<string> names, double molarMass, string place)
    {
        Dictionary<Quantity, ChartUnit> units = [];
        foreach (string name in Defaults.Concat(names))
        {
            int index = Array.FindIndex(Chosen, quantity => UnitMatch.Find(name, quantity, null) is not null);
            if (index < 0 || Quantities.Converter(name, Chosen[index], place, molarMass) is not { Offset: 0 } converter)
                throw new InputException(place, $"{Spelling.Quote(name)} is no unit of absolute pressure, density or enthalpy, such as atm, g/L or cal/g");
            units[Chosen[index]] = new(name.Replace("m3", "m³", StringComparison.Ordinal), converter.Factor);
        }

        return new(units[Quantity.Pressure], units[Quantity.Density], units[Quantity.Enthalpy]);
    }
}
