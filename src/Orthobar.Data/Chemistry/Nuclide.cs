namespace Orthobar.Data.Chemistry;

/// <summary>A kind of atom: an element in its natural mix of isotopes, or one isotope of it.</summary>
internal readonly record struct Nuclide
{
    /// <summary>In g/mol, of the isotopes that fluids are enriched in.</summary>
    private static readonly Dictionary<string, double> Masses = new()
    {
        ["H1"] = 1.00782503,
        ["He3"] = 3.01602932,
        ["He4"] = 4.00260325,
        ["Li6"] = 6.01512289,
        ["Li7"] = 7.01600344,
        ["B10"] = 10.0129369,
        ["B11"] = 11.0093052,
        ["C12"] = 12,
        ["C13"] = 13.00335484,
        ["C14"] = 14.00324199,
        ["N14"] = 14.00307400,
        ["N15"] = 15.00010890,
        ["O16"] = 15.99491462,
        ["O17"] = 16.99913176,
        ["O18"] = 17.99915961,
        ["Ne20"] = 19.99244018,
        ["Ne21"] = 20.99384669,
        ["Ne22"] = 21.99138511,
        ["Si28"] = 27.97692653,
        ["Si29"] = 28.97649466,
        ["Si30"] = 29.97377014,
        ["S32"] = 31.97207117,
        ["S33"] = 32.97145891,
        ["S34"] = 33.96786700,
        ["S36"] = 35.96708070,
        ["Cl35"] = 34.96885268,
        ["Cl37"] = 36.96590260,
        ["Ar36"] = 35.96754511,
        ["Ar38"] = 37.96273210,
        ["Ar40"] = 39.96238312,
        ["Br79"] = 78.9183376,
        ["Br81"] = 80.9162897,
        ["Kr84"] = 83.91149773,
        ["Kr86"] = 85.91061063,
        ["Xe129"] = 128.90478086,
        ["Xe132"] = 131.90415509,
        ["Xe136"] = 135.90721448,
        ["U235"] = 235.043930,
        ["U238"] = 238.050788,
    };

    /// <summary>Hydrogen of mass number 2 or 3 becomes D or T.</summary>
    public Nuclide(Element element, int? massNumber = null) => (Element, MassNumber) = (element.Symbol, massNumber) switch
    {
        ("H", 2) => (Element.Of("D")!, null),
        ("H", 3) => (Element.Of("T")!, null),
        _ => (element, massNumber),
    };

    public Element Element { get; }

    public int? MassNumber { get; }

    /// <summary>In g/mol; null for an isotope that is not listed.</summary>
    public double? Mass => MassNumber is null ? Element.Weight
        : Masses.TryGetValue($"{Element.Symbol}{MassNumber}", out double mass) ? mass
        : null;

    /// <summary>The same element in its natural mix.</summary>
    public Nuclide Natural => new(Element.IsHydrogen ? Element.Hydrogen : Element);

    /// <summary>As in a formula: <c>C</c>, <c>D</c> or <c>[13C]</c>.</summary>
    public override string ToString() => MassNumber is null ? Element.Symbol : $"[{MassNumber}{Element.Symbol}]";
}
