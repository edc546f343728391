using System.CommandLine;
using System.Text.Json.Nodes;
using Orthobar.Cli.Printing;
using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Starters;

namespace Orthobar.Cli;

internal sealed class InitCommand : ICommand
{
    private const string Description = """
        Writes a commented recipe for your data files, or unpacks a shipped one with its data.
        Example: orthobar init mine data/*.csv --fluid parahydrogen
        Example: orthobar init better new.csv --start parahydrogen-1975
        Example: orthobar init flow viscosities.csv --model parahydrogen
        Example: orthobar init demo --example parahydrogen
        Example: orthobar init sheet --example datasheet
        """;

    /// <summary>More sources than fit on a screen are only counted there.</summary>
    private const int MostListed = 15;

    private readonly Argument<string> folder = new("DIR") { Description = "The folder for fit.toml" };
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Tables, workbooks, ThermoML files, or folders to search for the fluid",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> fluid = new("--fluid") { HelpName = "NAME", Description = "The fluid's name, formula or InChIKey" };
    private readonly Option<string> molarMass =
        new("--molar-mass") { HelpName = "M", Description = "Such as 44.096g/mol, where neither the files nor --fluid give it" };
    private readonly Option<string> model = new("--model")
    {
        HelpName = "MODEL",
        Description = "Keep this equation of state, and fit only viscosity, thermal conductivity and surface tension",
    };
    private readonly Option<string> start = new("--start") { HelpName = "MODEL", Description = "Update this equation with the files' rows" };
    private readonly StartUncertaintyOption uncertainty = new();
    private readonly Option<string> example = new("--example") { HelpName = "NAME", Description = $"One of {string.Join(", ", Examples.Names)}" };
    private readonly Option<bool> json = new("--json") { Description = "Print what was written as JSON" };
    private readonly Option<bool> verbose =
        new("--verbose") { Description = "Print every warning, and every source on a terminal too" };
    private readonly Option<string[]> form = new("--form")
    {
        HelpName = "FORM",
        Description = "helmholtz, mbwr, or a correlation such as tait, vft, wagner or virial; may be repeated [default: what suits the data]",
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("init", Description)
        {
            folder, files, fluid, form, molarMass, model, start, uncertainty, example, json, verbose,
        };
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string target = parsed.GetRequiredValue(folder);
        OutputFolder.Probe(target);
        var starter = parsed.GetValue(example) is null ? Draft(parsed, terminal, target) : null;
        var outputs = starter is null ? Unpack(parsed) : [OutputFile.OfText(Recipe.FileName, writer => writer.Write(starter.Text))];
        string[] paths = [.. outputs.Select(file => Path.Combine(target, file.Name))];
        if (Array.Find(paths, Path.Exists) is { } taken)
            throw new InputException(taken, "this file exists, and init replaces nothing; remove it or choose another folder");
        OutputFolder.Write(target, outputs, terminal.Cancellation);

        if (parsed.GetValue(json))
            terminal.Out.WriteLine(new JsonObject { ["written"] = Strings(paths), ["missing"] = Strings(starter?.Missing ?? []) });
        else
            Print(terminal.Out, starter, paths, target, brief: terminal.IsScreen && !parsed.GetValue(verbose));
        return ExitCode.Done;
    }

    private Starter Draft(ParseResult parsed, Terminal terminal, string target)
    {
        string[] paths = FileArguments.Expand(parsed.GetValue(files));
        string? given = parsed.GetValue(start) ?? parsed.GetValue(model);
        if (paths.Length == 0 && given is null)
            throw new InputException(
                "init", $"name one or more data files after the folder, or --example with one of {string.Join(", ", Examples.Names)}");

        var options = new StarterOptions(
            parsed.GetValue(fluid),
            parsed.GetValue(molarMass) is { } mass ? Quantities.Parse(mass, Quantity.MolarMass, "--molar-mass") : null)
            .WithForms(parsed.GetValue(form) ?? [], form.Name);
        using var progress = new JobProgress(terminal);
        var job = progress.Job with { Verbose = parsed.GetValue(verbose) };
        var update = parsed.GetValue(start) is null ? null : uncertainty.Read(parsed);
        if (update is null && uncertainty.Read(parsed).Count > 0)
            throw new InputException(uncertainty.Name, $"this goes with {start.Name}");
        if (update is not null && parsed.GetValue(model) is not null)
            throw new InputException(start.Name, $"an equation is either updated, or kept with {model.Name}; give one of the two");
        if (given is null)
            return Starter.Draft(target, paths, options, job);
        return options is { Form: null, Correlations: [], MolarMass: null }
            ? Starter.Onto(given, update, target, paths, options.Fluid, job)
            : throw new InputException(
                (update is null ? model : start).Name, "the equation brings its own form and molar mass; leave out --form and --molar-mass");
    }

    private OutputFile[] Unpack(ParseResult parsed) =>
        parsed.GetValue(files) is [_, ..]
        || new Option[] { fluid, form, molarMass, model, start }.Any(option => parsed.GetResult(option) is { Implicit: false })
            ? throw new InputException("--example", "an example brings its own data and choices; give only the folder with it")
            : Examples.Unpack(parsed.GetValue(example)!);

    private static void Print(TextWriter output, Starter? starter, string[] paths, string target, bool brief)
    {
        if (brief && starter?.Data is { Files.Count: > MostListed } data)
        {
            var kinds = data.Rows.CountBy(row => row.Kind).OrderBy(kind => kind.Key)
                .Select(kind => $"{kind.Value} {kind.Key.Name()}");
            output.WriteLine($"{data.Files.Count} sources: {string.Join(", ", kinds)}\n");
        }
        else if (starter is not null)
        {
            var table = new TextTable(2, "source", "rows");
            foreach (var (_, file) in starter.Data.Files)
                table.Add(file.Source.Name, RecipeText.Contents(file));
            table.WriteTo(output);
            output.WriteLine();
        }

        if (starter?.Missing is [_, ..] missing)
            output.WriteLine($"These data support only smaller fits. For a wide-range equation:\n  - {string.Join("\n  - ", missing)}\n");
        string others = paths.Length > 1 ? $" and {Spelling.Count(paths.Length - 1, "more file")}" : "";
        output.WriteLine($"Wrote {paths[0]}{others}. Next: orthobar fit {(target.Contains(' ', StringComparison.Ordinal) ? $"\"{target}\"" : target)}");
    }

    private static JsonArray Strings(IEnumerable<string> items) => new([.. items.Select(item => (JsonNode)item)]);
}
