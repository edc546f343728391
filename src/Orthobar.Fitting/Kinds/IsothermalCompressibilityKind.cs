using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>The isothermal compressibility. Its misfit is that of 1/κ = ρ ∂p/∂ρ, which is nearer to linear.</summary>
internal sealed class IsothermalCompressibilityKind() : SinglePhaseKind(MeasurementKind.IsothermalCompressibility)
{
    public override double Ordinary => 0.01;

    protected override double Property(in State state) => state.IsothermalCompressibility;

    protected override (Dual Misfit, double PerValue) Misfit(Measurement row, in LocalState state, Scales scales)
    {
        double modulus = scales.Reduce(1 / row.Value, row.Temperature!.Value);
        return (-modulus + state.Density * state.Stiffness, modulus / row.Value);
    }
}
