using System.Text.RegularExpressions;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Reports.Figures;
using static Orthobar.Reports.Figures.RichText;

namespace Orthobar.Reports.Plots;

/// <summary>A quantity as the report shows it.</summary>
/// <param name="Name">In words.</param>
/// <param name="Symbol">As markup.</param>
/// <param name="Unit">As markup; empty for a pure number.</param>
/// <param name="InSi">The size of the unit.</param>
internal sealed partial record Variable(string Name, string Symbol, string Unit, double InSi = 1)
{
    public static readonly Variable Temperature = Of("temperature", "*T*", Quantity.Temperature);
    public static readonly Variable Pressure = Of("pressure", "*p*", Quantity.Pressure);
    public static readonly Variable Density = Of("density", "*ρ*", Quantity.Density);

    private static readonly Dictionary<MeasurementKind, Variable> OfKind =
        KindTable.All.ToDictionary(entry => entry.Kind, entry => Of(entry.Words, entry.Symbol, entry.Quantity));

    /// <summary>The molar SI unit, which tells the units that suit it.</summary>
    public string SiUnit { get; private init; } = "";

    /// <summary>Where the unit's zero lies, in molar SI.</summary>
    public double Zero { get; private init; }

    /// <summary>Whether ratios of its values mean something, as those of degrees Celsius do not.</summary>
    public bool HasTrueZero => Zero == 0;

    /// <summary>Such as "p / MPa".</summary>
    public RichText Title => Markup(Over(Symbol));

    public static Variable Of(MeasurementKind kind) => OfKind[kind];

    /// <summary>An expression divided by this unit, as markup.</summary>
    public string Over(string expression) => Unit == "" ? expression : Unit.AsSpan().ContainsAny(' ', '/') ? $"{expression} / ({Unit})" : $"{expression} / {Unit}";

    /// <summary>The symbol with a further subscript, as markup.</summary>
    public string Marked(string subscript) => Symbol.EndsWith('}') ? $"{Symbol[..^1]},{subscript}}}" : $"{Symbol}_{{{subscript}}}";

    public double Show(double? si) => ((si ?? double.NaN) - Zero) / InSi;

    public double ToSi(double shown) => shown * InSi + Zero;

    public Variable In(PrintedUnit unit) => this with { Unit = Typeset(unit.Name), InSi = unit.Converter.Factor, Zero = unit.Converter.Offset };

    /// <summary>Such as "1.5 MPa".</summary>
    public RichText Text(double si, int digits = 4) => Number(si, digits) + " " + Markup(Unit);

    /// <summary>Such as "14–32.9", with no unit.</summary>
    public RichText Span(double min, double max, int digits = 4)
    {
        RichText low = Number(min, digits), high = Number(max, digits);
        return low.Equals(high) ? low : low + (Show(min) < 0 ? " to " : "–") + high;
    }

    /// <summary>Such as "14–32.9 K".</summary>
    public RichText Range(double min, double max, int digits = 4) => Span(min, max, digits) + " " + Markup(Unit);

    /// <summary>A temperature keeps its hundredths, or 293.15 K would read as another, and below 100 K its thousandths.</summary>
    private RichText Number(double si, int digits) =>
        SiUnit == "K" ? Numbers.Short(Math.Round(Show(si), si < 100 ? 3 : 2), digits: 8) : Numbers.Short(Show(si), digits);

    /// <summary>A unit as a user wrote it, such as <c>kg*m-3</c>, as markup.</summary>
    private static string Typeset(string unit)
    {
        string text = Product().Replace(UnitParser.Bare(unit), " ").Replace("{", "").Replace("}", "");
        text = Power().Replace(text, power => $"^{{{power.Groups["power"].Value.Replace('-', '−')}}}");
        return Degrees().Replace(Micro().Replace(text, "µ"), "°");
    }

    [GeneratedRegex(@" ?\* ?|\.(?=\p{L})")]
    private static partial Regex Product();

    [GeneratedRegex(@"(\^|(?<=[\p{L})])(?<!\de|H))(?<power>-?\d+)")]
    private static partial Regex Power();

    [GeneratedRegex(@"\b(u|mu)(?=Pa|P\b|W)")]
    private static partial Regex Micro();

    [GeneratedRegex(@"\bdeg ?(?=[CFR]\b)|^(?=[CF]$)")]
    private static partial Regex Degrees();

    private static Variable Of(string name, string symbol, Quantity quantity) => Customary(name, symbol, quantity) with { SiUnit = quantity.UnitName() };

    /// <summary>In the unit that is customary for the quantity, or else in molar SI.</summary>
    private static Variable Customary(string name, string symbol, Quantity quantity) => quantity.UnitName() switch
    {
        "Pa" => new(name, symbol, "MPa", 1e6),
        "mol/m3" => new(name, symbol, "mol dm^{−3}", 1e3),
        "m3/mol" => new(name, symbol, "cm^{3} mol^{−1}", 1e-6),
        "m6/mol2" => new(name, symbol, "dm^{6} mol^{−2}", 1e-6),
        "J/mol" => new(name, symbol, "J mol^{−1}"),
        "J/mol/K" => new(name, symbol, "J mol^{−1} K^{−1}"),
        "m/s" => new(name, symbol, "m s^{−1}"),
        "Pa s" => new(name, symbol, "µPa s", 1e-6),
        "W/m/K" => new(name, symbol, "mW m^{−1} K^{−1}", 1e-3),
        "1/K" => new(name, symbol, "kK^{−1}", 1e-3),
        "1/Pa" => new(name, symbol, "GPa^{−1}", 1e-9),
        "N/m" => new(name, symbol, "mN m^{−1}", 1e-3),
        "m2/s" => new(name, symbol, "mm^{2} s^{−1}", 1e-6),
        var si => new(name, symbol, si),
    };
}
