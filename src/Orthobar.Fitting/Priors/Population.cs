using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Priors;

/// <summary>
/// How some unknowns vary among fluids: linearly in their features, with normal scatter about that. All of it is held in
/// one triangle [R₁ R₁₂; 0 R₂], over the features and then the unknowns: the slopes are R₁⁻¹R₁₂, their covariance over the
/// features is (R₁ᵀR₁)⁻¹, and the scatter's covariance is R₂ᵀR₂.
/// </summary>
/// <param name="Features">How many there are.</param>
/// <param name="Triangle">Its whole rows.</param>
internal sealed record Population(int Features, double[][] Triangle)
{
    public IEnumerable<double[]> Scatter => Triangle[Features..].Select(row => row[Features..]);

    /// <summary>The distribution for a fluid that was not learned from: the scatter, and what the slopes and its features leave open.</summary>
    /// <param name="features">The fluid's.</param>
    /// <param name="widening">The factor by which new fluids scatter more than those learned from.</param>
    public (double[] Mean, IEnumerable<double[]> Variations) Predict(Feature[] features, double widening)
    {
        double[] values = Array.ConvertAll(features, feature => feature.Value);
        double leverage = Math.Pow(Vectors.Norm(Whitened(values)), 2);
        var ofScatter = Scatter.Select(row => Vectors.Scaled(row, widening * Math.Sqrt(1 + leverage)));
        var ofFeatures = features.Select((feature, j) => Mean(Vectors.Unit(Features, j, feature.Spread)));
        return (Mean(values), ofScatter.Concat(ofFeatures));
    }

    public double[] Mean(double[] features)
    {
        double[] whitened = Whitened(features), mean = new double[Triangle.Length - Features];
        for (int j = 0; j < Features; j++)
            Vectors.AddScaled(mean, whitened[j], Triangle[j].AsSpan(Features));
        return mean;
    }

    private double[] Whitened(double[] features) => new QrFactor(Triangle, new double[Features], 0, 0).ForwardSubstitute(features);
}
