using CsvHelper;

namespace Orthobar.Data.Text;

/// <summary>CSV whose numbers read back exactly and whose text no spreadsheet takes for a formula.</summary>
internal static class CsvOutput
{
    /// <summary>What starts a formula, and the white space that a spreadsheet skips before one.</summary>
    private const string FormulaStarts = "=+-@ \t\r\n";

    private static readonly CsvWriterOptions Options = new()
    {
        NewLine = "\n",
        Injection = CsvInjection.Escape,
        InjectionCharacters = FormulaStarts,
        ValidateFieldCount = false,
    };

    /// <summary>The rows reach the writer when the result is disposed, which leaves the writer open.</summary>
    public static CsvWriter To(TextWriter writer) => CsvWriter.Create(writer, Options, leaveOpen: true);

    /// <summary>Writes the first row of a table whose other rows are written apart.</summary>
    public static void Header(TextWriter writer, IEnumerable<string> names)
    {
        using var csv = To(writer);
        csv.Header(names);
    }

    public static void Header(this CsvWriter csv, params IEnumerable<string> names)
    {
        foreach (string name in names)
            csv.Text(name);
        csv.EndRecord();
    }

    /// <summary>A cell in full precision; empty for null or NaN.</summary>
    public static void Number(this CsvWriter csv, double? value) => csv.WriteField(value is double.NaN ? null : value);

    /// <summary>A cell of text, which stays one cell in a spreadsheet that parts rows at semicolons or tabs.</summary>
    public static void Text(this CsvWriter csv, string? text) =>
        csv.WriteField(text, text.AsSpan().ContainsAny(';', '\t') ? CsvQuoting.Always : CsvQuoting.WhenNeeded);

    /// <summary>A cell without the apostrophe that kept it from starting a formula.</summary>
    public static string Unguard(string cell) =>
        cell is ['\'', var first, ..] && FormulaStarts.Contains(first) ? cell[1..] : cell;
}
