namespace Orthobar.Reports.Figures;

/// <summary>A symbol about seven pixels across.</summary>
/// <param name="Outline">SVG path data, relative to its centre.</param>
/// <param name="Color">That of its outline.</param>
/// <param name="Filled">Whether the same colour fills it.</param>
internal sealed record Marker(string Outline, string Color, bool Filled = false)
{
    public const string Circle = "m-3 0a3 3 0 1 0 0-.1z";
    public const string Ring = "m-6 0a6 6 0 1 0 0-.1z";
    public const string Cross = "m-5-5l10 10m0-10l-10 10";
    public const string Diamond = "m0-4l4 4-4 4-4-4z";
    public const string Star = "m0-5l1.3 3.7 3.7 1.3-3.7 1.3-1.3 3.7-1.3-3.7-3.7-1.3 3.7-1.3z";

    private static readonly string[] Closed =
    [
        Circle,
        "m-2.7-2.7h5.4v5.4h-5.4z",
        "m0-4l3.5 6h-7z",
        Diamond,
        "m0 4l3.5-6h-7z",
        "m-3-3h6l-6 6h6z",
        "m-4 0l6 3.5v-7z",
        Star,
        "m4 0l-6 3.5v-7z",
        "m-3-3v6l6-6v6z",
        "m-2-4v6h6z",
        "m-1.5-4h3v8h-3z",
        "m-4-1.5h8v3h-8z",
    ];

    /// <summary>Its path starts with a move from the centre.</summary>
    public Shape Shape => new(Outline, Filled ? Color : null, Color, Filled ? 0.4 : 0.9);

    public Shape At(Point pixel) => new Stamps(Shape, [pixel]).Expanded;

    /// <summary>A source's marker. The first 26 differ in shape or filling alone, so they survive a grey print; 182 differ in all.</summary>
    public static Marker Of(int index) => new(Closed[index % Closed.Length], Palette.Color(index), Filled: index / Closed.Length % 2 == 1);
}
