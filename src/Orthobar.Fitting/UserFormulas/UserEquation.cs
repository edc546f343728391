using Orthobar.Data;
using Orthobar.Data.Text;

namespace Orthobar.Fitting.UserFormulas;

/// <summary>A formula of the user's, and how it is to be fitted to a table's columns.</summary>
/// <param name="Path">The table's file.</param>
/// <param name="Left">What is fitted, in columns alone.</param>
/// <param name="Right">What it is fitted with. Each name that is no column is a parameter.</param>
/// <param name="Place">Where the formula was given, for messages.</param>
internal sealed record UserEquation(string Path, Expression Left, Expression Right, string Place)
{
    public string Text => $"{Left.Text} = {Right.Text}";

    public IReadOnlyDictionary<string, double> Guesses { get; init; } = new Dictionary<string, double>();

    public IReadOnlyDictionary<string, (double Lower, double Upper)> Bounds { get; init; } = new Dictionary<string, (double, double)>();

    /// <summary>Of the left side, in columns. Without this and a <see cref="Weight"/>, a column such as u(w) gives it.</summary>
    public Expression? Uncertainty { get; init; }

    /// <summary>The factor on each squared residual, in columns.</summary>
    public Expression? Weight { get; init; }

    public Loss Loss { get; init; }

    /// <summary>The level of the band and the intervals.</summary>
    public double Confidence { get; init; } = 0.95;

    public ReadOptions Reading { get; init; } = new();

    /// <exception cref="InputException">The text is no equation.</exception>
    public static UserEquation Parse(string path, string text, string place) => text.Split('=') is [var left, var right]
        ? new(path, new Expression(left, place), new Expression(right, place), place)
        : throw new InputException(place, $"{Spelling.Quote(text)} needs one =, with a column to its left, as in 'w = a + b*T'");

    /// <summary>The same with guesses such as <c>a=1</c>.</summary>
    /// <exception cref="InputException">One is malformed, or is given twice.</exception>
    public UserEquation Guessing(IEnumerable<string> texts, string place)
    {
        var guesses = new Dictionary<string, double>();
        foreach (string text in texts)
        {
            if (text.Split('=', StringSplitOptions.TrimEntries) is not [var name, var number]
                || !new NumberStyle('.', Grouped: false).TryParse(number, out double value))
                throw new InputException(place, $"{Spelling.Quote(text)} is no guess; write one as a=1.5");
            if (!guesses.TryAdd(Spelling.Plain(name), value))
                throw new InputException(place, $"{Spelling.Quote(name)} is given twice");
        }

        return this with { Guesses = guesses };
    }
}
