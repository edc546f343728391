using System.CommandLine;
using Orthobar.Files;
using Orthobar.Fitting;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.UserFormulas;

namespace Orthobar.Cli;

internal sealed class FitCommand : ICommand
{
    private const string Description = """
        Runs a recipe or updates a model, and writes model.json, summary.json, deviations.csv and report.html.
        Example: orthobar fit demo --add new.csv
        Example: orthobar fit parahydrogen-1975 --add new.csv --out updated
        Example: orthobar fit table.csv --equation 'w = a + b*T + c*T^2' --out curve
        """;

    private const string Out = "out";

    private static readonly string[] ModelEndings = [".json", ".fld", ".ppf"];

    private readonly Argument<string> path = new("RECIPE") { Description = "A fit.toml or its folder; a MODEL to update; or a FILE for --equation" };

    private readonly Option<string[]> add = new("--add")
    {
        HelpName = "FILE...",
        Description = "Data files or folders to fit besides the recipe's or the model's; the outputs show before and after",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> fluid = new(
        "--fluid")
    { HelpName = "NAME", Description = "What the files call a model's fluid [default: its own name]" };
    private readonly Option<string> equation =
        new("--equation") { HelpName = "TEXT", Description = "A formula to fit to the columns of FILE, in their own units" };
    private readonly Option<string[]> guess = new("--guess")
    {
        HelpName = "a=1...",
        Description = "Starting values for the formula's parameters [default: searched for]",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly StartUncertaintyOption uncertainty = new();
    private readonly StudyOptions options = new("out/ beside the recipe; for a model or an equation, out/");

    public Command Build(Terminal terminal)
    {
        var command = new Command("fit", Description) { path, add, fluid, uncertainty, equation, guess };
        options.AddTo(command);
        command.SetAction(parsed => (parsed.GetResult(equation) ?? parsed.GetResult(guess)) is { Implicit: false } ? Formula(parsed, terminal)
            : IsModel(parsed.GetRequiredValue(path)) ? Update(parsed, terminal) : Fit(parsed, terminal));
        return command;
    }

    /// <summary>A folder with a recipe goes before a built-in model of its name.</summary>
    private static bool IsModel(string name) => !File.Exists(Path.Combine(name, Recipe.FileName))
        && (ModelEndings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase) || ModelSource.BuiltInNames.Contains(name));

    private static void Refuse(ParseResult parsed, string cause, params Option[] options)
    {
        if (Array.Find(options, option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
            throw new InputException(idle.Name, cause);
    }

    private int Formula(ParseResult parsed, Terminal terminal)
    {
        Refuse(parsed, $"this does not go with {equation.Name}", add, fluid, uncertainty);
        string file = parsed.GetRequiredValue(path);
        string text = parsed.GetValue(equation) ?? throw new InputException(guess.Name, $"this goes with {equation.Name}");
        var formula = UserEquation.Parse(file, text, equation.Name).Guessing(parsed.GetValue(guess) ?? [], guess.Name);
        return options.Run(parsed, terminal, StudyFiles.FolderFor(file, Out), job => EquationFit.OfFormula(formula, job));
    }

    private int Fit(ParseResult parsed, Terminal terminal)
    {
        Refuse(parsed, "this is for updating a model; a recipe says it itself", fluid, uncertainty);
        var recipe = Recipe.Load(parsed.GetRequiredValue(path));
        string[] added = FileArguments.Expand(parsed.GetValue(add));
        return options.Run(parsed, terminal, StudyFiles.FolderFor(recipe.Place, Path.Combine(recipe.Folder, Out)), job => recipe.Fit(added, job));
    }

    private int Update(ParseResult parsed, Terminal terminal)
    {
        var start = Fluid.Load(parsed.GetRequiredValue(path));
        var choices = new FitOptions { Start = start, StartUncertainty = uncertainty.Read(parsed) };
        string[] added = FileArguments.Expand(parsed.GetValue(add));
        return options.Run(
            parsed, terminal, StudyFiles.FolderFor(start.Definition.Place, Out), job => EquationFit.Update(choices, added, parsed.GetValue(fluid), job));
    }
}
