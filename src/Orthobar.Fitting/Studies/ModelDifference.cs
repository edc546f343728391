using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Files;

namespace Orthobar.Fitting.Studies;

/// <summary>How far one model lies from another, in percent of the other.</summary>
/// <param name="Name">The model.</param>
/// <param name="From">The other.</param>
/// <param name="Range">Where they were compared.</param>
/// <param name="Shifts">On a grid over that; empty unless both give states at a temperature and pressure.</param>
/// <param name="Saturation">Of each property that both give along the saturation line.</param>
internal sealed record ModelDifference(
    string Name, string From, ValidRange Range, IReadOnlyList<Shift> Shifts, IReadOnlyList<SaturationShift> Saturation)
{
    /// <summary>The pressure (Pa) of all the <see cref="Shifts"/>, where they have only one.</summary>
    public double? Isobar => Shifts.Select(shift => shift.Pressure).Distinct().ToList() is [var only] ? only : null;

    public IEnumerable<Movement> Movements() => Movement.Over(Shifts).Concat(Saturation.GroupBy(shift => shift.Kind)
        .SelectMany(kind => Movement.Of(kind.Key, kind.Select(shift => (shift.Percent, shift.Temperature, (double?)null)))));
}

/// <summary>The difference of one property, in percent, at a temperature (K).</summary>
internal readonly record struct SaturationShift(MeasurementKind Kind, double Temperature, double Percent);

/// <summary>The mean and median size of a property's shift in percent, and its largest with the state there (K, Pa; no pressure at saturation).</summary>
internal sealed record Movement(MeasurementKind Kind, double Mean, double Median, double Largest, double Temperature, double? Pressure)
{
    /// <summary>The properties of a <see cref="Shift"/>.</summary>
    public static readonly (MeasurementKind Kind, Func<Shift, double> Percent)[] Mapped =
    [
        (MeasurementKind.Pvt, shift => shift.Density),
        (MeasurementKind.Cp, shift => shift.Cp),
        (MeasurementKind.SoundSpeed, shift => shift.SoundSpeed),
    ];

    public string Property => Kind == MeasurementKind.Pvt ? "rho" : Kind.Name();

    public static IEnumerable<Movement> Over(IReadOnlyList<Shift> shifts) =>
        Mapped.SelectMany(each => Of(each.Kind, shifts.Select(shift => (each.Percent(shift), shift.Temperature, (double?)shift.Pressure))));

    /// <summary>None where a model lacks the property.</summary>
    public static Movement[] Of(MeasurementKind kind, IEnumerable<(double Percent, double Temperature, double? Pressure)> shifts)
    {
        var known = shifts.Where(shift => double.IsFinite(shift.Percent)).ToList();
        if (known.Count == 0)
            return [];
        var sizes = known.ConvertAll(shift => Math.Abs(shift.Percent));
        var (largest, temperature, pressure) = known.MaxBy(shift => Math.Abs(shift.Percent));
        return [new(kind, sizes.Average(), sizes.Median(), largest, temperature, pressure)];
    }
}
