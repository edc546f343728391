using System.Globalization;

namespace Orthobar.Reports.Figures;

/// <summary>Numbers as a journal prints them, with a true minus sign and powers of ten.</summary>
internal static class Numbers
{
    /// <summary>So many significant digits give any double back.</summary>
    public const int AllDigits = 17;

    public static string Fixed(double value, int decimals)
    {
        string digits = Math.Abs(value).ToString($"F{decimals}", CultureInfo.InvariantCulture);
        return value < 0 && digits.AsSpan().ContainsAnyExcept("0.") ? "−" + digits : digits;
    }

    /// <summary>With no trailing zeros.</summary>
    public static RichText Short(double value, int digits = 6) => Format(value, digits, trim: true);

    /// <summary>With all of so many significant digits.</summary>
    public static RichText Significant(double value, int digits) => Format(Round(value, digits), digits, trim: false);

    /// <summary>With the fewest digits that give the value back.</summary>
    public static RichText Exact(double value) =>
        Short(value, Enumerable.Range(1, 16).FirstOrDefault(digits => Round(value, digits) == value, AllDigits));

    /// <summary>To so many decimals, which may be negative, with a power of ten where it is very large or small.</summary>
    public static RichText ToPlace(double value, int decimals)
    {
        int digits = decimals + Exponent(value) + 1;
        bool plain = decimals >= 0 && Exponent(value) < 6 && (decimals <= 6 || Exponent(value) >= -4);
        return plain ? Fixed(value, decimals) : Significant(value, Math.Max(digits, 1));
    }

    /// <summary>The power of ten of the first digit; 0 for zero.</summary>
    public static int Exponent(double value) => value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));

    /// <summary>How many significant digits a number was printed with.</summary>
    public static int Digits(RichText number) => $"{number}".Split('×')[0].Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();

    public static double Round(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static RichText PowerOfTen(int exponent) => RichText.Markup($"10^{{{Fixed(exponent, 0)}}}");

    private static RichText Format(double value, int digits, bool trim)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        if (value == 0)
            return "0";

        string[] parts = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        string Trimmed(string text) => trim && text.Contains('.', StringComparison.Ordinal) ? text.TrimEnd('0').TrimEnd('.') : text;
        return exponent is >= -4 and < 6
            ? Trimmed(Fixed(value, Math.Max(0, digits - 1 - exponent)))
            : $"{Trimmed(parts[0].Replace('-', '−'))} × " + PowerOfTen(exponent);
    }
}
