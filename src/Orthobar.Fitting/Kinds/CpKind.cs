using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>The isobaric heat capacity.</summary>
internal sealed class CpKind() : SinglePhaseKind(MeasurementKind.Cp)
{
    public override double Ordinary => 0.005;

    protected override double Property(in State state) => state.Cp;

    protected override (Dual Misfit, double PerValue) Misfit(Measurement row, in LocalState state, Scales scales) =>
        (-row.Value / scales.GasConstant + state.Cp, -1 / scales.GasConstant);
}
