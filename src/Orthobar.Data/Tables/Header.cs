using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>The columns of a table. Two headers are the same only if they are one object.</summary>
internal sealed class Header(int line, IReadOnlyList<Column> columns)
{
    public int Line => line;

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>Whether each value has its property named in words, in its row or over its column.</summary>
    public bool IsDatasheet { get; } = columns.Any(column => column.Role == ColumnRole.NamedValue)
        || (columns.Any(column => column.Role == ColumnRole.Property) && columns.Any(column => column.Role == ColumnRole.Value)
            && columns.All(column => column.Role != ColumnRole.Kind));

    public Column? Conditions { get; } = columns.FirstOrDefault(column => column.Role == ColumnRole.Condition);

    public Column? Find(ColumnRole role) => columns.FirstOrDefault(column => column.Role == role);

    public Column? Named(string header) =>
        columns.FirstOrDefault(column => ColumnParser.SameHeader(column.Header, header));

    /// <summary>The headers as the file has them, for messages.</summary>
    public string Listed() =>
        Spelling.List(columns.Where(column => column.Header != "").Select(column => column.Quoted), most: 20);

    public bool HasColumnFor(Quantity variable) => columns.Any(column => column.Variable == variable);

    /// <summary>
    /// Whether the names of the columns put the rows on the saturation line, or need no state at all.
    /// </summary>
    public bool IsOfSaturation
    {
        get
        {
            var meanings = columns.Where(column => column.HoldsNumbers && column.Variable != Quantity.Temperature)
                .Select(column => column.Meaning).ToList();
            bool namesBothPhases = meanings.Select(meaning => meaning?.Phase).Where(phase => phase > PhaseLabel.None)
                .Distinct().Count() > 1;
            return columns.Any(column => column.HoldsNumbers && column.Meaning is { Saturated: true })
                || (meanings.Count > 0 && meanings.TrueForAll(meaning =>
                    meaning?.Kind is not null
                        || (meaning?.Phase > PhaseLabel.None && (namesBothPhases || meanings.Exists(IsVaporPressure)))));
        }
    }

    public Column? At(int index) => columns.FirstOrDefault(column => column.Index == index);

    private static bool IsVaporPressure(Meaning? meaning) => meaning?.Kind == MeasurementKind.VaporPressure;
}
