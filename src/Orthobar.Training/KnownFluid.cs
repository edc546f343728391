using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;

namespace Orthobar.Training;

/// <summary>A fluid to learn from: what its reference equation or its measurements say, as least-squares problems.</summary>
/// <param name="Molecule">What it is.</param>
/// <param name="Residual">In the coefficients of <see cref="PriorBasis.Terms"/>, ln(Tc/K) and ln(ρc/(mol/m³)).</param>
/// <param name="Ideal">In the constant and the <see cref="PriorBasis.Oscillators"/> of cv⁰/R.</param>
internal sealed record KnownFluid(Molecule Molecule, QrFactor Residual, QrFactor Ideal);
