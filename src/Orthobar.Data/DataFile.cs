using Orthobar.Data.Text;
using Orthobar.Files;

namespace Orthobar.Data;

/// <summary>All that was read from one file, and all that was not.</summary>
public sealed record DataFile
{
    internal DataFile(DataSource source, IReadOnlyList<Measurement> measurements) => (Source, Measurements) = (source, measurements);

    /// <summary>The file and its publication.</summary>
    public DataSource Source { get; private init; }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Measurement> Measurements { get; private init; }

    /// <summary>In kg/mol, where the options, the file or the fluid's formula give it.</summary>
    public double? MolarMass { get; internal init; }

    /// <summary>What was assumed or looks wrong; each names its place.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The rows and blocks that gave no measurement.</summary>
    internal IReadOnlyList<PassedOver> PassedOver { get; init; } = [];

    internal Substance? Substance { get; init; }

    /// <summary>Whether it is a table whose rows each name their fluid.</summary>
    internal bool HasFluidColumn { get; init; }

    /// <summary>The warnings, then one line for each reason that something was passed over.</summary>
    public IEnumerable<string> Messages() => Messages(PassedOver);

    /// <summary>The messages that a user may have to act on.</summary>
    internal IEnumerable<string> Concerns() => Messages(PassedOver.Where(passed => !passed.IsRoutine));

    /// <summary>Whether both have the same kinds, states and values, in the same order.</summary>
    internal bool HasValuesOf(DataFile other)
    {
        static (MeasurementKind, double?, double?, double) Values(Measurement row) =>
            (row.Kind, row.Temperature, row.Pressure, row.Value);

        return Measurements.Select(Values).SequenceEqual(other.Measurements.Select(Values));
    }

    /// <summary>The same rows, from a source of another name.</summary>
    internal DataFile Named(string name)
    {
        var source = Source with { Name = name };
        var rows = Measurements.Select(row => row with { Source = source });
        return this with { Source = source, Measurements = [.. rows] };
    }

    private IEnumerable<string> Messages(IEnumerable<PassedOver> passedOver)
    {
        const int mostReasons = 20;
        var reasons = passedOver.GroupBy(passed => (passed.Reason, passed.IsBlock, passed.Sheet)).ToList();
        var lines = reasons.Take(mostReasons).Select(same => Summary([.. same], same.Key.Reason));
        if (reasons.Count > mostReasons)
            lines = lines.Append(Summary([.. reasons.Skip(mostReasons).SelectMany(same => same)], "for other reasons"));
        return Warnings.Concat(lines);
    }

    private string Summary(List<PassedOver> passed, string reason)
    {
        string rows = Spelling.Count(passed.Sum(part => part.Rows), "row");
        string what = passed[0].IsBlock ? $"{Spelling.Count(passed.Count, "block")} of {rows}" : rows;
        var lines = passed.Select(part => part.IsBlock || part.Rows == 1 ? $"{part.Line}" : $"{part.Line}-{part.Line + part.Rows - 1}").ToList();
        string sheet = passed.DistinctBy(part => part.Sheet).ToList() is [{ Sheet: { } tab }]
            ? $", sheet {Spelling.Quote(tab)}"
            : "";
        return $"{Source.Path}{sheet}: passed over {what} (line{(lines is [var one] && !one.Contains('-') ? "" : "s")} {Spelling.List(lines)}): {reason}";
    }
}

/// <summary>Adjacent rows, or a block of a ThermoML file, that gave no measurement.</summary>
/// <param name="Line">The first line, from 1.</param>
/// <param name="Rows">How many rows.</param>
/// <param name="Reason">Why.</param>
/// <param name="IsBlock">Whether the rows are a whole block.</param>
internal sealed record PassedOver(int Line, int Rows, string Reason, bool IsBlock = false)
{
    /// <summary>Its sheet, where a workbook has several tables.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// Whether nothing was lost that the user wanted: the rows are of another fluid, property or phase.
    /// </summary>
    public bool IsRoutine => IsBlock
        || Reason.StartsWith("another fluid", StringComparison.Ordinal)
        || Reason.EndsWith("is not asked for", StringComparison.Ordinal);
}
