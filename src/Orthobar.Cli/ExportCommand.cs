using System.CommandLine;
using System.Text.Json;
using Orthobar.Cli.Evaluation;
using Orthobar.Cli.Printing;
using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting;

namespace Orthobar.Cli;

internal sealed class ExportCommand : ICommand
{
    private const string Description = """
        Writes an MBWR or Helmholtz model as a fluid file for CoolProp or REFPROP, or any model as DIPPR equations or a coefficient file.
        Example: orthobar export parahydrogen-1975 --format coolprop --out parahydrogen-1975.json
        """;

    private readonly ModelArgument modelArgument = new();
    private readonly ReferenceOption reference = new();
    private readonly Option<string> outOption = new("--out") { HelpName = "FILE", Description = "The file to write", Required = true };
    private readonly Option<bool> jsonOption = new("--json") { Description = "Print the file's path and the fluid's name as JSON" };

    private readonly Option<string> formatOption = new Option<string>("--format")
    {
        Description = "The program that is to read the file",
        Required = true,
    }.AcceptOnlyFromAmong("coolprop", "refprop", "dippr", "orthobar");

    private readonly Option<string> nameOption = new("--name")
    {
        HelpName = "NAME",
        Description = "The fluid's name in that program [default: the model's; for CoolProp with a suffix, so that it clashes with no other]",
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("export", Description) { modelArgument, formatOption, outOption, nameOption, reference, jsonOption };
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string model = parsed.GetRequiredValue(modelArgument), path = parsed.GetRequiredValue(outOption);
        if (string.IsNullOrWhiteSpace(Path.GetFileName(path)) || Directory.Exists(path))
            throw new InputException(outOption.Name, "give the name of a file");
        OverwriteGuard.Check([path], [model]);
        if (parsed.GetValue(nameOption) is { } given && string.IsNullOrWhiteSpace(given))
            throw new InputException(nameOption.Name, "the name is empty");

        var format = Enum.Parse<ExportFormat>(parsed.GetRequiredValue(formatOption), ignoreCase: true);
        var fluid = reference.Apply(parsed, Fluid.Load(model));
        var export = parsed.GetValue(nameOption) is { } name
            ? ModelExport.Create(fluid, format, name)
            : ModelExport.Create(fluid, format);
        export.Save(path, terminal.Cancellation);

        terminal.Warn(export.Warnings);
        if (parsed.GetValue(jsonOption))
        {
            terminal.Out.Write(JsonLayout.Format(json => Describe(json, path, export)));
            return ExitCode.Done;
        }

        terminal.Out.WriteLine(TextTable.Printable($"Wrote {path}; the fluid's name is {export.Name}"));
        foreach (string note in export.Notes)
            terminal.Out.WriteLine($"  {note}");
        return ExitCode.Done;
    }

    private static void Describe(Utf8JsonWriter json, string path, ModelExport export)
    {
        json.WriteStartObject();
        json.WriteString("file", path);
        json.WriteString("name", export.Name);
        if (export.Notes.Count > 0)
            json.WriteStrings("notes", export.Notes);
        json.WriteEndObject();
    }
}
