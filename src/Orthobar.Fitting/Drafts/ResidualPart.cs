using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Fitting.Drafts;

/// <summary>A draft's residual Helmholtz energy: terms with their coefficients.</summary>
internal sealed class ResidualPart
{
    public ResidualPart(TermSet basis, double[] coefficients, params ResidualTerm[] held)
    {
        (Basis, Coefficients, Held) = (basis, coefficients, held);
        Terms = [.. basis.Terms.Select((term, i) => term with { N = coefficients[i] })];
        Compiled = new(new HelmholtzEquation(1, 1, new IdealGasPart(0, 0, 0, [], []), [.. Terms, .. held]), gasConstant: 1, molarMass: 1);
    }

    public TermSet Basis { get; }

    public double[] Coefficients { get; }

    public SeparableTerm[] Terms { get; }

    /// <summary>Further terms that no fit changes: a published equation's non-analytic ones.</summary>
    public ResidualTerm[] Held { get; }

    /// <summary>For the evaluator's solvers, in reduced units: its temperatures are 1/τ and its densities δ.</summary>
    public Helmholtz.Surface Compiled { get; }

    public Bundle At(double tau, double delta) => Basis.Sum(Coefficients, tau, delta) + Bundle.Sum(Held, tau, delta);
}
