using System.Globalization;

namespace Orthobar.Fitting;

/// <summary>Rounds figures that are known to few digits.</summary>
internal static class Digits
{
    public static double Rounded(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>To two digits, and with no exponent.</summary>
    public static string Two(double value) => Rounded(value, 2).ToString("0.##########", CultureInfo.InvariantCulture);
}
