using Orthobar.Fitting.Historical.Sodium;
using Orthobar.Fitting.Historical.Weber;
using Orthobar.Fitting.Historical.Woolley;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Recipes;

/// <summary>The register of the fits that a recipe can ask for.</summary>
internal static class StepKinds
{
    private static readonly StepKind[] All =
    [
        .. CriticalRegionSteps.All, .. AncillarySteps.All, .. PolynomialSteps.All, VirialStep.Kind, FormulaStep.Kind, EquationTable.Kind, SurfaceStep.Kind,
        WeberSurfaceStep.Kind, WoolleyStep.Kind, SodiumStep.Kind, .. TransportSteps.All,
    ];

    /// <summary>The names of their tables.</summary>
    public static IEnumerable<string> Keys => All.Select(kind => kind.Key).Order(StringComparer.Ordinal);

    /// <summary>The fits that a recipe's tables ask for, in the order they run.</summary>
    public static PlannedStep[] ReadAll(RecipeTable root, double? molarMass)
    {
        PlannedStep[] steps =
        [
            .. from member in root.Members
               join kind in All on member.Key equals kind.Key
               from table in root.Tables(kind.Key)
               orderby kind.Stage
               select new PlannedStep(
                   table.Allow([.. kind.Keys, "rows"]).Place,
                   kind,
                   table.Optional("rows") is { } rows ? RowFilter.ReadList(rows, molarMass) : null,
                   kind.Read(table)),
        ];
        string tables = string.Join(", ", Keys.Select(key => $"[{key}]"));
        return steps.Length > 0 ? steps : throw root.Error($"the recipe asks for no fit; add one of the tables {tables}");
    }
}
