using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Sources;

namespace Orthobar.Fitting.Recipes;

/// <summary>Reads a recipe's files, and sorts the rows into those to fit, to compare with, and to exclude.</summary>
internal static class RecipeRows
{
    public static StudyData Read(Recipe recipe, IReadOnlyList<string> addedPaths, JobContext job)
    {
        var (fluid, molarMass) = (Identity.Of(recipe.Options.Substance), recipe.Options.KnownMolarMass);
        DataInput AboutTheFluid(DataInput input) => input with
        {
            Options = input.Options.About(input.Options.Sought ?? fluid) with { MolarMass = molarMass },
        };
        var search = DataSearch.Run(addedPaths, new ReadOptions { MolarMass = molarMass }.About(fluid), molarMass, job);
        DataInput[] inputs =
            [.. recipe.Data.Select(AboutTheFluid), .. search.Inputs.Select(input => input with { Added = true })];
        var dataset = Dataset.Read(search with { Inputs = inputs }, molarMass, job);
        if (addedPaths.Count > 0 && !dataset.Files.Any(file => file.Input.Added))
            throw new InputException(
                dataset.Skipped[^1].Path, $"there is nothing to add: {dataset.Skipped[^1].Reason}");

        Measurement[] all = [.. dataset.Rows];
        foreach (var (filter, _) in recipe.Exclusions)
            filter.Check(all);
        foreach (var (input, data) in dataset.Files)
        {
            foreach (var filter in input.Fitted ?? [])
                filter.Check(data.Measurements);
        }

        return dataset.ForStudy((row, input) => Sort(recipe, row, input));
    }

    private static StudyRow Sort(Recipe recipe, Measurement row, DataInput input)
    {
        for (int i = 0; i < recipe.Exclusions.Count; i++)
        {
            if (recipe.Exclusions[i].Rows.Contains(row))
                return new StudyRow(row, RowUse.Excluded, recipe.Exclusions[i].Reason);
        }

        return new StudyRow(row, RowFilter.Admit(input.Fitted, row) ? RowUse.Fitted : RowUse.Compared);
    }
}
