using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Decides which of the fluids that a table names, in columns or headings, is the one to read.</summary>
internal sealed class FluidChoice(InputTable table, ReadOptions user)
{
    private readonly Dictionary<string, bool> taken = [];

    /// <summary>The name of the rows that were taken.</summary>
    public string? Taken => taken.FirstOrDefault(choice => choice.Value).Key;

    /// <param name="name">A row's fluid.</param>
    /// <param name="row">The row.</param>
    /// <param name="column">The column of fluids; null where a heading gave the name.</param>
    /// <param name="asked">The fluid that the user or the file names.</param>
    public bool Takes(string name, TableRow row, Column? column, string? asked)
    {
        if (taken.TryGetValue(name, out bool known))
            return known;
        if (name != asked && table.Headings.Parse(name).IsMixture)
            return taken[name] = false;
        string wanted = asked ?? Taken ?? name;
        var (named, sought) = (Identity.Of(name), user.Sought ?? Identity.Of(wanted));

        // A table's one title may be a loose name, as "Hydrogen" is over parahydrogen's rows.
        bool same = named.Is(sought)
            || (column is not null && Substances.MayHaveFormula(name, wanted) && table.SoleFluid == name)
            || (column is null && table.SoleHeadedFluid == name && !sought.Excludes(named));
        InputException Refusal(string cause) =>
            new(table.Sheet.Place(row.Line, column?.Index ?? -1), $"{cause}; name one as the fluid");

        if (!same && asked is null)
            throw Refusal($"the table holds {Spelling.Quote(wanted)} and {Spelling.Quote(name)}");
        if (same && taken.Keys.FirstOrDefault(other => taken[other] && !Substances.AreSame(other, name)) is { } isomer)
            throw Refusal($"{wanted} fits {Spelling.Quote(isomer)} and {Spelling.Quote(name)}");
        return taken[name] = same;
    }
}
