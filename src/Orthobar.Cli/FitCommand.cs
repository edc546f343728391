using System.CommandLine;
using Orthobar.Fitting;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Recipes;

namespace Orthobar.Cli;

internal sealed class FitCommand : ICommand
{
    private const string Description = """
        Runs a recipe, and writes model.json, summary.json, deviations.csv and report.html.
        Example: orthobar fit demo --add new.csv
        """;

    public Command Build(Terminal terminal)
    {
        var path = new Argument<string>("RECIPE") { Description = "A fit.toml, or its folder" };
        var add = new Option<string[]>("--add")
        {
            HelpName = "FILE...",
            Description = "Data files or folders to fit besides the recipe's; the outputs show before and after",
            AllowMultipleArgumentsPerToken = true,
            Arity = ArgumentArity.OneOrMore,
        };
        var options = new StudyOptions("out/ beside the recipe");
        var command = new Command("fit", Description) { path, add };
        options.AddTo(command);
        command.SetAction(parsed =>
        {
            var recipe = Recipe.Load(parsed.GetRequiredValue(path));
            string[] added = FileArguments.Expand(parsed.GetValue(add));
            string folder = StudyFiles.FolderFor(recipe.Place, Path.Combine(recipe.Folder, "out"));
            return options.Run(parsed, terminal, folder, job => RecipeFit.Run(recipe, added, job).Study);
        });
        return command;
    }
}
