using Orthobar.Files;

namespace Orthobar.Solvers;

/// <summary>The region of the p-T plane in which a fluid answers.</summary>
internal sealed class Domain
{
    /// <summary>Every limit is wider by this fraction, so that a state on a limit is still inside after a round trip.</summary>
    public const double Slack = 1e-11;

    private Domain(double minTemperature, double maxTemperature, double maxPressure)
    {
        MinTemperature = minTemperature * (1 - Slack);
        MaxTemperature = maxTemperature * (1 + Slack);
        MaxPressure = maxPressure * (1 + Slack);
    }

    public double MinTemperature { get; }

    public double MaxTemperature { get; }

    public double MaxPressure { get; }

    /// <summary>The valid range, less the solid.</summary>
    public static Domain Of(Fluid fluid) => new(fluid.MinTemperature, fluid.MaxTemperature, fluid.MaxPressure);

    /// <summary>How far extrapolation may go.</summary>
    public static Domain Beyond(ValidRange range) => new(range.MinTemperature / 2, range.MaxTemperature * 10, range.MaxPressure * 100);

    public StateStatus Check(double temperature) =>
        temperature < MinTemperature ? StateStatus.TemperatureTooLow : temperature > MaxTemperature ? StateStatus.TemperatureTooHigh : StateStatus.Ok;

    public StateStatus Check(double pressure, double temperature)
    {
        var status = Check(temperature);
        if (status != StateStatus.Ok)
            return status;
        var (limit, beyond) = HighestPressure(temperature);
        return pressure <= limit ? StateStatus.Ok : beyond;
    }

    /// <summary>The end of an isotherm, and what lies beyond it.</summary>
    public (double Pressure, StateStatus Beyond) HighestPressure(double temperature) => (MaxPressure, StateStatus.PressureTooHigh);

    /// <summary>The cold end of an isobar, and what lies beyond it.</summary>
    public (double Temperature, StateStatus Beyond) LowestTemperature(double pressure) => (MinTemperature, StateStatus.TemperatureTooLow);
}
