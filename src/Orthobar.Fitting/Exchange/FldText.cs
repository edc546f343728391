using System.Globalization;
using System.Text;

namespace Orthobar.Fitting.Exchange;

/// <summary>The lines of a REFPROP fluid file: values first, and after them a comment that says what they are.</summary>
internal sealed class FldText
{
    private const int CommentColumn = 38;

    /// <summary>REFPROP reads 255 characters of a line.</summary>
    public const int MaxTextLength = 150;

    private readonly StringBuilder lines = new();

    public void Line(string line = "") => lines.Append(line).Append('\n');

    public void Text(string? value, string comment) => Commented(Safe(value), comment);

    public void Numbers(string comment, params IEnumerable<double> values) => Commented(Join(values), comment);

    /// <summary>One line for each term, with the comment on the first.</summary>
    public void Terms(string comment, IEnumerable<double[]> terms)
    {
        foreach (var (i, term) in terms.Index())
            Line(i == 0 ? $"  {Join(term)}  !{comment}" : $"  {Join(term)}");
    }

    public void Section(string marker, string kind, string code, string title, string source)
    {
        Line();
        Line();
        Line($"{marker,-6} !---{kind}---");
        Line($"{code,-6} !{Safe(title)}");
        Line("?");
        Line($"?{Safe(source)}");
        Line("?");
        Line("!" + new string('`', 79));
    }

    /// <summary>The four limits with which every model begins; those that do not apply are zero.</summary>
    public void Limits(double minTemperature, double maxTemperature, double maxPressure = 0, double maxDensity = 0)
    {
        Numbers("Lower temperature limit [K]", minTemperature);
        Numbers("Upper temperature limit [K]", maxTemperature);
        Numbers("Upper pressure limit [kPa]", maxPressure);
        Numbers("Maximum density [mol/L]", maxDensity);
    }

    public override string ToString() => lines.ToString();

    /// <summary>A user's text on one line of ASCII that REFPROP cannot take for a marker or a comment.</summary>
    private static string Safe(string? text)
    {
        string plain = string.Concat((text ?? "").Take(MaxTextLength).Select(c => c is >= ' ' and <= '~' and not '!' ? c : '_'));
        return plain.TrimStart(' ', '#', '@', '?', ':') is [_, ..] safe ? safe : "unknown";
    }

    private static string Join(IEnumerable<double> values) => string.Join("  ", values.Select(value => value.ToString(CultureInfo.InvariantCulture)));

    private void Commented(string content, string comment) => Line($"{content,-CommentColumn} !{comment}");
}
