using Orthobar.Data.Tables;

namespace Orthobar.Data;

/// <summary>The state variables that a source gives beside a measured value.</summary>
internal readonly record struct Conditions(Reading? Temperature, Reading? Pressure, Reading? Density)
{
    /// <summary>A measurement at this state. It keeps the variables that mean something for its kind.</summary>
    public Measurement Measure(MeasurementKind kind, Reading value, DataSource source, int line)
    {
        var quantity = kind.ValueQuantity();
        var itself = new Reading(value.Value, null);
        bool hasState = Ranges.HasState(kind);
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
        };
    }
}
