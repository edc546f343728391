using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>The speed of sound. Its misfit is that of Mw²/(RT), which is nearer to linear.</summary>
internal sealed class SoundSpeedKind() : SinglePhaseKind(MeasurementKind.SoundSpeed)
{
    public override double Ordinary => 0.001;

    protected override double Property(in State state) => state.SoundSpeed;

    protected override (Dual Misfit, double PerValue) Misfit(Measurement row, in LocalState state, Scales scales)
    {
        double perSquare = scales.MolarMass / (scales.GasConstant * row.Temperature!.Value);
        return (-perSquare * row.Value * row.Value + state.IsentropicStiffness, -2 * perSquare * row.Value);
    }
}
