using System.Text;
using System.Text.RegularExpressions;

namespace Orthobar.Reports.Figures;

internal enum Script
{
    Baseline,
    Subscript,
    Superscript,
}

/// <summary>A stretch of text in one style.</summary>
internal readonly record struct TextRun(string Text, bool Italic = false, Script Script = Script.Baseline);

/// <summary>
/// Text with italics, subscripts and superscripts. A string converts to it as it stands, so that users' text
/// is never read as markup; only <see cref="Markup"/> interprets anything.
/// </summary>
internal sealed partial class RichText : IEquatable<RichText>
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿʳᵗᵈˡ", Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ₚᵥᵢ", RaisedAs = "0123456789+−nrtdl", LoweredAs = "0123456789+−pvi";

    private readonly string plain;

    private RichText(TextRun[] runs, string plain) => (Runs, this.plain) = (runs, plain);

    public IReadOnlyList<TextRun> Runs { get; }

    public bool IsEmpty => Runs.Count == 0;

    /// <summary>Reads <c>*italic*</c>, <c>_{subscript}</c> and <c>^{superscript}</c>, as in <c>*c*_{*p*} / (J mol^{−1} K^{−1})</c>.</summary>
    public static RichText Markup(string markup)
    {
        var runs = new List<TextRun>();
        var style = new TextRun("");
        foreach (string token in MarkupToken().Split(markup).Where(token => token.Length > 0))
        {
            switch (token)
            {
                case "*":
                    style = style with { Italic = !style.Italic };
                    break;
                case "_{" or "^{" or "}":
                    style = style with { Script = token == "_{" ? Script.Subscript : token == "^{" ? Script.Superscript : Script.Baseline };
                    break;
                default:
                    runs.Add(style with { Text = token });
                    break;
            }
        }

        return new([.. runs], string.Concat(markup.Where(letter => letter is not ('*' or '{' or '}'))).Replace('−', '-'));
    }

    /// <summary>Unicode's own subscripts and superscripts, which few fonts have, are set as such from ordinary letters.</summary>
    public static implicit operator RichText(string text)
    {
        var runs = new List<TextRun>();
        foreach (string part in ScriptLetter().Split(Printable(text)).Where(part => part.Length > 0))
        {
            int raised = Raised.IndexOf(part[0], StringComparison.Ordinal), lowered = Lowered.IndexOf(part[0], StringComparison.Ordinal);
            runs.Add(raised >= 0 ? new($"{RaisedAs[raised]}", Script: Script.Superscript)
                : lowered >= 0 ? new($"{LoweredAs[lowered]}", Script: Script.Subscript)
                : new(part));
        }

        return new([.. runs], text);
    }

    public static RichText operator +(RichText left, RichText right) => new([.. left.Runs, .. right.Runs], left.plain + right.plain);

    /// <summary>The same text with another plain form.</summary>
    public RichText WrittenAs(string text) => new([.. Runs], text);

    public bool Equals(RichText? other) => other is not null && Runs.SequenceEqual(other.Runs);

    public override bool Equals(object? obj) => Equals(obj as RichText);

    public override int GetHashCode() => Runs.Aggregate(0, HashCode.Combine);

    /// <summary>A string as it was given, or markup with only its <c>_</c> and <c>^</c> left.</summary>
    public override string ToString() => plain;

    /// <summary>XML cannot hold control characters or lone surrogates.</summary>
    private static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
            printable.Append(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString());
        return printable.ToString();
    }

    [GeneratedRegex(@"(\*|[_^]\{|\})")]
    private static partial Regex MarkupToken();

    [GeneratedRegex($"([{Raised}{Lowered}])")]
    private static partial Regex ScriptLetter();
}
