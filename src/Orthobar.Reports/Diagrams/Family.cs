using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Diagrams;

/// <summary>How a family of curves is drawn, and where along each its label is wanted.</summary>
internal sealed record Family(string Name, string Color, Dash Dash, double Width, double LabelAt)
{
    public static Family Saturation { get; } = new("saturation", Palette.Ink, Dash.Solid, 2.1, 0.5);

    public static Family Qualities { get; } = new("vapor fraction", Palette.Grey, Dash.Dotted, 1.1, 0);

    public static Family Isochores { get; } = new("isochores", Palette.Green, Dash.Dashed, 0.9, 0.8) { UnitAt = 0.2 };

    /// <summary>Which of the levels, from 0 to 1, has the unit in its label.</summary>
    public double UnitAt { get; init; } = 0.75;
}
