using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Uncertainties for all rows: the user's prevails over a row's own, and that over the file's.</summary>
internal readonly record struct BlanketUncertainty(StatedUncertainty? Imposed, StatedUncertainty? Default)
{
    public Reading? Apply(Reading? reading) =>
        reading is (var value, var own) and { } given ? given with { Uncertainty = Imposed?.At(value) ?? own ?? Default?.At(value) } : null;
}

/// <summary>Reads one quantity from the rows of a table: a column with its unit, scale and uncertainty.</summary>
internal sealed class Field(InputTable table, Column column, UnitConverter converter, ReadLog log)
{
    private PrintedUnit? unit;

    public Column Column => column;

    public Meaning Meaning => column.Meaning!.Value;

    public ValueRange Range { get; } = column.Meaning!.Value.Entry?.Range ?? ValueRange.Positive;

    /// <summary>The value for every row, in SI, where a heading gives it in place of a column.</summary>
    public Reading? Constant { get; init; }

    /// <summary>The scale that temperatures are on, and the one they are wanted on.</summary>
    public (TemperatureScale From, TemperatureScale To) Scales { get; init; }

    public BlanketUncertainty Blanket { get; init; }

    /// <summary>The column of uncertainties, and the standard uncertainty that a 1 in it stands for.</summary>
    public (Column Column, StatedUncertainty PerUnit, double Coverage)? Spread { get; init; }

    /// <summary>The coverage factor of uncertainties written inside the value's cell.</summary>
    public double Coverage { get; init; } = 1;

    public CellLedger? Ledger { get; init; }

    /// <summary>The column's first values, in SI; NaN for a cell that holds none.</summary>
    public IEnumerable<double> Sample() => table.NumbersIn(column).Select(converter.ToSi);

    /// <summary>Null for a blank cell.</summary>
    public Reading? Read(TableRow row) => Blanket.Apply(ReadOwn(row));

    /// <summary>The value with no uncertainty but the row's own; null for a blank cell.</summary>
    public Reading? ReadOwn(TableRow row)
    {
        if (Constant is { } constant)
            return Finish(constant.Value, constant.Uncertainty, row);
        Ledger?.Claim(column.Index);
        Ledger?.Claim(Spread?.Column.Index ?? -1);
        string text = row[column];
        if (IsBlank(row, column)
            || (Meaning.Quantity == Quantity.Quality && Cell.HasWords(text) && Phases.IsNamedBy(text)))
            return null;

        var (digits, spread, percent) = Cell.Parts(text);
        double value = converter.ToSi(table.Number(percent && spread is null ? text : digits, row, column));
        if (!double.IsFinite(value))
            throw table.Fault(row, column, $"{Spelling.Quote(text)} is too large");
        double? uncertainty = spread is null ? FromColumn(row, value)
            : NonNegative(spread, row, column) * (percent ? Math.Abs(value) / 100 : converter.Factor) / Coverage;
        return Finish(value, uncertainty, row);
    }

    private bool IsBlank(TableRow row, Column where)
    {
        if (!Cell.IsBlank(row[where]))
            return false;
        if (Cell.StartsWithError(row[where]))
            log.Warn(table.Sheet.Place(row.Line, where.Index),
                $"under {Spelling.Quote(where.Header)}, the spreadsheet error '#N/A' is read as no value");
        return true;
    }

    private Reading Finish(double value, double? uncertainty, TableRow row)
    {
        if (Scales.From != Scales.To && value > 0)
        {
            if (!TemperatureScales.Covers(Scales.From, value + 0.05) && !TemperatureScales.Covers(Scales.From, value))
            {
                log.Warn(table.Sheet.Place(row.Line),
                    $"some temperatures lie outside the range in which {Scales.From.Name()} can be converted; "
                    + "the difference from ITS-90 at the end of that range is used");
            }
            value = TemperatureScales.Convert(value, Scales.From, Scales.To);
        }
        unit ??= new(column.Unit, Meaning.Quantity, converter with { Factor = converter.Factor * column.Multiplier }) { Scale = Scales.From };
        return new Reading(value, uncertainty) { Unit = unit };
    }

    private double? FromColumn(TableRow row, double value)
    {
        if (Spread is not var (spreads, perUnit, coverage) || IsBlank(row, spreads))
            return null;
        var (digits, second, percent) = Cell.Parts(row[spreads]);
        double size = percent ? Math.Abs(value) / 100 : perUnit.At(value);
        return NonNegative(second is null ? digits : row[spreads], row, spreads) * size / coverage;
    }

    private double NonNegative(string text, TableRow row, Column where) =>
        table.Number(text, row, where) is >= 0 and var number
            ? number
            : throw table.Fault(row, where, $"the uncertainty {Spelling.Quote(text)} is negative");
}
