using Orthobar.Files;
using Orthobar.Solvers;

namespace Orthobar.Helmholtz;

/// <summary>A fluid whose every property comes from one Helmholtz energy.</summary>
internal sealed class HelmholtzFluid : Fluid
{
    private readonly Surface surface;
    private readonly Lazy<SaturationCurve?> curve;

    public HelmholtzFluid(ModelFile file, HelmholtzEquation equation)
        : base(file)
    {
        surface = new(equation, GasConstant, MolarMass);
        curve = new(() => CriticalSearch.Find(surface, file) is { } critical ? new(surface, critical, MinTemperature) : null);
    }

    public override CriticalPoint? CriticalPoint => curve.Value?.Critical;

    internal override bool HasDome => curve.Value is not null;

    internal override StateStatus SinglePhase(double temperature, double density, out State state)
    {
        state = surface.StateAt(temperature, density);
        return double.IsFinite(state.Pressure) ? StateStatus.Ok : StateStatus.Unstable;
    }

    internal override StateStatus Saturate(double temperature, out Saturation saturation)
    {
        saturation = Saturation.None;
        return curve.Value?.At(temperature, out saturation) ?? StateStatus.NotCovered;
    }

    internal override StateStatus Coexistence(double temperature, out State liquid, out State vapor)
    {
        var status = Saturate(temperature, out var saturation);
        liquid = surface.StateAt(temperature, saturation.LiquidDensity) with { Pressure = saturation.Pressure, Phase = Phase.Liquid };
        vapor = surface.StateAt(temperature, saturation.VaporDensity) with { Pressure = saturation.Pressure, Phase = Phase.Gas };
        return status;
    }

    internal override double EstimateBoilingPoint(double pressure) => curve.Value!.EstimateTemperature(pressure);

    internal override bool RisesTo(double temperature, double density)
    {
        Dome.Across(this, temperature, out var saturation);
        if (density <= saturation.VaporDensity)
            return true;

        double critical = CriticalPoint?.Density ?? surface.ReducingDensity, stride = Isotherm.Stride * critical;
        double start = double.IsNaN(saturation.LiquidDensity) ? critical : saturation.LiquidDensity;
        if (density > 100 * critical)
            return false;
        for (double rho = start + stride; rho < density + stride; rho += stride)
        {
            if (!(surface.StateAt(temperature, Math.Min(rho, density)).DpDrho >= 0))
                return false;
        }

        return true;
    }

    internal override State? IdealGas(double pressure, double temperature) => surface.IdealGasAt(pressure, temperature);

    internal override (double Second, double Third)? Virials(double temperature) => surface.Virials(temperature);
}
