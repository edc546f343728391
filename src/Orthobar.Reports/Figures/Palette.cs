namespace Orthobar.Reports.Figures;

/// <summary>Colours that stay apart in every common kind of colour blindness: those of Okabe and Ito, without the pale yellow.</summary>
internal static class Palette
{
    public const string Blue = "#0072b2", Vermilion = "#d55e00", Green = "#009e73", Purple = "#cc79a7", Orange = "#e69f00", Sky = "#56b4e9";
    public const string Ink = "#1a1a1a", Grey = "#767676", Shade = "#ebebeb", Grid = "#f0f0f0", Paper = "#ffffff";

    public static IReadOnlyList<string> Colors { get; } = [Blue, Vermilion, Green, Ink, Purple, Orange, Sky];

    public static string Color(int index) => Colors[index % Colors.Count];

    public static Dash DashOf(int index) => (Dash)(index % 4);
}
