using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>What other fluids teach about the smooth coefficients of the three transport equations.</summary>
internal sealed class TransportPrior(byte[] json)
{
    /// <summary>A fluid with hydrogen bonds, and a quantum fluid, may lie this many times as far out as most.</summary>
    private const double BondedWidening = 2, QuantumWidening = 3;

    private static readonly Lazy<TransportPrior> Embedded = new(() => new(PriorFile.Embedded("transport-prior.json")));

    public static TransportPrior Shipped => Embedded.Value;

    public PriorFile File { get; } = new("transport", json);

    public CoefficientPrior For(TransportProperty property, TransportBase fluid)
    {
        double widening = fluid.IsQuantum ? QuantumWidening : double.Lerp(1, BondedWidening, fluid.Bonding);
        var (mean, variations) = File.Population($"{property}").Predict(fluid.Features, widening);
        double[] coefficients = [.. mean, .. new double[ScaledEquation.CountOf(property) - mean.Length]];
        return new CoefficientPrior(new ScaledEquation(property, fluid.Scales, coefficients), NormalPrior.Of(mean, variations));
    }
}
