using System.CommandLine;
using Orthobar.Data;
using Orthobar.Data.Output;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Cli;

/// <summary><c>orthobar data</c>: prints the measurements in a file as every other command reads them.</summary>
internal sealed class DataCommand : ICommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A table (CSV, TSV, aligned text, .xlsx, .xls) or a ThermoML file." };
    private readonly Option<string> fluid = new("--fluid") { HelpName = "NAME", Description = "The fluid, by name, formula or InChIKey." };
    private readonly Option<string> molarMass = new("--molar-mass") { HelpName = "M", Description = "For values by mass, such as 44.0956g/mol." };
    private readonly Option<string[]> kinds = new("--kind") { HelpName = "KIND", Description = "Reads only this kind, such as psat. Repeatable." };
    private readonly Option<string[]> columns = new("--column") { HelpName = "HEADER=NEW", Description = "Maps a column: Druck=p/bar. Repeatable." };
    private readonly Option<string> sheet = new("--sheet") { HelpName = "NAME", Description = "Reads only this sheet of a workbook, by name or number." };
    private readonly Option<string> encoding = new("--encoding") { HelpName = "NAME", Description = "A text file's encoding, such as windows-1253." };
    private readonly Option<string> decimalMark = new("--decimal-mark") { HelpName = "point|comma", Description = "Settles numbers such as 1,234." };
    private readonly Option<bool> json = new("--json") { Description = "Prints JSON, with the citation and all that was passed over." };

    public Command Build(Terminal terminal)
    {
        var command = new Command("data", """
            Prints the measurements in a file, as CSV in molar SI on ITS-90.
            Example: orthobar data densities.xlsx --fluid propane
            """) { file, fluid, molarMass, kinds, columns, sheet, encoding, decimalMark, json };
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var data = DataReader.Read(parsed.GetRequiredValue(file), Options(parsed), terminal.Cancellation);
        foreach (string message in data.Messages())
            terminal.Warn(message);
        if (data.Measurements.Count == 0)
            throw new InputException(data.Source.Path, "no measurement was read");
        if (parsed.GetValue(json))
            MeasurementJson.Write(terminal.Out, data, terminal.Cancellation);
        else
            MeasurementCsv.Write(terminal.Out, data.Measurements, terminal.Cancellation);
        return ExitCode.Done;
    }

    private ReadOptions Options(ParseResult parsed) => new()
    {
        Fluid = parsed.GetValue(fluid),
        MolarMass = parsed.GetValue(molarMass) is { } mass ? Quantities.Parse(mass, Quantity.MolarMass, molarMass.Name) : null,
        Kinds = parsed.GetValue(kinds) is [_, ..] names
            ? [.. names.SelectMany(list => list.Split(',')).Select(name => KindTable.Parse(name, kinds.Name))]
            : null,
        Columns = Mappings(parsed.GetValue(columns) ?? []),
        Sheet = parsed.GetValue(sheet),
        Encoding = parsed.GetValue(encoding),
        DecimalMark = parsed.GetValue(decimalMark) is { } mark ? NumberStyle.ParseMark(mark, decimalMark.Name) : null,
    };

    private Dictionary<string, string> Mappings(string[] texts)
    {
        var mappings = new Dictionary<string, string>();
        foreach (string text in texts)
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var header, var mapped] || !mappings.TryAdd(header, mapped))
                throw new InputException(columns.Name, $"{Spelling.Quote(text)} is not of the form HEADER=NEW, or names its header a second time");
        }
        return mappings;
    }
}
