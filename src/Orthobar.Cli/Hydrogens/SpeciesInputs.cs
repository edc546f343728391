using System.CommandLine;
using Orthobar.Cli.Evaluation;
using Orthobar.Data.Tables;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Cli.Hydrogens;

/// <summary>The arguments that <c>ideal-gas</c> and <c>hydrogens</c> share, and the printing of what they ask for.</summary>
internal sealed class SpeciesInputs
{
    private readonly Argument<string> species = new("SPECIES")
    {
        Description = $"{string.Join(", ", Historical.Woolley.Species.Names)}: para, ortho, normal, or at equilibrium. With --ortho, H2 or D2",
    };

    private readonly Option<string> temperature = new("--T") { HelpName = "VALUE", Description = "One temperature, such as 20K" };
    private readonly Option<string> states = new("--states") { HelpName = "FILE", Description = "A table of temperatures, headed like T/K" };
    private readonly Option<string> model = new("--model") { HelpName = "FILE", Description = "A refit of hydrogen-1948 to take the constants from" };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON" };
    private readonly OrthoOption ortho = new();
    private readonly Option<string>? pressure;

    public SpeciesInputs(Command command, bool takesPressure)
    {
        if (takesPressure)
            pressure = new("--p") { HelpName = "VALUE", Description = "A pressure, for the volumes and the dissociated fraction" };
        command.Add(species);
        foreach (var option in ((Option?[])[temperature, pressure, states, ortho, model, json]).OfType<Option>())
            command.Add(option);
    }

    public HydrogenSpecies Species(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(species);
        if (name.ToUpperInvariant() is Historical.Woolley.Species.H2 or Historical.Woolley.Species.D2)
        {
            name = parsed.GetValue(ortho) is not null
                ? $"n-{name}"
                : throw new InputException(name, $"say which form is meant: p-{name}, o-{name}, n-{name}, e-{name}, or --ortho 0.05");
        }

        return ortho.Apply(parsed, HydrogenSpecies.Named(name, parsed.GetValue(model)));
    }

    public int Run(ParseResult parsed, SpeciesSheet sheet, Terminal terminal)
    {
        double? t = Read(parsed, temperature, Quantity.Temperature), p = Read(parsed, pressure, Quantity.Pressure);
        string? failure = (t, parsed.GetValue(states)) switch
        {
            ({ } one, null) => PrintOne(sheet with { HasPressure = p is not null }, one, p, parsed.GetValue(json), terminal.Out),
            (null, { } path) when p is null => PrintFile(sheet, path, parsed.GetValue(json), terminal),
            _ => throw new InputException(parsed.CommandResult.Command.Name, "give either one state, such as --T 20K, or --states FILE"),
        };
        terminal.Out.Flush();
        if (failure is null)
            return ExitCode.Done;

        terminal.Error.WriteLine($"error: {failure}");
        return ExitCode.Failed;
    }

    private static double? Read(ParseResult parsed, Option<string>? option, Quantity quantity) =>
        option is not null && parsed.GetValue(option) is { } text ? Quantities.Parse(text, quantity, option.Name) : null;

    private static string? PrintOne(SpeciesSheet sheet, double t, double? p, bool json, TextWriter output)
    {
        string status = json ? sheet.Write(new JsonCells(output, sheet.Headers), t, p) : sheet.List(output, t, p);
        if (json)
            output.Write('\n');
        return status == StateSheet.Ok ? null : status;
    }

    private string? PrintFile(SpeciesSheet sheet, string path, bool json, Terminal terminal)
    {
        var table = StateTable.Open(path, null, TemperatureScale.Its90);
        if (!table.Has(Quantity.Temperature))
            throw new InputException(path, "there is no column of temperatures; head it like T/K");
        if (pressure is null && table.Has(Quantity.Pressure))
            terminal.Warn($"{path}: the pressures are not used; the ideal gas is at 1 atm");

        sheet = sheet with { HasPressure = pressure is not null && table.Has(Quantity.Pressure) };
        using var csv = new CsvCells(terminal.Out);
        ICells cells = json ? new JsonCells(terminal.Out, sheet.Headers) : csv;
        if (json)
            terminal.Out.Write("[\n");
        else
            CsvOutput.Header(terminal.Out, sheet.Headers);

        var (rows, failures, first) = (0, 0, "");
        foreach (var row in table.Rows())
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            string status = sheet.Write(cells, row[Quantity.Temperature], sheet.HasPressure ? row[Quantity.Pressure] : null, row.Error);
            if (status != StateSheet.Ok && failures++ == 0)
                first = $"{path}, line {row.Line}: {status}";
            rows++;
        }

        if (json)
            terminal.Out.Write("\n]\n");
        foreach (string warning in table.Warnings)
            terminal.Warn(warning);
        return failures == 0 ? null : $"no answer for {failures} of {Spelling.Count(rows, "state")}; first at {first}";
    }
}
