using System.Runtime.Intrinsics;
using Orthobar.Files;
using Orthobar.Lanes;
using Orthobar.Solvers;
using Orthobar.Transport;

namespace Orthobar.Helmholtz;

/// <summary>A fluid whose every property comes from one Helmholtz energy.</summary>
internal sealed class HelmholtzFluid : Fluid
{
    private readonly Surface surface;
    private readonly Lazy<SaturationTable?> dome;
    private readonly Lazy<Shortcuts> shortcuts;

    public HelmholtzFluid(ModelFile file, HelmholtzEquation equation)
        : base(file)
    {
        surface = new(equation, GasConstant, MolarMass);
        double temperature = file.CriticalPoint?.Temperature ?? equation.ReducingTemperature;
        double density = file.CriticalPoint?.Density ?? equation.ReducingDensity;
        dome = new(() => CriticalSearch.Find(surface, temperature, density, file.Range.MaxTemperature) is { } critical
            ? new(surface, new(surface, critical, MinTemperature), MolarMass)
            : null);
        shortcuts = new(() => new(this, surface, dome.Value));
    }

    public Surface Surface => surface;

    public override CriticalPoint? CriticalPoint => dome.Value?.Curve.Critical;

    internal override bool HasDome => dome.Value is not null;

    internal override StateStatus SinglePhase(double temperature, double density, out State state)
    {
        state = surface.StateAt(temperature, density);
        return double.IsFinite(state.Pressure) ? StateStatus.Ok : StateStatus.Unstable;
    }

    internal override StateStatus Saturate(double temperature, out Saturation saturation)
    {
        saturation = Saturation.None;
        return dome.Value?.At(temperature, out saturation) ?? StateStatus.NotCovered;
    }

    internal override void Saturate(ReadOnlySpan<double> temperatures, Span<double> pressures, Span<double> liquid, Span<double> vapor)
    {
        if (dome.Value is { } table)
            table.At(temperatures, pressures, liquid, vapor);
        else
            base.Saturate(temperatures, pressures, liquid, vapor);
    }

    internal override StateStatus Solve(InputPair pair, double first, double second, Domain domain, out State state) =>
        shortcuts.Value.TrySolve(pair, first, second, out state)
            ? StateStatus.Ok
            : base.Solve(pair, first, second, domain, out state);

    internal override void Solve(InputPair pair, in Block block, bool withProperties)
    {
        if (Vector512.IsHardwareAccelerated)
            shortcuts.Value.Solve<Lane512>(pair, block, withProperties);
        else if (Vector256.IsHardwareAccelerated)
            shortcuts.Value.Solve<Lane256>(pair, block, withProperties);
        else if (Vector128.IsHardwareAccelerated)
            shortcuts.Value.Solve<Lane128>(pair, block, withProperties);
    }

    internal override void Fill(in TransportBlock states, double? reference)
    {
        if (Vector512.IsHardwareAccelerated)
            surface.Fill<Lane512>(states, reference);
        else if (Vector256.IsHardwareAccelerated)
            surface.Fill<Lane256>(states, reference);
        else if (Vector128.IsHardwareAccelerated)
            surface.Fill<Lane128>(states, reference);
        else
            base.Fill(states, reference);
    }

    internal override StateStatus Coexistence(double temperature, out State liquid, out State vapor) =>
        dome.Value is { } table ? table.At(temperature, out liquid, out vapor) : base.Coexistence(temperature, out liquid, out vapor);

    internal override double EstimateBoilingPoint(double pressure) => dome.Value!.Curve.EstimateTemperature(pressure);

    internal override bool RisesTo(double temperature, double density)
    {
        if (shortcuts.Value.Region.IsBelowCeiling(temperature, density))
            return true;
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
