using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>The isobaric expansivity. Its misfit is that of Tα = T (∂p/∂T)/(ρ ∂p/∂ρ).</summary>
internal sealed class ExpansivityKind() : SinglePhaseKind(MeasurementKind.Expansivity)
{
    /// <summary>Tα of a cold liquid. Water's passes through zero, where it is known no better than this is.</summary>
    private const double OfColdLiquid = 0.1;

    public override double Ordinary => 0.01;

    public override double OrdinaryUncertainty(Measurement row, Scales scales) =>
        Ordinary * Math.Max(Math.Abs(row.Value), OfColdLiquid / row.Temperature!.Value);

    protected override double Property(in State state) => state.Expansivity;

    protected override (Dual Misfit, double PerValue) Misfit(Measurement row, in LocalState state, Scales scales)
    {
        double temperature = row.Temperature!.Value;
        return (-temperature * row.Value + state.ThermalPressure / state.Stiffness, -temperature);
    }
}
