using Orthobar.Data;
using Orthobar.Data.Units;

namespace Orthobar.Fitting;

/// <summary>How a recipe wants its report drawn. What it leaves open is chosen to suit the rows.</summary>
internal sealed record ReportStyle
{
    /// <summary>At most one for each SI unit.</summary>
    public IReadOnlyList<PrintedUnit> Units { get; init; } = [];

    /// <summary>Of a figure in print, in m.</summary>
    public double? Width { get; init; }

    /// <summary>How far the deviation axis of a kind reaches to each side, in that axis's unit.</summary>
    public IReadOnlyDictionary<MeasurementKind, double> Deviations { get; init; } = new Dictionary<MeasurementKind, double>();

    /// <summary>The ends of the deviation plots' axes, in K.</summary>
    public (double Min, double Max)? Temperatures { get; init; }

    /// <summary>Likewise, in Pa.</summary>
    public (double Min, double Max)? Pressures { get; init; }
}
