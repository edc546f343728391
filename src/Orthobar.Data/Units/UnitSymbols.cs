namespace Orthobar.Data.Units;

/// <summary>The symbols that units are built from. Letter case matters only where it tells milli from mega.</summary>
internal static class UnitSymbols
{
    public const string MillipascalWarning = "'mPa' is read as millipascals; write MPa for megapascals";

    /// <summary>The ideal gas at 0 °C and 1 atm, in mol/m³.</summary>
    public const double IdealAmagat = Standard.Atmosphere / (Standard.GasConstant * 273.15);

    private const double Gravity = 9.80665, Pound = 0.45359237, Inch = 0.0254, MillimetreOfMercury = 133.322387415;

    private static readonly Dimension Mass = new(Mass: 1), Length = new(Length: 1), Time = new(Time: 1), Degree = new(Temperature: 1);
    private static readonly Dimension Amount = new(Amount: 1), Volume = new(Length: 3);
    private static readonly Dimension Force = new(1, 1, -2), Pressure = new(1, -1, -2), Energy = new(1, 2, -2);
    private static readonly Dimension Power = new(1, 2, -3), Viscosity = new(1, -1, -1), Diffusivity = new(0, 2, -1);

    private static readonly Dictionary<string, Unit> CaseMatters = new(StringComparer.Ordinal)
    {
        ["MPa"] = new(1e6, Pressure),
        ["Mpa"] = new(1e6, Pressure),
        ["mPa"] = new(1e-3, Pressure),
        ["MJ"] = new(1e6, Energy),
        ["mJ"] = new(1e-3, Energy),
        ["Mg"] = new(1e3, Mass),
        ["mg"] = new(1e-6, Mass),
        ["MN"] = new(1e6, Force),
        ["mN"] = new(1e-3, Force),
        ["Mbar"] = new(1e11, Pressure),
    };

    private static readonly Dictionary<string, Unit> AnyCase = new (string Names, Unit Unit)[]
    {
        ("K kelvin kelvins", new(1, Degree)), ("mK", new(1e-3, Degree)), ("R rankine", new(5.0 / 9, Degree)),
        ("C celsius centigrade", new(1, Degree, 273.15)), ("F fahrenheit", new(5.0 / 9, Degree, 459.67 * 5 / 9)), ("deg", new(1, Degree, double.NaN)),
        ("Pa pascal", new(1, Pressure)), ("hPa mbar", new(100, Pressure)), ("kPa kilopascal", new(1e3, Pressure)),
        ("megapascal", new(1e6, Pressure)), ("GPa", new(1e9, Pressure)), ("µPa uPa", new(1e-6, Pressure)), ("millipascal", new(1e-3, Pressure)),
        ("kK", new(1e3, Degree)), ("TPa", new(1e12, Pressure)),
        ("bar bars bara", new(1e5, Pressure)), ("kbar", new(1e8, Pressure)),
        ("atm atmosphere atmospheres", new(Standard.Atmosphere, Pressure)),
        ("at ata", new(Gravity * 1e4, Pressure)), ("psia psi", new(Pound * Gravity / (Inch * Inch), Pressure)),
        ("Torr", new(Standard.Atmosphere / 760, Pressure)),
            ("mTorr millitorr", new(Standard.Atmosphere / 760e3, Pressure)),
        ("mmHg", new(MillimetreOfMercury, Pressure)), ("cmHg", new(10 * MillimetreOfMercury, Pressure)),
        ("inHg", new(25.4 * MillimetreOfMercury, Pressure)),
        ("N", new(1, Force)), ("kN", new(1e3, Force)), ("dyn", new(1e-5, Force)), ("kgf kp", new(Gravity, Force)), ("lbf", new(Pound * Gravity, Force)),
        ("kg", new(1, Mass)), ("g gm gram", new(1e-3, Mass)), ("lb lbm lbs", new(Pound, Mass)),
        ("m", new(1, Length)), ("dm", new(0.1, Length)), ("cm", new(0.01, Length)), ("mm", new(1e-3, Length)), ("km", new(1e3, Length)),
        ("ft", new(12 * Inch, Length)), ("in", new(Inch, Length)), ("s sec", new(1, Time)), ("min", new(60, Time)),
        ("L liter litre liters litres", new(1e-3, Volume)), ("mL cc", new(1e-6, Volume)),
        ("mol mole moles gmol gmole", new(1, Amount)), ("kmol kmole kgmol", new(1e3, Amount)), ("mmol", new(1e-3, Amount)),
        ("lbmol lbmole", new(1e3 * Pound, Amount)), ("mph", new(0.44704, new(Length: 1, Time: -1))),
        ("J joule joules", new(1, Energy)), ("kJ", new(1e3, Energy)), ("cal calth", new(4.184, Energy)), ("kcal", new(4184, Energy)),
        ("calIT", new(4.1868, Energy)), ("kcalIT", new(4186.8, Energy)), ("Btu", new(1055.05585262, Energy)),
        ("W", new(1, Power)), ("mW", new(1e-3, Power)), ("µW uW", new(1e-6, Power)), ("kW", new(1e3, Power)),
        ("erg ergs", new(1e-7, Energy)), ("galUS", new(3.785411784e-3, Volume)), ("galUK", new(4.54609e-3, Volume)),
        ("P poise poises", new(0.1, Viscosity)), ("cP cps", new(1e-3, Viscosity)),
            ("µP uP micropoise", new(1e-7, Viscosity)),
        ("centipoise centipoises", new(1e-3, Viscosity)), ("millipoise", new(1e-4, Viscosity)),
        ("St stokes", new(1e-4, Diffusivity)), ("cSt centistoke centistokes", new(1e-6, Diffusivity)),
        ("dyne dynes", new(1e-5, Force)), ("h hr", new(3600, Time)),
    }.SelectMany(entry => entry.Names.Split(' ').Select(name => KeyValuePair.Create(name, entry.Unit))).ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static Unit? Find(string symbol, double? amagat)
    {
        if (IsAmagat(symbol))
            return new Unit(amagat ?? IdealAmagat, Amount.Times(Volume, -1));
        return CaseMatters.TryGetValue(symbol, out var unit) || AnyCase.TryGetValue(symbol, out unit) ? unit : null;
    }

    public static bool IsAmagat(string symbol) => symbol.ToLowerInvariant() is "amagat" or "amagats" or "amg";

    /// <summary>Why a symbol that looks like a unit cannot be used; null for any other.</summary>
    public static string? Objection(string symbol) => symbol.ToLowerInvariant() switch
    {
        _ when Find(symbol, null) is not null => null,
        "mpa" => $"'{symbol}' is ambiguous: write MPa for megapascals or mPa for millipascals",
        "mj" or "mg" or "mn" => $"'{symbol}' is ambiguous: write a capital M for mega or a small m for milli, and the rest as the SI does",
        "gal" or "gallon" => "say which gallon is meant: write 'US gal' or 'UK gal'",
        "psig" or "barg" or "kpag" or "mpag" or "atg" => $"'{symbol}' is a gauge pressure; add the barometric pressure and give an absolute one",
        _ => null,
    };
}
