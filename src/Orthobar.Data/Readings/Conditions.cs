using Orthobar.Data.Units;

namespace Orthobar.Data.Readings;

/// <summary>A value in molar SI with its standard uncertainty. An uncertainty of zero is one that is not stated.</summary>
internal readonly record struct Reading(double Value, double? Uncertainty)
{
    public double? Uncertainty { get => field is > 0 and < double.PositiveInfinity ? field : null; init; } = Uncertainty;

    /// <summary>What the source printed it in; null where it printed no such number.</summary>
    public PrintedUnit? Unit { get; init; }

    /// <summary>A value that is proportional to this one or to its reciprocal, and so has the same relative uncertainty.</summary>
    public Reading Becomes(double value) => this with { Value = value, Uncertainty = Uncertainty * Math.Abs(value / Value) };
}

/// <summary>What a source says about a measurement in words.</summary>
internal readonly record struct Labels(PhaseLabel Phase, string? Run, string? Id, bool Derived);

/// <summary>The state variables that a source gives beside a measured value.</summary>
internal readonly record struct Conditions(Reading? Temperature, Reading? Pressure, Reading? Density)
{
    /// <summary>A measurement at this state. It keeps the variables that mean something for its kind.</summary>
    public Measurement Measure(MeasurementKind kind, Reading value, DataSource source, int line, Labels labels)
    {
        var quantity = kind.ValueQuantity();
        var itself = new Reading(value.Value, null);
        bool hasState = kind.Entry().HasState;
        var temperature = quantity == Quantity.Temperature ? itself : Temperature;
        var pressure = quantity == Quantity.Pressure ? itself : hasState && Pressure?.Value > 0 ? Pressure : null;
        var density = quantity == Quantity.Density ? itself : hasState ? Density : null;
        return new Measurement
        {
            Kind = kind,
            Value = value.Value,
            Uncertainty = value.Uncertainty,
            Source = source,
            Line = line,
            Temperature = temperature?.Value,
            TemperatureUncertainty = temperature?.Uncertainty,
            Pressure = pressure?.Value,
            PressureUncertainty = pressure?.Uncertainty,
            Density = density?.Value,
            DensityUncertainty = density?.Uncertainty,
            Phase = labels.Phase,
            Run = labels.Run,
            Id = labels.Id,
            Derived = labels.Derived,
            Printed = new(value.Unit, Temperature?.Unit, Pressure?.Unit ?? Density?.Unit),
        };
    }
}
