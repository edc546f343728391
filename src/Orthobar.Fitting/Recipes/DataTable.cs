using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Sources;

namespace Orthobar.Fitting.Recipes;

/// <summary>A <c>[[data]]</c> table of a recipe.</summary>
internal static class DataTable
{
    public static DataInput Read(RecipeTable table, string folder, double? molarMass)
    {
        table.Allow(
            "file", "name", "citation", "weight", "fit", "derived", "kind", "phase", "scale", "columns", "where", "uncertainty", "coverage",
            "fluid", "amagat", "sheet", "encoding", "decimal_mark");
        string file = table["file"].Words();
        string path = Recipe.Resolve(folder, table["file"]);
        if (!File.Exists(path))
            throw table["file"].Error($"there is no file {path}; a recipe names its files from its own folder");

        return new DataInput(path, Path.IsPathRooted(file) ? Path.GetFileName(file) : file, ReadOptions(table))
        {
            Weight = table.Optional("weight") is { } weight ? ReadWeight(weight) : 1,
            Fitted = table.Optional("fit") switch
            {
                null or { Content: true } => null,
                { Content: false } => [],
                { Content: RecipeTable or List<RecipeValue> } rows => RowFilter.ReadList(rows, molarMass),
                var other => throw other.Expected("true, false or a table that picks rows"),
            },
        };
    }

    private static double ReadWeight(RecipeValue value) => FitOptions.WeightFault(value.Number()) is { } fault
        ? throw value.Error($"{fault}; to compare with a file and not fit it, write fit = false")
        : value.Number();

    private static ReadOptions ReadOptions(RecipeTable table) => new()
    {
        Name = table.Optional("name")?.Words(),
        Citation = table.Optional("citation")?.Words(),
        Derived = table.Optional("derived")?.Flag(),
        Kinds = table.Optional("kind")?.OneOrMany(kind => KindTable.Parse(kind.Text(), kind.Place)),
        Phase = table.Optional("phase") is { } phase ? Phases.Parse(phase.Text(), phase.Place) : null,
        Scale = table.Optional("scale") is { } scale ? TemperatureScales.Parse(scale.Text(), scale.Place) : null,
        Columns = Map(table.Optional("columns"), value => value.Text()),
        Where = Map<IReadOnlyList<string>>(table.Optional("where"), value => value.OneOrMany(item => item.Label())),
        Uncertainties = Map(table.Optional("uncertainty"), value => value.Text()),
        Coverage = table.Optional("coverage")?.Positive(),
        Fluid = table.Optional("fluid")?.Words(),
        Amagat = table.Optional("amagat")?.Quantity(Quantity.Density),
        Sheet = table.Optional("sheet")?.Label(),
        Encoding = table.Optional("encoding")?.Label(),
        DecimalMark = table.Optional("decimal_mark")?.Choice(".", ",")[0],
    };

    private static Dictionary<string, T> Map<T>(RecipeValue? table, Func<RecipeValue, T> read) =>
        table?.Table().Members.ToDictionary(member => member.Key, member => read(member.Value)) ?? [];
}
