using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Documents;

/// <summary>A report's contents, apart from any file format.</summary>
internal sealed record Document(string Title, string Subtitle, IReadOnlyList<Section> Sections, IReadOnlyList<SourceKey> Sources, Tips Tips)
{
    public IEnumerable<Passage> Passages => Sections.SelectMany(section => section.Passages);
}

/// <summary>A source as legends, switches and tips show it.</summary>
internal sealed record SourceKey(int Index, string Name, string File, Marker Marker);

internal sealed record Section(string Title, IReadOnlyList<Passage> Passages)
{
    /// <summary>Whether it is shown at first; otherwise it is folded away under its title.</summary>
    public bool IsOpen { get; init; }
}

internal abstract record Passage;

internal sealed record Heading(RichText Text) : Passage;

internal sealed record Paragraph(RichText Text) : Passage;

/// <summary>An equation on a line of its own.</summary>
internal sealed record Formula(RichText Text) : Passage;

internal sealed record Bullets(IReadOnlyList<RichText> Items) : Passage
{
    public bool AreWarnings { get; init; }
}

/// <summary>Text to be shown as it is, folded away under its title.</summary>
internal sealed record Listing(string Title, string Text) : Passage;

/// <summary>A figure or a table. It is numbered, and can be saved by itself under its name.</summary>
internal abstract record Exhibit(string Name, RichText Caption) : Passage;

internal sealed record Illustration(string Name, RichText Caption, Figure Figure) : Exhibit(Name, Caption);

/// <summary>A table whose first <paramref name="KeyColumns"/> columns name a row; a name that repeats the one above is left out in print.</summary>
internal sealed record Table(string Name, RichText Caption, IReadOnlyList<TableColumn> Columns, IReadOnlyList<IReadOnlyList<Entry>> Rows, int KeyColumns = 0)
    : Exhibit(Name, Caption)
{
    /// <summary>Whether its rows are measurements, of which a page need show only the first, although they have keys.</summary>
    public bool IsOfPoints { get; init; }

    public bool IsNumeric(int column) => Rows.Any(row => row[column].Value is not null);

    /// <summary>The runs of columns that share a group; empty where no column has one.</summary>
    public IReadOnlyList<(string Name, int Count)> Groups()
    {
        var groups = new List<(string Name, int Count)>();
        foreach (var column in Columns)
        {
            if (groups.Count > 0 && groups[^1].Name == column.Group)
                groups[^1] = (column.Group, groups[^1].Count + 1);
            else
                groups.Add((column.Group, 1));
        }

        return groups is [("", _)] ? [] : groups;
    }

    public bool Repeats(int row, int column) =>
        row > 0 && column < KeyColumns && Enumerable.Range(0, column + 1).All(i => Rows[row][i].Text.Equals(Rows[row - 1][i].Text));
}

/// <summary>A column's heading, under that of its <paramref name="Group"/>.</summary>
internal sealed record TableColumn(RichText Heading, string Group = "")
{
    public static implicit operator TableColumn(string heading) => new(heading);

    public static implicit operator TableColumn(RichText heading) => new(heading);
}

/// <summary>A cell of a table. A CSV file gets its <paramref name="Value"/> in full, where it has one.</summary>
internal sealed record Entry(RichText Text, double? Value = null)
{
    /// <summary>The source whose marker stands before the text.</summary>
    public SourceKey? Source { get; init; }

    /// <summary>Whether it is set in bold.</summary>
    public bool Strong { get; init; }

    public static implicit operator Entry(string text) => new(text);

    public static implicit operator Entry(RichText text) => new(text);

    public static implicit operator Entry(int count) => new(Numbers.Fixed(count, 0), count);

    public static implicit operator Entry(SourceKey source) => new(source.Name) { Source = source };

    /// <summary>A statistic, to so many significant digits.</summary>
    public static Entry Rounded(double? value, int digits = 3) => new(Numbers.Significant(value ?? double.NaN, digits), value ?? double.NaN);

    /// <summary>A value with no trailing zeros.</summary>
    public static Entry Short(double? value, int digits = 6) => new(Numbers.Short(value ?? double.NaN, digits), value ?? double.NaN);

    /// <summary>A value to so many decimals.</summary>
    public static Entry ToPlace(double value, int decimals) => new(Numbers.ToPlace(value, decimals), value);

    /// <summary>A coefficient, with as many digits as give it back exactly.</summary>
    public static Entry Exact(double value) => new(Numbers.Exact(value), value);
}
