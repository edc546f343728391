using System.CommandLine;
using Orthobar.Fitting;
using Orthobar.Fitting.Sources;

namespace Orthobar.Cli;

internal sealed class CompareCommand : ICommand
{
    private const string DefaultFolder = "out/compare";

    private const string Description = """
        Holds models against data with no fitting, and writes summary.json, deviations.csv and report.html.
        With no data, it maps how far each further model lies from the first.
        Example: orthobar compare parahydrogen parahydrogen-1975 --data new.csv
        Example: orthobar compare parahydrogen parahydrogen-1975
        """;

    public Command Build(Terminal terminal)
    {
        var models = new Argument<string[]>("MODEL") { Description = "Coefficient files or built-in names", Arity = ArgumentArity.OneOrMore };
        var data = new Option<string[]>("--data")
        {
            HelpName = "FILE...",
            Description = "Tables, workbooks, ThermoML files, or folders to search",
            AllowMultipleArgumentsPerToken = true,
            Arity = ArgumentArity.OneOrMore,
        };
        var fluid = new Option<string>("--fluid") { HelpName = "NAME", Description = "The fluid to read from the files [default: the first model's]" };
        var extrapolate = new Option<bool>("--extrapolate") { Description = "Compare outside a model's valid range too" };
        var options = new StudyOptions(DefaultFolder);
        var command = new Command("compare", Description) { models, data, fluid, extrapolate };
        options.AddTo(command);
        command.SetAction(parsed => options.Run(parsed, terminal, DefaultFolder, job =>
        {
            (string Name, Fluid Model)[] named =
                [.. parsed.GetRequiredValue(models).Select(name => (name, Fluid.Load(name)))];
            job.Warned(named.SelectMany(each => each.Model.Doubts, (each, doubt) => $"{each.Name}: {doubt.Text}"));
            string[] paths = FileArguments.Expand(parsed.GetValue(data));
            if (paths.Length == 0 && named.DistinctBy(each => each.Name).Count() == 1)
                throw new InputException(named[0].Name, "there is nothing to compare it with; name a second model, or files with --data");
            if (paths.Length == 0 && parsed.GetValue(fluid) is not null)
                throw new InputException(fluid.Name, "this chooses the rows of files, and --data names none");
            var rows = paths.Length == 0 ? StudyData.None : Dataset.ToCompare(named[0].Model.Definition, paths, parsed.GetValue(fluid), job);
            var choices = new ComparisonOptions { Extrapolate = parsed.GetValue(extrapolate) };
            return ModelComparison.Run(named, rows, choices, job).Study;
        }));
        return command;
    }
}
