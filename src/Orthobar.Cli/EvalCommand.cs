using System.CommandLine;
using System.Globalization;
using Orthobar.Cli.Evaluation;
using Orthobar.Cli.Printing;
using Orthobar.Data.Tables;
using Orthobar.Data.Text;

namespace Orthobar.Cli;

internal sealed class EvalCommand : ICommand
{
    private const string Description = """
        Gives the properties of one state, from any two inputs that fix it, or of each row of a file.
        Example: orthobar eval parahydrogen-1975 --T 20K --p 1atm
        """;

    private readonly StateInputs inputs = new();
    private readonly SheetOptions options = new() { Phase = new() };

    public Command Build(Terminal terminal)
    {
        var command = new Command("eval", Description);
        inputs.AddTo(command);
        command.Add(options.Phase!);
        command.Add(inputs.Uncertainties);
        command.Add(inputs.Origin);
        options.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static int PrintOne(StateSheet sheet, StateRequest request, bool json, Terminal terminal)
    {
        var text = new TextCells(value => value.ToString("G10", CultureInfo.InvariantCulture));
        string status = sheet.Write(request, json ? new JsonCells(terminal.Out, sheet.Headers) : text);
        if (json)
            terminal.Out.Write('\n');
        else if (status == StateSheet.Ok)
            new StateList(sheet, text.Rows[0], terminal.Out).Print();
        if (status == StateSheet.Ok)
            return ExitCode.Done;

        terminal.Error.WriteLine($"error: {status}");
        return ExitCode.Failed;
    }

    /// <summary>
    /// The rows, once the first has been made the origin of the differences. A pipe can be read only once.
    /// </summary>
    private static IEnumerable<StateRequest> FromFirst(IEnumerator<StateRequest> rows, StateSheet sheet, string path)
    {
        if (!rows.MoveNext())
            throw new InputException(path, "there is no first row to take the differences from");
        sheet.Uncertainties!.RelateTo(rows.Current, $"{path}, line {rows.Current.Line}");
        return All();

        IEnumerable<StateRequest> All()
        {
            do
                yield return rows.Current;
            while (rows.MoveNext());
        }
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string? path = inputs.File(parsed), origin = parsed.GetValue(inputs.Origin);
        bool uncertain = parsed.GetValue(inputs.Uncertainties) is [_, ..];
        var sheet = options.Open(parsed, terminal, uncertain || origin is not null);
        if (origin is not null && (path is null || origin != StateInputs.FirstRow))
            sheet.Uncertainties!.RelateTo(inputs.SpelledOrigin(parsed, sheet.Fluid), inputs.Origin.Name);

        int exit = path is null
            ? PrintOne(sheet, OneState(parsed, sheet.Fluid), parsed.GetValue(options.Json), terminal)
            : PrintFile(sheet, path, parsed, terminal);
        terminal.Out.Flush();
        if (sheet.Uncertainties?.Origin?.Value is { } from)
            sheet.Log.NoteState(from.Temperature, from.Pressure, from.Density);
        return sheet.Conclude(terminal) ? exit : ExitCode.Failed;
    }

    private StateRequest OneState(ParseResult parsed, Fluid fluid)
    {
        var request = inputs.Single(parsed, fluid);
        return request.Pair == InputPair.PressureTemperature || parsed.GetValue(options.Phase!) is null
            ? request
            : throw new InputException(options.Phase!.Name, "only a state that is given by --p and --T takes a phase");
    }

    private int PrintFile(StateSheet sheet, string path, ParseResult parsed, Terminal terminal)
    {
        var table = StateTable.Open(path, sheet.Fluid.Definition.MolarMass, sheet.Fluid.TemperatureScale);
        var rows = new RowStream(sheet, parsed.GetValue(options.Json), terminal);
        var requests = inputs.Rows(parsed, table, sheet.Fluid, terminal);
        using var reader = parsed.GetValue(inputs.Origin) == StateInputs.FirstRow ? requests.GetEnumerator() : null;
        if (reader is not null)
            requests = FromFirst(reader, sheet, path);

        // Rows that scroll past on the terminal are progress enough.
        using (var progress = new JobProgress(terminal with { Interactive = terminal.Interactive && Console.IsOutputRedirected }))
            rows.Print(requests, progress);

        foreach (string warning in table.Warnings)
            terminal.Warn(warning);
        if (rows.FirstFailure is not var (line, status))
            return ExitCode.Done;

        terminal.Error.WriteLine($"error: no answer for {rows.Failures} of {Spelling.Count(rows.Rows, "state")}; first at {path}, line {line}: {status}");
        return ExitCode.Failed;
    }
}
