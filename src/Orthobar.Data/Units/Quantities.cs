using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Units;

/// <summary>Turns numbers with units into molar SI.</summary>
internal static partial class Quantities
{
    /// <summary>The molar SI unit; empty for a pure number.</summary>
    public static string UnitName(this Quantity quantity) => quantity switch
    {
        Quantity.Temperature => "K",
        Quantity.Pressure => "Pa",
        Quantity.Density => "mol/m3",
        Quantity.Volume or Quantity.SecondVirial => "m3/mol",
        Quantity.ThirdVirial => "m6/mol2",
        Quantity.InternalEnergy or Quantity.Enthalpy or Quantity.EnthalpyChange => "J/mol",
        Quantity.Entropy or Quantity.Cv or Quantity.Cp or Quantity.HeatCapacity => "J/mol/K",
        Quantity.SoundSpeed => "m/s",
        Quantity.Viscosity => "Pa s",
        Quantity.ThermalConductivity => "W/m/K",
        Quantity.SurfaceTension => "N/m",
        Quantity.KinematicViscosity or Quantity.ThermalDiffusivity => "m2/s",
        Quantity.Expansivity => "1/K",
        Quantity.IsothermalCompressibility => "1/Pa",
        Quantity.Wavenumber => "1/m",
        Quantity.MolarMass => "kg/mol",
        _ => "",
    };

    /// <summary>The quantity in words, for messages.</summary>
    public static string Words(this Quantity quantity) => quantity switch
    {
        Quantity.Compressibility => "compressibility factor",
        Quantity.SecondVirial => "second virial coefficient",
        Quantity.ThirdVirial => "third virial coefficient",
        Quantity.Quality => "vapor fraction",
        _ => InnerCapital().Replace(quantity.ToString(), " $0").ToLowerInvariant(),
    };

    /// <summary>Reads text such as <c>20K</c> or <c>1 atm</c>. A density may be given as a volume, and the reverse.</summary>
    public static double Parse(string text, Quantity quantity, string place, double? molarMass = null)
    {
        var (number, unit) = Split(text, place);
        double value = Converter(unit, quantity, place, molarMass).ToSi(number);
        return double.IsFinite(value) ? value : throw new InputException(place, $"{Spelling.Quote(text)} gives no finite {quantity.Words()}");
    }

    /// <summary>The conversion between a unit and molar SI. A unit by mass needs the molar mass, in kg/mol.</summary>
    public static UnitConverter Converter(string unit, Quantity quantity, string place, double? molarMass = null, double? amagat = null)
    {
        Quantity? inverse = quantity switch { Quantity.Density => Quantity.Volume, Quantity.Volume => Quantity.Density, _ => null };
        if (UnitMatch.Find(unit, quantity, amagat) is { } match)
        {
            return quantity == Quantity.Viscosity && match.Unit.Factor == 1e6
                ? throw new InputException(place, $"{Spelling.Quote(UnitParser.Bare(unit))} is megapascal seconds, "
                    + "a viscosity that no fluid has; write mPa s for millipascal seconds")
                : match.Converter(unit, place, molarMass);
        }

        if (inverse is { } other && UnitMatch.Find(unit, other, amagat) is { } inverseMatch)
            return inverseMatch.Converter(unit, place, molarMass) with { Reciprocal = true };
        throw new InputException(place, UnitMatch.WhyNot(unit, quantity));
    }

    /// <summary>The number at the start of the text, and the unit after it.</summary>
    public static (double Number, string Unit) Split(string text, string place)
    {
        var match = NumberAndUnit().Match(Spelling.Plain(text));
        string digits = match.Groups["number"].Value;
        var style = NumberStyle.Infer([digits]);
        if (match.Success && style.TryParse(digits, out double number))
            return (number, match.Groups["unit"].Value);
        throw new InputException(place, match.Success ? style.WhyNot(digits) : $"{Spelling.Quote(text)} does not start with a number");
    }

    [GeneratedRegex(@"^(?<number>[-+]?[.,]?[0-9][0-9.,]*([eEdD][-+]?[0-9]+| ?[x*] ?10\^[-+]?[0-9]+)?) ?(?<unit>.*)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex("(?<=[a-z])[A-Z]")]
    private static partial Regex InnerCapital();
}
