using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using static System.FormattableString;

namespace Orthobar.Data.Tables;

/// <summary>
/// The rows of a datasheet that say what the fluid is: its name, formula and molar mass. They must agree.
/// </summary>
internal sealed class DatasheetFacts(HeadingWords words)
{
    /// <summary>
    /// Old atomic weights, and weights rounded to whole numbers, change a molar mass by less than this share.
    /// </summary>
    private const double OtherWeights = 0.004;

    private (string Text, string Place)? fluid;
    private (PrintedValue Value, string Place)? mass;

    /// <summary>Whether the entry is such a row, which then has no measurement.</summary>
    public bool Holds(DatasheetEntry entry)
    {
        string name = PropertyNames.Tidy(entry.Name);
        return PropertyNames.IsFormula(name) || PropertyNames.MolarMassUnit(name) is not null
            || (PropertyNames.IsFluidName(name) && words.IsFluid(entry.Value));
    }

    /// <summary>Adds what the row says to what the file states; or gives the reason why it says nothing.</summary>
    public string? Take(DatasheetEntry entry, PrintContext context, ref ReadOptions stated)
    {
        string value = PropertyNames.WithoutMarks(entry.Value), name = PropertyNames.Tidy(entry.Name);
        if (PropertyNames.MolarMassUnit(name) is { } unit)
        {
            if (PrintedValue.FirstNumber(value) == "")
                return "its value is no number";
            unit = entry.Unit != "" ? entry.Unit : unit != "" ? unit : "g/mol";
            TakeMass(PrintedValue.Parse(value, Quantity.MolarMass, context with { Unit = unit }), context.Place);
            stated = stated with { MolarMass = mass!.Value.Value.Reading.Value };
            return null;
        }

        if ((PropertyNames.IsFormula(name) ? FormulaIn(value) : value) is not { } text)
            return $"{Spelling.Quote(value)} is not a formula that Orthobar reads";
        if (fluid is var (earlier, _) && Identity.Of(earlier).Excludes(Identity.Of(text)))
        {
            throw new InputException(context.Place,
                $"the sheet is of {Spelling.Quote(earlier)} and of {Spelling.Quote(text)}; "
                + "give each fluid its own file, sheet or column");
        }

        fluid = (text, context.Place);
        if (stated.Fluid is not { } named || !Substances.AreSame(named, text))
            stated = stated with { Fluid = text };
        return null;
    }

    /// <summary>
    /// Refuses a molar mass that is not that of the sheet's formula, or else of the fluid that is asked for.
    /// </summary>
    public void Check(ReadOptions user, ReadOptions stated)
    {
        string? named = fluid?.Text ?? user.Fluid ?? stated.Fluid;
        double? given = mass?.Value.Reading.Value ?? (fluid is null ? null : stated.MolarMass);
        if (named is null || given is null || FileNotes.MolarMassOf(named) is not { } expected)
            return;
        bool IsNear(double? other) =>
            Math.Abs(given - other ?? double.NaN) <= OtherWeights * other + 2 * (mass?.Value.Rounding ?? 0);

        // The user's own molar mass may be that of an isotopic form of the fluid that they name.
        if (IsNear(expected) || (fluid is null && IsNear(user.MolarMass)))
            return;
        throw new InputException(mass?.Place ?? fluid!.Value.Place,
            $"the molar mass is given as {InGrams(given.Value)}, but that of {Spelling.Quote(named)} is "
            + $"{InGrams(expected)}; correct the wrong one");
    }

    /// <summary>A carbon compound's in Hill's order, and any other as it is written; null for no formula.</summary>
    private static string? FormulaIn(string value)
    {
        string text = value.Replace(" ", "");
        if (FormulaNames.ReadStated(text) is not { } formula)
            return null;
        bool saysMore = formula.HasIsotopes || MolecularFormula.HasIsomerPrefix(text);
        return formula.Atoms[0].Nuclide.Element.Symbol == "C" && !saysMore ? formula.ToString() : text;
    }

    private static string InGrams(double molarMass) => Invariant($"{1000 * molarMass:G6} g/mol");

    private void TakeMass(PrintedValue value, string place)
    {
        if (value.Reading.Value is not (> 0 and < double.PositiveInfinity))
            throw new InputException(place, "the molar mass must be positive");
        if (mass is var (earlier, _) && !RepeatedValue.Agree(earlier, value, Quantity.MolarMass))
            throw new InputException(
                place, "the sheet gives a second molar mass; give each fluid its own file, sheet or column");
        mass ??= (value, place);
    }
}
