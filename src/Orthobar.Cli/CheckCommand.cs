using System.CommandLine;
using System.Text.Json;
using Orthobar.Cli.Evaluation;
using Orthobar.Cli.Printing;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Reports.Diagrams;
using static System.FormattableString;

namespace Orthobar.Cli;

internal sealed class CheckCommand : ICommand
{
    private const string Description = """
        Tests a model's consistency: sums T ds + v dp around closed loops of two isobars and two isentropes, which should give zero.
        Without --p and --s it takes a loop in each region of the model.
        Example: orthobar check parahydrogen-1975 --ortho 5% --p 10atm 50atm --s 2.43cal/g/K 3.43cal/g/K
        """;

    private static readonly string[] Headers = ["p1/Pa", "p2/Pa", "s1/(J/mol/K)", "s2/(J/mol/K)", "area/(J/mol)", "residual/(J/mol)", "residual/%"];

    private readonly ModelArgument _model = new();
    private readonly OrthoOption _ortho = new();
    private readonly Option<string[]> _pressures = Two("--p", "P1 P2", "The pressures of one loop");
    private readonly Option<string[]> _entropies = Two("--s", "S1 S2", "Its entropies");
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON, with the column headers as keys" };

    public Command Build(Terminal terminal)
    {
        var command = new Command("check", Description) { _model, _pressures, _entropies, _ortho, _json };
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static Option<string[]> Two(string name, string help, string description) =>
        new(name) { HelpName = help, Description = description, Arity = new(2, 2), AllowMultipleArgumentsPerToken = true };

    private static (double, double)? Read(ParseResult parsed, Option<string[]> option, Quantity quantity, Fluid fluid) =>
        Array.ConvertAll(parsed.GetValue(option) ?? [], text => Quantities.Parse(text, quantity, option.Name, fluid.MolarMass)) switch
        {
            [var first, var second] => first != second ? (first, second) : throw new InputException(option.Name, "the two values must differ"),
            _ => null,
        };

    private static double[] Figures(Loop loop, EnthalpyLoop sums) =>
    [
        loop.Pressures.First, loop.Pressures.Second, loop.Entropies.First, loop.Entropies.Second,
        sums.Heat, sums.Residual, 100 * sums.Residual / Math.Max(Math.Abs(sums.Heat), double.Epsilon),
    ];

    private static void WriteJson(Utf8JsonWriter json, List<(string Name, double[] Figures)> rows)
    {
        json.WriteStartObject();
        json.WriteObjects("loops", rows, row =>
        {
            json.WriteString("loop", row.Name);
            foreach (var (header, figure) in Headers.Zip(row.Figures))
                json.WriteNumber(header, figure);
        });
        json.WriteEndObject();
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string model = parsed.GetRequiredValue(_model);
        var fluid = _ortho.Apply(parsed, Fluid.Load(model));
        terminal.Warn(fluid.Doubts.Select(doubt => doubt.Text));
        Loop[] loops = (Read(parsed, _pressures, Quantity.Pressure, fluid), Read(parsed, _entropies, Quantity.Entropy, fluid)) switch
        {
            (null, null) => [.. StandardLoops.Of(fluid)],
            ({ } pressures, { } entropies) => [new("given", pressures, entropies)],
            _ => throw new InputException($"{_pressures.Name} and {_entropies.Name}", "a loop needs both"),
        };
        if (loops.Length == 0)
            throw new InputException(model, "none of the standard loops lies within this model; give one with --p and --s");

        List<(string Name, double[] Figures)> rows = [];
        foreach (var loop in loops)
        {
            try
            {
                rows.Add((loop.Name, Figures(loop, EnthalpyLoop.Around(fluid, loop.Pressures, loop.Entropies))));
            }
            catch (StateException refusal)
            {
                terminal.Error.WriteLine(TextTable.Printable($"error: the loop '{loop.Name}' leaves the model: {refusal.Message}"));
            }
        }

        if (parsed.GetValue(_json))
        {
            terminal.Out.Write(JsonLayout.Format(json => WriteJson(json, rows)));
        }
        else if (rows.Count > 0)
        {
            var table = new TextTable(1, ["loop", .. Headers]);
            foreach (var (name, figures) in rows)
                table.Add([name, .. figures[..^2].Select(x => Invariant($"{x:G8}")), .. figures[^2..].Select(x => Invariant($"{x:G2}"))]);
            table.WriteTo(terminal.Out);
        }

        return rows.Count == loops.Length ? ExitCode.Done : ExitCode.Failed;
    }
}
