using System.CommandLine;
using Orthobar.Cli.Evaluation;
using Orthobar.Cli.Printing;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Outputs;
using Orthobar.Reports;
using Orthobar.Reports.Diagrams;

namespace Orthobar.Cli;

internal sealed class DiagramCommand : ICommand
{
    private const string Description = """
        Draws the T-s, p-h and phase diagrams of a model, as SVG and PNG. 'orthobar check' tests their consistency.
        Example: orthobar diagram parahydrogen-1975 --ortho 5% --from 16K --to 300K --p-max 60atm --units atm,g/L,cal/g --out ding
        """;

    private const string Ts = "ts", Ph = "ph", Phase = "phase", Ortho = "ortho", Svg = ".svg", Png = ".png";

    private static readonly Dictionary<string, DiagramKind> Diagrams = new()
    {
        [Ts] = DiagramKind.TemperatureEntropy,
        [Ph] = DiagramKind.PressureEnthalpy,
        [Phase] = DiagramKind.Phase,
        [Ortho] = DiagramKind.OrthoCorrections,
    };

    private readonly ModelArgument _model = new();
    private readonly OrthoOption _ortho = new();
    private readonly ReferenceOption _reference = new();
    private readonly Option<string> _from = new("--from") { HelpName = "T", Description = "The lowest temperature" };
    private readonly Option<string> _to = new("--to") { HelpName = "T", Description = "The highest temperature" };
    private readonly Option<string> _lowest = new("--p-min") { HelpName = "P", Description = "The lowest pressure" };
    private readonly Option<string> _highest = new("--p-max") { HelpName = "P", Description = "The highest pressure" };
    private readonly Option<bool> _json = new("--json") { Description = "Print the files' paths as JSON" };

    private readonly Option<string[]> _types = new Option<string[]>("--type")
    {
        Description = "The diagrams to draw; ortho gives the corrections of h and s to other ortho fractions [default: all that apply]",
        AllowMultipleArgumentsPerToken = true,
    }.AcceptOnlyFromAmong([.. Diagrams.Keys]);

    private readonly Option<string> _out = new("--out")
    {
        HelpName = "PATH",
        Description = "A folder, or a .svg or .png file for one diagram (T-s, unless --type names another)",
        DefaultValueFactory = _ => "diagrams",
    };

    private readonly Option<string> _units = new("--units")
    {
        HelpName = "LIST",
        Description = "Units of pressure, density or enthalpy, separated by commas [default: MPa,kg/m3,kJ/kg]",
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("diagram", Description) { _model, _types, _out, _from, _to, _lowest, _highest, _units, _reference, _ortho, _json };
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static OutputFile Render(string name, Diagram diagram) => name.EndsWith(Svg, StringComparison.OrdinalIgnoreCase)
        ? OutputFile.OfText(name, writer => writer.Write(diagram.ToSvg()))
        : OutputFile.OfBytes(name, diagram.ToPng());

    private static double? Read(ParseResult parsed, Option<string> option, Quantity quantity) =>
        parsed.GetValue(option) is { } text ? Quantities.Parse(text, quantity, option.Name) : null;

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string model = parsed.GetRequiredValue(_model);
        var fluid = _reference.Apply(parsed, _ortho.Apply(parsed, Diagram.Checked(Fluid.Load(model), model)));

        var limits = new DiagramLimits(
            Read(parsed, _from, Quantity.Temperature), Read(parsed, _to, Quantity.Temperature),
            Read(parsed, _lowest, Quantity.Pressure), Read(parsed, _highest, Quantity.Pressure));
        var units = DiagramUnits.Parse(parsed.GetValue(_units)?.Split(',', StringSplitOptions.TrimEntries) ?? [], fluid.MolarMass, _units.Name);
        var (folder, names) = Plan(parsed);
        string[] paths = [.. names.Select(each => Path.Combine(folder, each.File))];
        OverwriteGuard.Check(paths, [model]);

        var files = names.GroupBy(each => each.Type, each => each.File).SelectMany(ofType =>
        {
            var diagram = Diagram.Draw(fluid, Diagrams[ofType.Key], limits, units);
            return ofType.Select(name => Render(name, diagram));
        });
        OutputFolder.Write(folder, files, terminal.Cancellation);
        terminal.Warn(fluid.Doubts.Select(doubt => doubt.Text));

        if (parsed.GetValue(_json))
        {
            terminal.Out.Write(JsonLayout.Format(json =>
            {
                json.WriteStartObject();
                json.WriteStrings("files", paths);
                json.WriteEndObject();
            }));
        }
        else
        {
            Array.ForEach(paths, path => terminal.Out.WriteLine(TextTable.Printable(path)));
        }

        return ExitCode.Done;
    }

    private (string Folder, (string Type, string File)[] Names) Plan(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_out);
        string[] asked = [.. (parsed.GetValue(_types) ?? []).Distinct()];
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case Svg or Png when asked.Length > 1:
                throw new InputException(_out.Name, "a file holds one diagram; name a folder, or one --type");
            case Svg or Png:
                return (Path.GetDirectoryName(path) is [_, ..] parent ? parent : ".", [(asked.FirstOrDefault(Ts), Path.GetFileName(path))]);
            case ".pdf" or ".eps" or ".jpg" or ".jpeg" or ".tif" or ".tiff" or ".html":
                throw new InputException(_out.Name, "diagrams are written as .svg or .png");
            default:
                string[] types = asked.Length > 0 ? asked : parsed.GetValue(_ortho) is null ? [Ts, Ph, Phase] : [Ts, Ph, Phase, Ortho];
                return (path, [.. types.SelectMany(type => new[] { (type, type + Svg), (type, type + Png) })]);
        }
    }
}
