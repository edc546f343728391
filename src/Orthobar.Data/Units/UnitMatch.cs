using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Units;

/// <summary>A unit that suits a quantity once it is multiplied by a power of the molar mass.</summary>
internal readonly partial record struct UnitMatch(Unit Unit, int MolarMassPower)
{
    private static readonly Dimension MolarMass = new(Mass: 1, Amount: -1);
    private static readonly Dimension?[] Dimensions = new Dimension[Enum.GetNames<Quantity>().Length];

    /// <summary>How the unit measures the quantity; null where it does not.</summary>
    public static UnitMatch? Find(string unit, Quantity quantity, double? amagat = null)
    {
        string text = Customary(UnitParser.Bare(unit), quantity);
        if (text == "R" && quantity.UnitName() == Quantity.Cp.UnitName())
            return new UnitMatch(new Unit(Standard.GasConstant, DimensionOf(quantity)), 0);
        return Fit(UnitParser.Parse(text, amagat), quantity)
            ?? (text.Contains('/') ? null : Fit(UnitParser.Parse(text, amagat, slashImplied: true), quantity));
    }

    /// <summary>Why <see cref="Find"/> gives null.</summary>
    public static string WhyNot(string unit, Quantity quantity)
    {
        if (Objection(unit) is { } objection)
            return objection;
        string bare = UnitParser.Bare(unit), use = $"use a unit such as {Examples(quantity)}";
        if (quantity.UnitName() == "")
            return $"the {quantity.Words()} is a pure number, but has the unit {Spelling.Quote(bare)}";
        return bare == "" ? $"the {quantity.Words()} has no unit; {use}" : $"{Spelling.Quote(bare)} is not a unit of {quantity.Words()}; {use}";
    }

    /// <summary>Why a unit is refused although its symbols are known, such as <c>mpa</c>; null for any other.</summary>
    public static string? Objection(string unit) => UnitParser.Symbols(unit).Select(UnitSymbols.Objection).FirstOrDefault(why => why is not null);

    public UnitConverter Converter(string unit, string place, double? molarMass)
    {
        if (MolarMassPower == 0)
            return new UnitConverter(Unit.Factor, double.IsNaN(Unit.Offset) ? 0 : Unit.Offset);
        if (molarMass is not { } mass)
        {
            throw new InputException(place, $"{Spelling.Quote(UnitParser.Bare(unit))} is a unit by mass, which needs the molar mass; "
                + "name a common fluid or give its formula, or put a line such as '# molar mass: 44.0956 g/mol' above the header");
        }
        return new UnitConverter(Unit.Times(new Unit(mass, MolarMass), MolarMassPower).Factor);
    }

    private static Dimension DimensionOf(Quantity quantity) =>
        Dimensions[(int)quantity] ??= UnitParser.Parse(quantity.UnitName())!.Dimension;

    private static UnitMatch? Fit(Unit? parsed, Quantity quantity)
    {
        // A bare "deg" is a step of one kelvin on a scale whose zero it does not name.
        if (parsed is not { } unit || (quantity == Quantity.Temperature && double.IsNaN(unit.Offset)))
            return null;
        var wanted = DimensionOf(quantity);
        if (unit.Dimension == wanted)
            return new UnitMatch(unit, 0);
        bool byMass = quantity != Quantity.MolarMass && unit.Dimension.Amount == 0 && unit.Dimension.Times(MolarMass, -wanted.Amount) == wanted;
        return byMass ? new UnitMatch(unit, -wanted.Amount) : null;
    }

    /// <summary>What a customary unit stands for when it is used for this quantity.</summary>
    private static string Customary(string text, Quantity quantity) => (quantity, Spelling.Key(text)) switch
    {
        (Quantity.Pressure, "kgcm2") => "kgf/cm2",
        (Quantity.Pressure, "lbin2") => "psia",
        (Quantity.Volume or Quantity.SecondVirial, var key) when UnitSymbols.IsAmagat(key) => "1/amagat",
        (Quantity.SurfaceTension, "lbin") => "lbf/in",
        (Quantity.SurfaceTension, "lbft") => "lbf/ft",
        (Quantity.SoundSpeed, "ms1") => "m/s",
        (Quantity.Density, "pcf") => "lb/ft3",
        (Quantity.Viscosity, "mp") when text != "MP" => "millipoise",
        (Quantity.KinematicViscosity, "cs" or "cks") => "cSt",
        (Quantity.ThermalConductivity, _) => RunTogether().Replace(text, "${length} ${time} ${degree}"),
        (Quantity.Expansivity, _) when text.StartsWith("%/", StringComparison.Ordinal) => $"1e-2 {text[1..]}",
        (Quantity.Expansivity, _) when text.StartsWith("ppm/", StringComparison.Ordinal) => $"1e-6 {text[3..]}",
        (Quantity.Expansivity, _) => PerVolume().Replace(text, "1/"),
        (Quantity.MolarMass, "da" or "amu" or "u" or "dalton" or "daltons") => "g/mol",
        (Quantity.Quality, "") when text == "%" => "1e-2",
        _ => text,
    };

    private static string Examples(Quantity quantity) => quantity switch
    {
        Quantity.Temperature => "K, °C, °F or °R",
        Quantity.Pressure => "Pa, kPa, MPa, bar, atm, psia or mmHg",
        Quantity.Density => "mol/L, mol/m3, kg/m3 or g/cm3",
        Quantity.Volume or Quantity.SecondVirial => "cm3/mol or m3/kg",
        Quantity.InternalEnergy or Quantity.Enthalpy or Quantity.EnthalpyChange => "J/mol or kJ/kg",
        Quantity.SoundSpeed or Quantity.ThirdVirial or Quantity.Viscosity or Quantity.ThermalConductivity => quantity.UnitName(),
        Quantity.SurfaceTension => "mN/m, N/m or dyn/cm",
        Quantity.KinematicViscosity or Quantity.ThermalDiffusivity => "mm2/s or m2/s",
        Quantity.Expansivity => "1/K or 1/°F",
        Quantity.IsothermalCompressibility => "1/Pa, 1/MPa, 1/GPa or 1/bar",
        Quantity.Wavenumber => "1/cm",
        Quantity.MolarMass => "g/mol",
        _ => "J/mol/K or kJ/kg/K",
    };

    /// <summary>As in <c>W/mK</c> and <c>kcal/mh°C</c>, where "mK" is no millikelvin.</summary>
    [GeneratedRegex(@"(?<=[/( ])(?<length>cm|m|ft)(?<time>hr?|s(ec)?)?(?<degree>(°|deg)?[KCF])\b", RegexOptions.IgnoreCase)]
    private static partial Regex RunTogether();

    [GeneratedRegex(@"^(vol/vol/|v/v/|per )", RegexOptions.IgnoreCase)]
    private static partial Regex PerVolume();
}
