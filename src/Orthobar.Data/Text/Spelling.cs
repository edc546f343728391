using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Orthobar.Data.Text;

/// <summary>Brings the many ways to type one thing to a single spelling.</summary>
internal static partial class Spelling
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string SuperscriptValues = "0123456789-+";

    /// <summary>Typography as plain text: <c>ρ/kg·m⁻³</c> becomes <c>rho/kg*m^-3</c>. Letter case is kept.</summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        bool raised = false;
        foreach (char c in text.AsSpan().ContainsAny('\\', '$', '<') ? WithoutMarkup(text) : text)
        {
            int superscript = Superscripts.IndexOf(c);
            if (superscript >= 0)
                plain.Append(raised ? "" : "^").Append(SuperscriptValues[superscript]);
            else if (char.IsWhiteSpace(c))
                plain.Append(plain.Length == 0 || plain[^1] == ' ' ? "" : " ");
            else if (Replacement(c) is { } replacement)
                plain.Append(replacement);
            else
                plain.Append(c);
            raised = superscript >= 0;
        }
        return plain.ToString().TrimEnd();
    }

    /// <summary>
    /// A text that is set raised, in superscripts: an exponent, or a footnote's mark. A word stays as it is.
    /// </summary>
    public static string Raised(string text)
    {
        const string Letters = "abcdef", RaisedLetters = "ᵃᵇᶜᵈᵉᶠ";
        string plain = Plain(text);
        if (plain.Zip(plain.Skip(1)).Any(pair => char.IsLetter(pair.First) && char.IsLetter(pair.Second)))
            return text;
        return string.Concat(plain.Select(c => (SuperscriptValues + Letters).IndexOf(c) is >= 0 and var index
            ? (Superscripts + RaisedLetters)[index]
            : c)) + text[text.TrimEnd().Length..];
    }

    /// <summary>Only the letters and digits, in lower case: what two spellings of a name share.</summary>
    public static string Key(string text) => string.Concat(Plain(text).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>In lower case, with "vapor" and "vaporization" for their other spellings.</summary>
    public static string American(string text) => text.ToLowerInvariant()
        .Replace("vapour", "vapor").Replace("vaporisation", "vaporization").Replace("evaporation", "vaporization");

    /// <summary>A user's text for a message: quoted, on one line, and cut short where it is long.</summary>
    public static string Quote(string text)
    {
        const int longest = 60;
        string shown = text.Length > longest ? text[..longest] + "…" : text;
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c))}'";
    }

    /// <summary>The first few items for a message, and how many more there are.</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(most)) + (all.Count > most ? $" and {all.Count - most} more" : "");
    }

    public static string Count(int count, string noun) => string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");

    private static string? Replacement(char c) => c switch
    {
        < '\u0080' => null,
        '−' or '–' or '—' or '‐' or '‑' or '‒' or '―' => "-",
        '·' or '⋅' or '∙' or '•' or '×' => "*",
        '∕' or '⁄' => "/",
        'ρ' or 'ϱ' or '⍴' => "rho",
        'Ρ' => "RHO",
        'σ' or 'Σ' => "sigma",
        'θ' or 'ϑ' => "theta",
        'μ' => "µ",
        '∆' or '△' => "Δ",
        '′' or '’' or '‘' or '´' => "'",
        '″' or '”' or '“' => "''",
        'º' or '˚' or '∘' or '◦' => "°",
        '℃' => "°C",
        '℉' => "°F",
        '\u212A' => "K",
        'ℓ' => "L",
        >= '₀' and <= '₉' => ((char)(c - '₀' + '0')).ToString(),
        'ₚ' => "p",
        'ᵥ' => "v",
        'ᵣ' => "r",
        'ₘ' => "m",
        >= '！' and <= '～' => ((char)(c - '！' + '!')).ToString(),
        '\uFEFF' or '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060' => "",
        _ => null,
    };

    private static string WithoutMarkup(string text) => Markup().Replace(text.Replace("<sup>", "^").Replace("\\cdot", "*"), "");

    [GeneratedRegex(@"\\(mathrm|text|rm|,)|\\(var)?|[${}]|</?(sub|sup|i|b)>")]
    private static partial Regex Markup();
}
