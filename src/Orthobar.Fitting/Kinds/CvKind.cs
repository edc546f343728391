using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>The isochoric heat capacity.</summary>
internal sealed class CvKind() : SinglePhaseKind(MeasurementKind.Cv)
{
    public override double Ordinary => 0.01;

    protected override bool IsLinearAtDensity => true;

    protected override double Property(in State state) => state.Cv;

    protected override (Dual Misfit, double PerValue) Misfit(Measurement row, in LocalState state, Scales scales) =>
        (-row.Value / scales.GasConstant + state.Cv, -1 / scales.GasConstant);
}
