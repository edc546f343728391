using System.CommandLine;
using Orthobar.Fitting;
using Orthobar.Fitting.Sources;

namespace Orthobar.Cli;

internal sealed class CompareCommand : ICommand
{
    private const string DefaultFolder = "out/compare";

    private const string Description = """
        Holds models against data with no fitting, and writes summary.json, deviations.csv and report.html.
        Example: orthobar compare parahydrogen parahydrogen-1975 --data new.csv
        """;

    public Command Build(Terminal terminal)
    {
        var models = new Argument<string[]>("MODEL") { Description = "Coefficient files or built-in names", Arity = ArgumentArity.OneOrMore };
        var data = new Option<string[]>("--data")
        {
            HelpName = "FILE...",
            Description = "Tables, workbooks, ThermoML files, or folders to search",
            Required = true,
            AllowMultipleArgumentsPerToken = true,
            Arity = ArgumentArity.OneOrMore,
        };
        var fluid = new Option<string>("--fluid") { HelpName = "NAME", Description = "The fluid to read from the files [default: the first model's]" };
        var extrapolate = new Option<bool>("--extrapolate") { Description = "Compare rows outside a model's valid range too" };
        var options = new StudyOptions(DefaultFolder);
        var command = new Command("compare", Description) { models, data, fluid, extrapolate };
        options.AddTo(command);
        command.SetAction(parsed => options.Run(parsed, terminal, DefaultFolder, job =>
        {
            (string Name, Fluid Model)[] named =
                [.. parsed.GetRequiredValue(models).Select(name => (name, Fluid.Load(name)))];
            job.Warned(named.SelectMany(each => each.Model.Doubts, (each, doubt) => $"{each.Name}: {doubt.Text}"));
            string[] paths = FileArguments.Expand(parsed.GetValue(data));
            var rows = Dataset.ToCompare(named[0].Model.Definition, paths, parsed.GetValue(fluid), job);
            var choices = new ComparisonOptions { Extrapolate = parsed.GetValue(extrapolate) };
            return ModelComparison.Run(named, rows, choices, job).Study;
        }));
        return command;
    }
}
