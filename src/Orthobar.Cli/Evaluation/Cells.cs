using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using CsvHelper;
using Orthobar.Data.Text;

namespace Orthobar.Cli.Evaluation;

/// <summary>Takes the cells of rows in the order of their headers. NaN and null are cells that do not apply.</summary>
internal interface ICells
{
    void Number(double value);

    void Text(string? text);

    void EndRow();
}

/// <summary>Rows as CSV. The last of them reach the writer when this is disposed.</summary>
internal sealed class CsvCells(TextWriter writer) : ICells, IDisposable
{
    private readonly CsvWriter csv = CsvOutput.To(writer);

    public void Number(double value) => csv.Number(value);

    public void Text(string? text) => csv.Text(text);

    public void EndRow() => csv.EndRecord();

    public void Dispose() => csv.Dispose();
}

/// <summary>Each row as a JSON object on one line, keyed by the headers, with null where a cell does not apply.</summary>
/// <param name="writer">Where the rows go.</param>
/// <param name="headers">The keys.</param>
/// <param name="follows">Whether other rows have gone before, so that the first needs a comma too.</param>
internal sealed class JsonCells(TextWriter writer, IReadOnlyList<string> headers, bool follows = false) : ICells
{
    private int column;

    public void Number(double value) => Member(double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "null");

    public void Text(string? text) => Member(text is null ? "null" : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"");

    public void EndRow()
    {
        writer.Write('}');
        (column, follows) = (0, true);
    }

    private void Member(string value)
    {
        writer.Write(column > 0 ? ", \"" : follows ? ",\n{\"" : "{\"");
        writer.Write(headers[column++]);
        writer.Write("\": ");
        writer.Write(value);
    }
}

/// <summary>Rows kept as text, to be laid out for people.</summary>
internal sealed class TextCells(Func<double, string> format) : ICells
{
    private List<string> row = [];

    public List<List<string>> Rows { get; } = [];

    public void Number(double value) => row.Add(double.IsNaN(value) ? "" : format(value));

    public void Text(string? text) => row.Add(text ?? "");

    public void EndRow()
    {
        Rows.Add(row);
        row = [];
    }
}
