using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Settings;

/// <summary>The rows that a table of a recipe picks: those that meet every key, and any one value of a key that lists several.</summary>
internal sealed class RowFilter
{
    public static readonly string[] Keys =
        ["source", "kind", "derived", "id", "line", "run", "T_min", "T_max", "scale", "p_min", "p_max", "rho_min", "rho_max"];

    private readonly RecipeTable table;
    private readonly Condition[] sources;
    private readonly Condition[][] conditions;

    /// <summary>Reads the filter's keys from a table, which may have others.</summary>
    public RowFilter(RecipeTable table, double? molarMass)
    {
        this.table = table;
        sources = Read("source", value => value.Text(), (row, name) => Names(row.Source, name));
        Condition[][] all =
        [
            Read("kind", value => KindTable.Parse(value.Text(), value.Place), (row, kind) => row.Kind == kind),
            Read("derived", value => value.Flag(), (row, derived) => row.Derived == derived),
            Read("id", value => value.Label(), (row, id) => row.Id == id),
            Read("line", value => value.Integer(1), (row, line) => row.Line == line),
            Read("run", value => value.Label(), (row, run) => row.Run == run),
            .. Range("T", table.Temperature, row => row.Temperature),
            .. Range("p", value => value.Quantity(Quantity.Pressure), row => row.Pressure),
            .. Range("rho", value => value.Quantity(Quantity.Density, molarMass), row => row.Density),
        ];
        conditions = [.. all.Where(alternatives => alternatives.Length > 0)];
        if (sources.Length + conditions.Length == 0)
            throw table.Error($"say which rows are meant, with one or more of {string.Join(", ", Keys)}");
    }

    /// <summary>A table of the filter's keys alone, or a list of such tables.</summary>
    public static RowFilter[] ReadList(RecipeValue value, double? molarMass) =>
        value.OneOrMany(item => new RowFilter(item.Table().Allow(Keys), molarMass)) is [_, ..] filters ? filters : throw value.Error("the list is empty");

    /// <summary>Whether any of the filters picks the row. No list at all picks every row.</summary>
    public static bool Admit(IReadOnlyList<RowFilter>? filters, Measurement row)
    {
        // A lambda here would be allocated for each of a million rows.
        for (int i = 0; i < filters?.Count; i++)
        {
            if (filters[i].Contains(row))
                return true;
        }

        return filters is null;
    }

    public bool Contains(Measurement row) => (sources.Length == 0 || MeetsAny(sources, row)) && ContainsFromAnySource(row);

    public bool ContainsFromAnySource(Measurement row)
    {
        foreach (var alternatives in conditions)
        {
            if (!MeetsAny(alternatives, row))
                return false;
        }

        return true;
    }

    /// <summary>Refuses a filter, or any one value of it, that picks no row.</summary>
    public void Check(IReadOnlyList<Measurement> rows)
    {
        if (Array.Find(sources, source => !rows.Any(source.Holds)) is { Value: var name })
            throw name.Error($"no rows come from a source '{name.Text()}'{Misspelling.Suggest(name.Text(), SourceNames(rows))}");

        Measurement[] picked = [.. rows.Where(Contains)];
        if (picked.Length == 0)
            throw table.Error("no row matches");
        if (conditions.Append(sources).SelectMany(each => each).FirstOrDefault(each => !picked.Any(each.Holds)) is { Value: var idle })
            throw idle.Error($"no row matches {idle.Content}");
        var label = table.Optional("id") ?? table.Optional("line") ?? table.Optional("run");
        if (label is not null && sources.Length == 0 && SourceNames(picked) is [_, _, ..] names)
            throw label.Error($"this matches rows of {string.Join(" and ", names)}; say which is meant with 'source'");
    }

    private static string[] SourceNames(IEnumerable<Measurement> rows) => [.. rows.Select(row => row.Source.Name).Distinct()];

    /// <summary>A source answers to its file's name too, unless it had to be numbered because another file has that name.</summary>
    private static bool Names(DataSource source, string name)
    {
        if (source.Name == name)
            return true;
        if (!source.Path.Contains(name, StringComparison.Ordinal))
            return false;
        var stem = Path.GetFileNameWithoutExtension(source.Path.AsSpan());
        bool numbered = source.Name.StartsWith(stem) && source.Name.AsSpan(stem.Length).StartsWith(" (");
        return !numbered && (stem.SequenceEqual(name) || Path.GetFileName(source.Path.AsSpan()).SequenceEqual(name));
    }

    private static bool MeetsAny(Condition[] alternatives, Measurement row)
    {
        foreach (var condition in alternatives)
        {
            if (condition.Holds(row))
                return true;
        }

        return false;
    }

    private Condition[] Read<T>(string key, Func<RecipeValue, T> read, Func<Measurement, T, bool> test) =>
        table.Optional(key)?.OneOrMany(value => Condition.Of(value, read(value), test)) switch
        {
            null => [],
            [] => throw table[key].Error("the list is empty"),
            var alternatives => alternatives,
        };

    private IEnumerable<Condition[]> Range(string symbol, Func<RecipeValue, double> read, Func<Measurement, double?> variable)
    {
        // A row that lies on a limit must not fall outside it by the rounding of a unit's conversion.
        const double Rounding = 1e-12;
        if (table.Optional($"{symbol}_min") is { } min)
            yield return [Condition.Of(min, read(min) * (1 - Rounding), (row, limit) => variable(row) >= limit)];
        if (table.Optional($"{symbol}_max") is { } max)
            yield return [Condition.Of(max, read(max) * (1 + Rounding), (row, limit) => variable(row) <= limit)];
    }

    private sealed record Condition(RecipeValue Value, Func<Measurement, bool> Holds)
    {
        public static Condition Of<T>(RecipeValue value, T wanted, Func<Measurement, T, bool> test) => new(value, row => test(row, wanted));
    }
}
