using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>The phase boundaries, each from the first model that has it, and where rows lie among them.</summary>
internal sealed class PhaseLines
{
    private const int Points = 80;

    private readonly Dictionary<Measurement, double> pressures = new(ReferenceEqualityComparer.Instance);
    private readonly Variables variables;
    private readonly Fluid? fluid;
    private readonly Curve? vaporPressure;
    private readonly Curve? melting;

    public PhaseLines(IReadOnlyList<Comparison> models, Variables variables)
    {
        this.variables = variables;
        Curve? Find(CorrelatedProperty property) =>
            models.Select(model => model.File?.Ancillaries.Compile(property, model.Name)).FirstOrDefault(curve => curve is not null);

        fluid = models.Select(model => model.Fluid).FirstOrDefault(each => each is not null)?.WithExtrapolation();
        vaporPressure = Find(CorrelatedProperty.VaporPressure);
        melting = Find(CorrelatedProperty.MeltingPressure);
        var boiling = fluid is null && vaporPressure is not null
            ? Axes.Along(vaporPressure.Min, vaporPressure.Max, Points, log: true)
            : SaturationTemperatures(fluid);
        Lines =
        [
            new([.. boiling.Select(t => variables.Place(t, VaporPressure(t)))], Width: 1.5) { Name = "saturation line" },
            new(melting is null ? [] : [.. Crowded(melting.Min, melting.Max).Select(t => variables.Place(t, melting.Value(t)))], Dash: Dash.Dashed)
            {
                Name = "melting line",
            },
        ];
    }

    /// <summary>For the p-T plane.</summary>
    public IReadOnlyList<Line> Lines { get; }

    public Markers CriticalPoint =>
        new(fluid?.CriticalPoint is { } point ? [variables.Place(point.Temperature, point.Pressure)] : [], new(Marker.Star, Palette.Ink, Filled: true))
        {
            Name = "critical point",
            Size = 1.4,
        };

    /// <summary>Temperatures along a fluid's dome, closer together towards its top.</summary>
    public static IEnumerable<double> SaturationTemperatures(Fluid? fluid) =>
        fluid?.CriticalPoint is { } critical && fluid.MinTemperature < critical.Temperature
            ? Crowded(critical.Temperature * (1 - 1e-7), fluid.MinTemperature).Reverse()
            : [];

    /// <summary>The melting line is extrapolated upwards: a short one still tells where the solid is.</summary>
    public bool IsSolid(double temperature, double pressure) =>
        melting is not null && temperature >= melting.Min && pressure > melting.Value(temperature);

    /// <summary>A blank for the part of a region that lies beyond the melting line, if there is one.</summary>
    public IEnumerable<Band> Solid(Region region)
    {
        var top = variables.Place(region.MinT, region.MaxP);
        var edge = Lines[1].Points.Select(point => point with { Y = Math.Min(point.Y, top.Y) }).ToList();
        return edge is [var first, .., var last]
            ? [new([.. edge, top with { X = last.X }, top, first with { X = top.X }], "", Palette.Paper)]
            : [];
    }

    /// <summary>The row's pressure, or the model's for its state; NaN where it has no place in the p-T plane.</summary>
    public double Pressure(Measurement row) =>
        row.Pressure ?? (pressures.TryGetValue(row, out double known) ? known : pressures[row] = ModelPressure(row));

    private double ModelPressure(Measurement row) => row switch
    {
        { Temperature: { } t } when IsSaturated(row) => VaporPressure(t),
        { Temperature: { } t, Density: { } density } when fluid?.TryAt(InputPair.TemperatureDensity, t, density, out var state) == StateStatus.Ok =>
            state.Pressure,
        _ => double.NaN,
    };

    private static bool IsSaturated(Measurement row) => row.Kind.Entry().IsSaturated || row.Phase.IsSaturated();

    private static IEnumerable<double> Crowded(double near, double far) =>
        Axes.Along(0, 1, Points, log: false).Select(part => near + (far - near) * Math.Pow(part, 3));

    private double VaporPressure(double temperature) =>
        fluid?.TrySaturationAt(temperature, out var saturation) == StateStatus.Ok ? saturation.Pressure
        : vaporPressure is not null && vaporPressure.Covers(temperature) ? vaporPressure.Value(temperature)
        : double.NaN;
}
