using System.CommandLine;
using System.Globalization;
using Orthobar.Cli.Evaluation;
using Orthobar.Cli.Printing;
using Orthobar.Data;

namespace Orthobar.Cli;

internal sealed class TableCommand : ICommand
{
    private const string Description = """
        Prints a saturation table and isobar tables. With neither --saturation nor --p it prints both, over the model's whole range.
        Example: orthobar table parahydrogen-1975 --p 1bar --p 10bar --to 40K --mass
        """;

    /// <summary>The isotherm and isochore derivatives, which Weber's tables have too, and the heat of vaporization.</summary>
    private const string TableColumns = "dp_drho,dp_dT,h_vap";

    private readonly SheetOptions _options = new();
    private readonly Option<bool> _saturation = new("--saturation") { Description = "Print the saturation table" };
    private readonly Option<string> _from = new("--from") { HelpName = "T", Description = "The first temperature [default: the melting line or the lowest]" };
    private readonly Option<string> _to = new("--to") { HelpName = "T", Description = "The last temperature [default: the highest]" };
    private readonly Option<string> _step = new("--step") { HelpName = "T", Description = "The step in temperature [default: round steps that suit the range]" };
    private readonly Option<bool> _csv = new("--csv") { Description = "Print all rows as one CSV table in full precision, with the columns of eval" };

    private readonly Option<string[]> _pressures = new("--p")
    {
        HelpName = "P...",
        Description = "Print the isobars at these pressures, such as 1atm 10bar",
        AllowMultipleArgumentsPerToken = true,
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("table", Description) { _saturation, _pressures, _from, _to, _step, _csv };
        _options.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    /// <summary>Six significant digits, trailing zeros included.</summary>
    private static string Figure(double value) => Math.Abs(value) is (>= 1e-3 and < 1e9) or 0
        ? value.ToString($"F{Math.Clamp(5 - (int)Math.Floor(Math.Log10(value == 0 ? 1 : Math.Abs(value))), 0, 8)}", CultureInfo.InvariantCulture)
        : value.ToString("0.00000e0", CultureInfo.InvariantCulture);

    private static void PrintText(StateSheet sheet, Table table, TextWriter output)
    {
        var cells = new TextCells(Figure);
        foreach (var request in table.Rows)
            sheet.Write(request, cells);

        var rows = cells.Rows.ConvertAll(row => sheet.Headers.Zip(row).ToDictionary());
        var columns = Array.FindAll(sheet.Columns, column =>
            column.Input != Quantity.Quality && column.Input != table.Constant.GetValueOrDefault(Quantity.Quality) && rows.Exists(row => row[column.Header] != ""));
        var text = new TextTable(1, ["phase", .. columns.Select(column => column.Name)]);
        text.Add(["", .. columns.Select(column => column.Unit)]);
        foreach (var row in rows)
            text.Add([row["q"] == "" ? row["phase"] : $"sat. {row["phase"]}", .. columns.Select(column => row[column.Header])]);

        output.WriteLine();
        output.WriteLine(table.Title);
        text.WriteTo(output);
    }

    /// <summary>Drops the rows that the model refuses, and says so.</summary>
    private static Table Answered(Table table, Fluid fluid, Terminal terminal)
    {
        var byStatus = table.Rows.ToLookup(row => fluid.TryAt(row.Pair, row.First.Value, row.Second.Value, out _));
        foreach (var refused in byStatus.Where(group => group.Key != StateStatus.Ok))
            terminal.Warn($"{table.Title}: {Spelling.Count(refused.Count(), "row")} left out: {fluid.Explain(refused.Key)}");
        return table with { Rows = [.. byStatus[StateStatus.Ok]] };
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var sheet = _options.Open(parsed, always: TableColumns);
        var fluid = sheet.Fluid;
        var wanted = Plan(parsed, fluid);
        var tables = wanted.ConvertAll(table => Answered(table, fluid, terminal));
        var filled = tables.FindAll(table => table.Rows.Count > 0);
        if (parsed.GetValue(_csv) || parsed.GetValue(_options.Json))
        {
            new RowStream(sheet, parsed.GetValue(_options.Json), terminal).Print(filled.SelectMany(table => table.Rows));
        }
        else if (filled.Count > 0)
        {
            terminal.Out.WriteLine(TextTable.Printable($"{fluid.Name}; temperatures on {fluid.TemperatureScale.Name()}"));
            filled.ForEach(table => PrintText(sheet, table, terminal.Out));
        }

        // A default grid may reach past a model's regions; a limit or a table that the user named must be answered.
        bool limited = (parsed.GetValue(_from) ?? parsed.GetValue(_to)) is not null;
        bool named = parsed.GetValue(_saturation) || parsed.GetValue(_pressures) is [_, ..];
        bool failed = filled.Count == 0 || (named && filled.Count < tables.Count)
            || (named && limited && tables.Sum(table => table.Rows.Count) < wanted.Sum(table => table.Rows.Count));
        return failed ? ExitCode.Failed : ExitCode.Done;
    }

    private List<Table> Plan(ParseResult parsed, Fluid fluid)
    {
        double? from = Temperature(parsed, _from), to = Temperature(parsed, _to);
        if ((from ?? fluid.MinTemperature) > to)
            throw new InputException(_to.Name, FormattableString.Invariant($"this is below the first temperature, {from ?? fluid.MinTemperature:G7} K"));

        var grid = new TableGrid(fluid, from, to, Step(parsed));
        double[] pressures = Array.ConvertAll(parsed.GetValue(_pressures) ?? [], text => Quantities.Parse(text, Quantity.Pressure, _pressures.Name));
        bool whole = pressures.Length == 0 && !parsed.GetValue(_saturation);
        List<Table> tables = [];
        if (parsed.GetValue(_saturation) || (whole && fluid.HasDome && !(from > fluid.CriticalPoint?.Temperature)))
            tables.Add(new("Saturation", null, [.. grid.Saturation()]));
        foreach (double pressure in whole && (fluid.Definition.Equation is not null || !fluid.HasDome) ? grid.DefaultPressures() : pressures)
            tables.Add(new(FormattableString.Invariant($"Isobar {pressure / 1e6:G10} MPa"), Quantity.Pressure, [.. grid.Isobar(pressure)]));
        return tables;
    }

    private static double? Temperature(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is { } text
        ? Positive(Quantities.Parse(text, Quantity.Temperature, option.Name), option)
        : null;

    private static double Positive(double kelvins, Option option) => kelvins > 0 ? kelvins : throw new InputException(option.Name, "this must be above 0 K");

    /// <summary>A difference of temperature, so that 5C is 5 K.</summary>
    private double? Step(ParseResult parsed)
    {
        if (parsed.GetValue(_step) is not { } text)
            return null;

        var (number, unit) = Quantities.Split(text, _step.Name);
        return Positive(number * Quantities.Converter(unit, Quantity.Temperature, _step.Name).Factor, _step);
    }

    /// <summary>One table; <c>Constant</c> is the quantity that its title gives, and that needs no column.</summary>
    private sealed record Table(string Title, Quantity? Constant, List<StateRequest> Rows);
}
