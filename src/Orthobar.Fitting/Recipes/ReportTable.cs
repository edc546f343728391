using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Recipes;

/// <summary>Reads a recipe's <c>[report]</c>.</summary>
internal static class ReportTable
{
    /// <summary>In m: a narrower figure has no room for its lettering, and no page is wider.</summary>
    private const double Narrowest = 0.06, Widest = 0.3;

    public static ReportStyle Read(RecipeTable table, double? molarMass)
    {
        table.Allow("units", "width", "deviations", "T", "p");
        return new()
        {
            Units = table.Optional("units") is { } units ? ReadUnits(units, molarMass) : [],
            Width = table.Optional("width") is { } width ? ReadWidth(width) : null,
            Deviations = (table.Optional("deviations")?.Table().Members ?? [])
                .GroupBy(member => KindTable.Parse(member.Key, member.Value.Place), member => member.Value)
                .ToDictionary(kind => kind.Key, kind => kind.Count() == 1 ? kind.First().Positive() : throw kind.Last().Error("the kind is given twice")),
            Temperatures = ReadLimits(table.Optional("T"), Quantity.Temperature),
            Pressures = ReadLimits(table.Optional("p"), Quantity.Pressure),
        };
    }

    private static PrintedUnit[] ReadUnits(RecipeValue list, double? molarMass)
    {
        var units = list.OneOrMany(name => ReadUnit(name, molarMass));
        return units.GroupBy(unit => unit.Quantity.UnitName()).FirstOrDefault(same => same.Count() > 1)?.ToList() is [var one, var other, ..]
            ? throw list.Error($"{Spelling.Quote(one.Name)} and {Spelling.Quote(other.Name)} are both units of {one.Quantity.Words()}; keep one")
            : units;
    }

    private static PrintedUnit ReadUnit(RecipeValue value, double? molarMass)
    {
        string name = value.Words();
        var quantities = KindTable.All.Select(entry => entry.Quantity).Where(quantity => quantity.UnitName() != "");
        if (quantities.Where(each => UnitMatch.Find(name, each) is not null).ToList() is not [var quantity, ..])
            throw value.Error(UnitMatch.Objection(name) ?? $"{Spelling.Quote(name)} is no unit of a property, such as kPa, kg/m3, mPa s or °C");
        var converter = Quantities.Converter(name, quantity, value.Place, molarMass);
        return converter.Offset == 0 || quantity == Quantity.Temperature
            ? new(name, quantity, converter)
            : throw value.Error($"{Spelling.Quote(name)} is a gauge pressure; a report needs an absolute one");
    }

    private static double ReadWidth(RecipeValue value)
    {
        var (number, name) = Quantities.Split(value.Content as string ?? throw value.Expected("a length in quotes, such as \"8.5 cm\""), value.Place);
        if (UnitParser.Parse(name) is not { } unit || unit.Dimension != new Dimension(Length: 1))
            throw value.Error("the width needs a unit of length, such as cm, mm or in");
        return number * unit.Factor is >= Narrowest and <= Widest and var width
            ? width
            : throw value.Error($"the width must be from {100 * Narrowest} to {100 * Widest} cm");
    }

    private static (double Min, double Max)? ReadLimits(RecipeValue? value, Quantity quantity) =>
        value?.OneOrMany(end => Quantities.Parse(end.Content as string ?? throw end.Expected("a number with its unit, in quotes"), quantity, end.Place)) switch
        {
            null => null,
            [>= 0 and var min, var max] when min < max => (min, max),
            _ => throw value.Error("give the two ends of the axis, the lower first, and neither below absolute zero"),
        };
}
