using Orthobar.Data.Tables;

namespace Orthobar.Fitting;

/// <summary>cp⁰/R = Constant + Σ n (θ/T)² e^(θ/T)/(e^(θ/T) − 1)², with θ in K.</summary>
internal sealed record IdealHeatCapacity(double Constant, IReadOnlyList<(double N, double Theta)> Oscillators);
