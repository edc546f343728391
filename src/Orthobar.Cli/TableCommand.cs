using System.CommandLine;
using Orthobar.Cli.Evaluation;
using Orthobar.Cli.Printing;
using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Fitting.Transport;

namespace Orthobar.Cli;

internal sealed class TableCommand : ICommand
{
    private const string Description = """
        Prints a saturation table and isobar tables. With neither --saturation nor --p it prints both, over the model's whole range.
        Example: orthobar table parahydrogen-1975 --p 1bar --p 10bar --to 40K --mass
        """;

    /// <summary>The isotherm and isochore derivatives, which Weber's tables have too, and the heat of vaporization.</summary>
    private const string TableColumns = "dp_drho,dp_dT,h_vap";

    private readonly SheetOptions options = new();
    private readonly Option<bool> saturation = new("--saturation") { Description = "Print the saturation table" };
    private readonly Option<string> fromOption = new("--from") { HelpName = "T", Description = "The first temperature [default: the lowest]" };
    private readonly Option<string> toOption = new("--to") { HelpName = "T", Description = "The last temperature [default: the highest]" };
    private readonly Option<string> stepOption = new("--step") { HelpName = "T", Description = "The step in temperature [default: round steps]" };
    private readonly Option<bool> csv = new("--csv") { Description = "Print all rows as one CSV table in full precision, with the columns of eval" };

    private readonly Option<string[]> pressureOption = new("--p")
    {
        HelpName = "P...",
        Description = "Print the isobars at these pressures, such as 1atm 10bar",
        AllowMultipleArgumentsPerToken = true,
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("table", Description) { saturation, pressureOption, fromOption, toOption, stepOption, csv };
        options.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static void PrintText(StateSheet sheet, Table table, Terminal terminal)
    {
        var rows = new AlignedRows(sheet, table.Rows, terminal.Cancellation);
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(table.Title);
        rows.WriteTo(terminal.Out, sheet.Columns.Where(column => !table.Implied.Contains(column.Name)));
    }

    /// <summary>Drops the rows that the model refuses, and says so.</summary>
    private static Table Answered(Table table, Fluid fluid, Terminal terminal)
    {
        var byStatus = table.Rows.ToLookup(row =>
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            return fluid.TryAt(row.Pair, row.First.Value, row.Second.Value, out _);
        });
        foreach (var refused in byStatus.Where(group => group.Key != StateStatus.Ok))
            terminal.Warn($"{table.Title}: {Spelling.Count(refused.Count(), "row")} left out: {fluid.Explain(refused.Key)}");
        return table with { Rows = [.. byStatus[StateStatus.Ok]] };
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var sheet = options.Open(parsed, terminal, always: TableColumns);
        var fluid = sheet.Fluid;
        var wanted = Plan(parsed, fluid);
        var tables = wanted.ConvertAll(table => Answered(table, fluid, terminal));
        var filled = tables.FindAll(table => table.Rows.Count > 0);
        if (parsed.GetValue(csv) || parsed.GetValue(options.Json))
        {
            new RowStream(sheet, parsed.GetValue(options.Json), terminal).Print(filled.SelectMany(table => table.Rows));
        }
        else if (filled.Count > 0)
        {
            terminal.Out.WriteLine(TextTable.Printable($"{fluid.Name}; temperatures on {fluid.TemperatureScale.Name()}"));
            if (TransportWords.Estimates(fluid.Transport) is { } estimates)
                terminal.Out.WriteLine($"Marked *: {estimates}");
            filled.ForEach(table => PrintText(sheet, table, terminal));
        }

        terminal.Out.Flush();
        bool isComplete = sheet.Conclude(terminal);

        // A default grid may reach past a model's regions; a limit or a table that the user named must be answered.
        bool limited = (parsed.GetValue(fromOption) ?? parsed.GetValue(toOption)) is not null;
        bool named = parsed.GetValue(saturation) || parsed.GetValue(pressureOption) is [_, ..];
        bool failed = !isComplete || filled.Count == 0 || (named && filled.Count < tables.Count)
            || (named && limited && tables.Sum(table => table.Rows.Count) < wanted.Sum(table => table.Rows.Count));
        return failed ? ExitCode.Failed : ExitCode.Done;
    }

    private List<Table> Plan(ParseResult parsed, Fluid fluid)
    {
        double? from = Temperature(parsed, fromOption), to = Temperature(parsed, toOption);
        if ((from ?? fluid.MinTemperature) > to)
            throw new InputException(
                toOption.Name, FormattableString.Invariant($"this is below the first temperature, {from ?? fluid.MinTemperature:G7} K"));

        var grid = new TableGrid(fluid, from, to, Step(parsed));
        double[] pressures = Array.ConvertAll(parsed.GetValue(pressureOption) ?? [], text =>
            Quantities.Parse(text, Quantity.Pressure, pressureOption.Name));
        bool whole = pressures.Length == 0 && !parsed.GetValue(saturation);
        List<Table> tables = [];
        if (parsed.GetValue(saturation) || (whole && fluid.HasDome && !(from > fluid.CriticalPoint?.Temperature)))
            tables.Add(new("Saturation", ["q"], [.. grid.Saturation()]));
        foreach (double pressure in whole && (fluid is not CorrelatedFluid { HasLiquid: false } || !fluid.HasDome) ? grid.DefaultPressures() : pressures)
            tables.Add(new(FormattableString.Invariant($"Isobar {pressure / 1e6:G10} MPa"), ["p", "q"], [.. grid.Isobar(pressure)]));
        return tables;
    }

    private static double? Temperature(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is { } text
        ? Positive(Quantities.Parse(text, Quantity.Temperature, option.Name), option)
        : null;

    private static double Positive(double kelvins, Option option) => kelvins > 0
        ? kelvins
        : throw new InputException(option.Name, "this must be above 0 K");

    /// <summary>A difference of temperature, so that 5C is 5 K.</summary>
    private double? Step(ParseResult parsed)
    {
        if (parsed.GetValue(stepOption) is not { } text)
            return null;

        var (number, unit) = Quantities.Split(text, stepOption.Name);
        return Positive(number * Quantities.Converter(unit, Quantity.Temperature, stepOption.Name).Factor, stepOption);
    }

    /// <summary>One table; <c>Implied</c> names the columns that its title and the phases make needless in text.</summary>
    private sealed record Table(string Title, string[] Implied, List<StateRequest> Rows);
}
