using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.UserFormulas;

namespace Orthobar.Fitting.Recipes;

/// <summary><c>[[equation]]</c>: a formula of the user's, on the columns of a file of its own.</summary>
internal static class EquationTable
{
    public static readonly StepKind Kind = new(
        "equation",
        StepStage.Correlation,
        ["file", "sheet", "encoding", "formula", "guess", "bounds", "uncertainty", "weight", "loss", "confidence"],
        table => Step(Read(table)).Run);

    public static PlannedStep Step(UserEquation equation) =>
        new(equation.Place, Kind, Rows: null, context => new EquationResult(UserFit.Run(equation, context.Cancellation)).Build());

    private static UserEquation Read(RecipeTable table)
    {
        Expression? InColumns(string key) => table.Optional(key) is { } value
            ? new(value.Content is string text ? text : $"{value.Number()}", value.Place)
            : null;
        Dictionary<string, T> Each<T>(string key, Func<RecipeValue, T> read) =>
            (table.Optional(key)?.Table().Members ?? []).ToDictionary(each => Spelling.Plain(each.Key), each => read(each.Value));
        if (table.Optional("rows") is { } rows)
            throw rows.Error("a formula is fitted to all the rows of its file");
        if (table.Optional("uncertainty") is not null && table.Optional("weight") is { } both)
            throw both.Error("give a weight or an uncertainty, not both");

        var (file, formula) = (table["file"], table["formula"]);
        var equation = UserEquation.Parse(Recipe.Resolve(Path.GetDirectoryName(file.File) ?? "", file), formula.Words(), formula.Place) with
        {
            Guesses = Each("guess", value => value.Number()),
            Bounds = Each("bounds", Bounds),
            Uncertainty = InColumns("uncertainty"),
            Weight = InColumns("weight"),
            Loss = table.Optional("loss")?.Choice<Loss>() ?? Loss.Squares,
            Reading = new ReadOptions { Sheet = table.Optional("sheet")?.Label(), Encoding = table.Optional("encoding")?.Words() },
        };
        bool IsOutside(string name) =>
            equation.Bounds.TryGetValue(name, out var own) && !(equation.Guesses[name] >= own.Lower && equation.Guesses[name] <= own.Upper);
        if (equation.Guesses.Keys.FirstOrDefault(IsOutside) is { } outside)
            throw table["guess"].Error($"the guess for {outside} lies outside its bounds");
        return table.Optional("confidence") is not { } level ? equation
            : level.Number() is > 0 and < 1 ? equation with { Confidence = level.Number() }
            : throw level.Error("a level of confidence lies between 0 and 1, such as 0.95");
    }

    private static (double, double) Bounds(RecipeValue value) =>
        value.Items(end => end.Content is double real && double.IsInfinity(real) ? real : end.Number()) is [var lower, var upper] && lower <= upper
            ? (lower, upper)
            : throw value.Error("give the lower bound and then the upper, as in [0, inf]");
}
