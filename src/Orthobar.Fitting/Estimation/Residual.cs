namespace Orthobar.Fitting.Estimation;

/// <summary>One row against a model, in whatever unit its misfit has. The default is a row that cannot be used.</summary>
/// <param name="Misfit">Calculated less measured.</param>
/// <param name="Sigma">Its standard uncertainty, as the source states it or as is assumed.</param>
internal readonly record struct Residual(double Misfit, double Sigma)
{
    /// <summary>The standard uncertainty of ordinary good work.</summary>
    public double Ordinary { get; init; }

    /// <summary>The error that a passing measurement has beyond what its source states, such as an impure sample's.</summary>
    public double Overlooked { get; init; }

    /// <summary>
    /// For a value that the model can follow at little cost, its distance from the median of its like, by which it is
    /// then judged.
    /// </summary>
    public double? FromPeers { get; init; }

    public bool Usable => Sigma > 0;
}
