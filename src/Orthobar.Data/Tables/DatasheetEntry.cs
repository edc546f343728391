using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>One value of a datasheet, with all that stands around it.</summary>
/// <param name="Row">Its row.</param>
/// <param name="Column">Its column.</param>
/// <param name="Name">That of its property, in plain spelling, perhaps with a unit and conditions.</param>
/// <param name="Labels">Reads the row's columns of text.</param>
/// <param name="Section">What the title above it says.</param>
internal sealed partial record DatasheetEntry(
    TableRow Row, Column Column, string Name, RowLabels Labels, DatasheetScope Section)
{
    /// <summary>What the header of its column says.</summary>
    public DatasheetScope Title { get; init; } = DatasheetScope.None;

    public string Value { get; private init; } = Spelling.Plain($"{Row[Column]} {Row.Raw.SuffixOf(Column.Index)}");

    public string Unit =>
        Row[Row.Header!.Find(ColumnRole.Unit)] is var unit && !Cell.IsBlank(unit) ? Spelling.Plain(unit) : "";

    public IEnumerable<string> Marks =>
        new[] { Name, Value, Unit, Spelling.Plain(Column.Header) }.SelectMany(PropertyNames.MarksIn);

    /// <summary>Whether both have one name, column and unit.</summary>
    public bool IsWrittenLike(DatasheetEntry other) =>
        (Name, Column.Index, Unit, PrintedValue.UnitIn(Value)) == (other.Name, other.Column.Index, other.Unit, PrintedValue.UnitIn(other.Value));

    /// <summary>
    /// This value; or two, where it gives a dynamic and a kinematic viscosity, as <c>0.59 cP (0.68 cSt)</c> does.
    /// </summary>
    public DatasheetEntry[] Viscosities()
    {
        if (Value.Length > Limits.HeaderLength
            || TwoViscosities().Match(Value) is not { Success: true, Groups: var parts })
            return [this];
        string name = KindOfViscosity().Replace(Name, "");
        return [.. parts["value"].Captures.Select(value => this with { Name = name, Value = $"{value}{parts["rest"]}" })];
    }

    [GeneratedRegex("""
        ^( (?<value>[0-9.,]+\ ?(cP|cps|mPa[\ *.]?s)) \ ?\( (?<value>[0-9.,]+\ ?(cSt|mm\^?2/s)) \)
         | (?<value>[0-9.,]+\ ?(cSt|mm\^?2/s)) \ ?\( (?<value>[0-9.,]+\ ?(cP|cps|mPa[\ *.]?s)) \) ) (?<rest>.*)$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TwoViscosities();

    [GeneratedRegex("kinematic|dynamic", RegexOptions.IgnoreCase)]
    private static partial Regex KindOfViscosity();
}
