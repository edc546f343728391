using Orthobar.Numerics;

namespace Orthobar.Solvers;

/// <summary>The two-phase region of any model.</summary>
internal static class Dome
{
    /// <summary>A pressure within this fraction of the vapor pressure is on the line. So is one that was printed to ten digits.</summary>
    public const double LineWidth = 5e-10;

    /// <summary>Phases whose densities differ by a smaller fraction are at the critical point, where either will do.</summary>
    private const double LeastGap = 1e-3;

    /// <summary>A temperature or pressure no further than this fraction above the critical one is taken as the critical one.</summary>
    private const double CriticalSlack = 1e-10;

    /// <summary>Whether the dome exists at a temperature, which is moved onto the critical point if it is a hair above.</summary>
    public static StateStatus Admit(Fluid fluid, Domain domain, ref double temperature)
    {
        if (!fluid.HasDome)
            return StateStatus.NotCovered;
        double critical = fluid.CriticalPoint?.Temperature ?? double.PositiveInfinity;
        if (temperature > critical * (1 + CriticalSlack))
            return StateStatus.AboveCriticalPoint;
        temperature = Math.Min(temperature, critical);
        return domain.Check(temperature);
    }

    /// <summary>Where an isotherm crosses the dome. If it does not, the answer is NaN, which fails every comparison.</summary>
    public static StateStatus Across(Fluid fluid, double temperature, out Saturation saturation)
    {
        if (fluid.HasDome && temperature < fluid.CriticalPoint?.Temperature)
            return fluid.Saturate(temperature, out saturation);
        saturation = Saturation.None;
        return StateStatus.Ok;
    }

    /// <summary>Whether a pressure fits both phases, and so fixes neither.</summary>
    public static bool IsOnLine(in Saturation saturation, double pressure) =>
        Math.Abs(pressure - saturation.Pressure) <= LineWidth * saturation.Pressure
        && saturation.LiquidDensity > (1 + LeastGap) * saturation.VaporDensity;

    /// <summary>Both saturated phases at a pressure.</summary>
    public static StateStatus AtPressure(Fluid fluid, Domain domain, double pressure, out State liquid, out State vapor)
    {
        liquid = vapor = State.None;
        if (!fluid.HasDome)
            return StateStatus.NotCovered;
        var critical = fluid.CriticalPoint!;
        if (pressure > critical.Pressure * (1 + CriticalSlack))
            return StateStatus.AboveCriticalPoint;
        if (critical.Temperature < domain.MinTemperature)
            return StateStatus.TemperatureTooLow;

        var curve = new VaporPressure(fluid, pressure);
        double temperature = fluid.EstimateBoilingPoint(Math.Min(pressure, critical.Pressure));
        var outcome = Root.Find(ref curve, domain.MinTemperature, critical.Temperature, ref temperature);
        if (outcome is RootOutcome.BelowRange or RootOutcome.Undefined)
            return StateStatus.TemperatureTooLow;

        (liquid, vapor) = (curve.Liquid with { Pressure = pressure }, curve.Vapor with { Pressure = pressure });
        return curve.Status == StateStatus.Ok ? domain.Check(temperature) : curve.Status;
    }

    /// <summary>The vapor fraction at which a property that is additive over the phases has a value.</summary>
    public static double Lever(double value, double ofLiquid, double ofVapor) => ofVapor == ofLiquid ? 0 : (value - ofLiquid) / (ofVapor - ofLiquid);

    private struct VaporPressure(Fluid fluid, double pressure) : IRising
    {
        public State Liquid, Vapor;
        public StateStatus Status;

        public (double Value, double Slope) At(double x)
        {
            Status = fluid.Coexistence(x, out Liquid, out Vapor);
            bool tooHot = Status is StateStatus.TemperatureTooHigh or StateStatus.AboveCriticalPoint;
            if (Status != StateStatus.Ok)
                return (tooHot ? double.PositiveInfinity : double.NegativeInfinity, 0);
            return (Math.Log(Vapor.Pressure / pressure), State.SaturationSlope(Liquid, Vapor) / Vapor.Pressure);
        }
    }
}
