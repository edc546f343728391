using System.Text.RegularExpressions;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// A value in a line of text, such as <c>T = (322.00 ± 0.01) K</c>, <c>p/MPa = 5</c> or <c>48.85 °C</c>.
/// </summary>
/// <param name="Start">Where it starts, with its name.</param>
/// <param name="End">Where it ends, with its unit.</param>
/// <param name="Variable">The state variable that its name or unit tells; null where neither does.</param>
/// <param name="Constant">Null where it has no unit, or another name than the variable's own.</param>
/// <param name="Name">Null where it has none.</param>
internal sealed partial record PrintedVariable(int Start, int End, Quantity? Variable, Constant? Constant, string? Name)
{
    private const int LongestUnit = 24, LongestName = 40;

    private const string Digits = "([0-9]+([.,][0-9]+)*|[.][0-9]+)([eE][-+]?[0-9]+)?";

    private static readonly (Quantity Quantity, string Symbol)[] Symbols =
        [(Quantity.Temperature, "T"), (Quantity.Pressure, "p"), (Quantity.Density, "rho"), (Quantity.Volume, "v")];

    /// <summary>The values in a text of plain spelling that have a name, or the unit of a state variable.</summary>
    public static List<PrintedVariable> In(string text, ColumnParser parser)
    {
        var found = new List<PrintedVariable>();
        for (var number = Number().Match(text); number.Success;)
        {
            int from = found.Count == 0 ? 0 : found[^1].End;
            var value = Read(text, from, number, parser);
            if (value is not null)
                found.Add(value);
            number = Number().Match(text, value?.End ?? number.Index + number.Length);
        }
        return found;
    }

    /// <summary>Whether this is the same value in another unit, to the rounding of either.</summary>
    public bool Repeats(PrintedVariable other)
    {
        const double rounding = 2e-3;
        return InSi() is var (value, power) && other.InSi() is var (otherValue, otherPower)
            && (power != otherPower || Math.Abs(value - otherValue) <= rounding * Math.Abs(value))
            && (Constant!.Column.Unit != other.Constant!.Column.Unit || value == otherValue);
    }

    public (double Value, int MolarMassPower)? InSi() =>
        Constant is { Column: var column, Digits: var digits }
        && UnitMatch.Find(column.Unit, column.Meaning!.Value.Quantity) is var (unit, power)
        && NumberStyle.Infer([digits]).TryParse(digits, out double number)
            ? (number * unit.Factor + unit.Offset, power)
            : null;

    private static PrintedVariable? Read(string text, int from, Match number, ColumnParser parser)
    {
        int end = number.Index + number.Length;
        var sign = Sign().Match(text[from..number.Index]);
        bool isEquation = sign.Groups["equals"].Success;
        var (unit, symbol, length) = UnitAt(text[end..], isEquation);
        end += length;
        string digits = number.Groups["digits"].Value;
        string? spread = number.Groups["spread"].Success
            ? number.Groups["spread"].Value
            : Cell.Parts(digits + number.Groups["last"].Value).Spread;
        if (unit != "" && TrailingSpread().Match(text[end..]) is { Success: true } trailing)
        {
            var own = UnitAt(text[(end + trailing.Length)..], isNamed: true);
            spread = own.Unit == unit ? trailing.Groups["spread"].Value : spread;
            end += trailing.Length + own.Length;
        }

        // "T/K,301,322" is a row of cells, and no temperature of 301.322 K.
        bool isRow = sign.Value.Contains(',') && digits.Contains(',');
        var names = sign.Success ? NamesBefore(text, from, from + sign.Index) : [];
        var bare = symbol is null ? null : parser.Parse($"{symbol}/({unit})");
        var readings = names.Select(name => (name.Start, name.Name, Column: Named(name.Name, unit, parser)));
        foreach (var (start, name, column) in readings.OrderBy(reading => !reading.Column.IsUsable))
        {
            if (column.Variable is not { } variable || !(isEquation || column.IsUsable || unit == ""))
                continue;

            // Where the name and the unit disagree, either may be the one that is meant.
            var agreed = (bare?.Variable ?? variable) == variable ? variable : (Quantity?)null;
            return new(start, end, agreed, column.IsUsable && !isRow ? new(column, digits, spread) : null, name);
        }

        if (isEquation && !sign.Value.Contains(':') && names is [.., var last])
            return new(last.Start, end, bare?.Variable, null, last.Name);
        return bare is null ? null : new(number.Index, end, bare.Variable, new(bare, digits, spread), null);
    }

    /// <summary>The column that a name and a unit make. The name may have the unit already.</summary>
    private static Column Named(string name, string unit, ColumnParser parser)
    {
        var column = parser.Parse(unit == "" ? name : $"{name}/({unit})");
        return column.IsUsable || unit == "" || !name.Contains(unit) ? column : parser.Parse(name);
    }

    /// <summary>The last words before a place, the most first.</summary>
    private static List<(int Start, string Name)> NamesBefore(string text, int from, int end)
    {
        var names = new List<(int Start, string Name)>();
        for (int start = Math.Max(from, end - LongestName); start < end; start++)
        {
            bool startsWord = start == from || text[start - 1] is ' ' or ',' or ';' or ':'
                || (text[start - 1] is '(' or '[' && !text.AsSpan(start, end - start).ContainsAny(')', ']'));
            string name = text[start..end];

            // The word "at" would pass for a unit, the technical atmosphere.
            if (startsWord && char.IsLetterOrDigit(text[start]) && !name.AsSpan().ContainsAny(';', ':')
                && !name.StartsWith("at ", StringComparison.OrdinalIgnoreCase)
                && !(name.EndsWith(" at", StringComparison.Ordinal) && name.AsSpan().ContainsAny('/', '(', '[')))
                names.Add((start, name));
        }
        return names;
    }

    /// <summary>The shortest start of the text that is the unit of a state variable.</summary>
    private static (string Unit, string? Symbol, int Length) UnitAt(string text, bool isNamed)
    {
        if (StartsAsNumber().IsMatch(text))
            return ("", null, 0);
        for (int length = 1; length <= Math.Min(text.Length, LongestUnit); length++)
        {
            if (length < text.Length && text[length] is not (' ' or ',' or ';' or ':' or '(' or ')' or ']' or '±'))
                continue;
            string unit = text[..length].TrimStart(isNamed ? [',', ';'] : [' ']).Trim(' ', '.', '-', '*');

            // Without a name, "2 at" and "3c" are words and labels.
            if (unit == "" || (!isNamed && unit is "at" or "c" or "f" or "r"))
                continue;
            foreach (var (quantity, symbol) in Symbols)
            {
                if (UnitMatch.Find(unit, quantity) is not null)
                    return (UnitParser.Bare(unit), symbol, length);
            }
        }
        return ("", null, 0);
    }

    [GeneratedRegex($$"""
        (?<![\w.^/]|\p{L}-)
        ( \((?<digits>[-+]?{{Digits}}) \ ?±\ ?(?<spread>{{Digits}})\)
        | (?<digits>[-+]?{{Digits}}) ( (?<last>\ ?\([0-9]{1,3}\)) | \ ?±\ ?(?<spread>{{Digits}}) )? )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Number();

    [GeneratedRegex(@"[ ,;]*(?<equals>[=:≈~≅≃])[ ,;]*$|[ ,;]+$")]
    private static partial Regex Sign();

    [GeneratedRegex($"^ ?± ?(?<spread>{Digits})( ?%)?")]
    private static partial Regex TrailingSpread();

    [GeneratedRegex(@"^[- ]*[0-9](?!0\^)")]
    private static partial Regex StartsAsNumber();
}
