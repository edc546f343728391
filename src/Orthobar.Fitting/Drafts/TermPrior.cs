using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Drafts;

/// <summary>A linear form with the factor on it.</summary>
internal readonly record struct WeightedForm(LinearForm Form, double Weight);

/// <summary>
/// What is known of an equation's numbers before any row is seen, and which of them are free. Rows outweigh it wherever
/// they have something to say.
/// </summary>
internal abstract record TermPrior
{
    /// <summary>The number of the ideal gas's unknowns: the constant and the oscillators of cv⁰/R, or none where it is held.</summary>
    public abstract int IdealCount { get; }

    /// <summary>Whether ln Tᵣ and ln ρᵣ are unknowns too.</summary>
    public virtual bool FreesScales => false;

    /// <summary>Whether the reducing constants are the critical point.</summary>
    public virtual bool PinsCriticalPoint => false;

    /// <summary>Where the numbers can move only along some directions, those.</summary>
    public virtual Subspace? Subspace => null;

    /// <summary>Whether the loss judges each row as if it were left out, which asks that the prior can predict it.</summary>
    public virtual bool PredictsRows => true;

    /// <summary>How sources that are to be balanced err, under this prior.</summary>
    public virtual SourceErrors BalancedSources => SourceErrors.RandomEffects;

    /// <summary>The weighted equations that state it.</summary>
    public abstract IEnumerable<Constraint> Rows(Unknowns unknowns);

    /// <summary>The prior that a pass is to use, given the problem of its rows alone.</summary>
    public virtual TermPrior Before(QrFactor rows) => this;

    /// <summary>The prior for the next pass, given this one's solution and where it stepped to.</summary>
    public virtual TermPrior After(Unknowns unknowns, LinearSolution solution, double[] x, bool tempered) => this;
}

/// <summary>The numbers of an equation as Origin + Σ z[k] Directions[k].</summary>
internal sealed record Subspace(double[] Origin, double[][] Directions);

/// <summary>What other fluids teach, for the terms that it was learned in. Rows that contradict it widen it.</summary>
/// <param name="Residual">Of the terms' coefficients, ln Tc and ln ρc.</param>
/// <param name="Ideal">Of the ideal gas's unknowns; null where it is held.</param>
internal sealed record LearnedTerms(NormalPrior Residual, NormalPrior? Ideal) : TermPrior
{
    /// <summary>
    /// While the rows are tempered, it is at least this many times as wide. An unusual fluid's rows would otherwise
    /// lie far from the draft when the tempering ends, and all be taken for poor work.
    /// </summary>
    private const double TemperedSpread = 3;

    public override int IdealCount => Ideal?.Count ?? 0;

    public override bool FreesScales => true;

    public override bool PinsCriticalPoint => true;

    /// <summary>How many independent directions of the residual part the rows determine instead.</summary>
    public double Determined { get; private init; }

    /// <summary>The squared distance of the equation from the mean, in the first standard deviations.</summary>
    public double SquaredDistance { get; private init; }

    public override IEnumerable<Constraint> Rows(Unknowns unknowns) => [.. ResidualRows(unknowns), .. IdealRows(unknowns)];

    public Constraint[] ResidualRows(Unknowns unknowns) =>
        [.. Residual.Rows([.. Enumerable.Range(0, unknowns.Basis.Count), unknowns.FirstScale, unknowns.FirstScale + 1], unknowns.Count)];

    public Constraint[] IdealRows(Unknowns unknowns) => [.. Ideal?.Rows(unknowns.Basis.Count, unknowns.Count) ?? []];

    public override TermPrior After(Unknowns unknowns, LinearSolution solution, double[] x, bool tempered)
    {
        NormalPrior Widened(NormalPrior prior, double[] values, double determined) =>
            prior with { Spread = Math.Max(tempered ? TemperedSpread : 1, Evidence.Spread(prior.SquaredDistance(values), determined)) };
        var (terms, scales) = (unknowns.Basis.Count, unknowns.FirstScale);

        // The critical point takes two of the directions.
        double determined = Evidence.Determined(ResidualRows(unknowns), solution, constrained: 2);
        var ideal = Ideal is null ? null : Widened(Ideal, x[terms..scales], Evidence.Determined(IdealRows(unknowns), solution));
        double[] ofResidual = [.. x[..terms], .. x[scales..]];
        return new LearnedTerms(Widened(Residual, ofResidual, determined), ideal)
        {
            Determined = determined,
            SquaredDistance = Residual.SquaredDistance(ofResidual) + (Ideal?.SquaredDistance(x.AsSpan()[terms..scales]) ?? 0),
        };
    }
}

/// <summary>For terms that no prior was learned for, such as those that a search chooses.</summary>
/// <param name="Ideal">Of the ideal gas's unknowns; null where it is held.</param>
/// <param name="Anchors">Forms that should be zero, which carry what the learned prior says over to these terms.</param>
internal sealed record FreeTerms(NormalPrior? Ideal, IReadOnlyList<WeightedForm> Anchors) : TermPrior
{
    /// <summary>
    /// The size that a chosen term's coefficient is expected to keep below. The faint pull towards zero stops near-twin
    /// terms from growing into large opposites, which fit no better and extrapolate worse.
    /// </summary>
    public const double TermSize = 3;

    public override int IdealCount => Ideal?.Count ?? 0;

    public override SourceErrors BalancedSources => SourceErrors.Scaled;

    public override IEnumerable<Constraint> Rows(Unknowns unknowns) =>
    [
        .. OfCoefficients(unknowns.Basis.Count, unknowns.Count, shrinkTerms: !unknowns.Basis.IsMbwr),
        .. Anchors.Select(unknowns.Weighted),
    ];

    /// <summary>All but the anchors, over rows of some length that start with the terms and the ideal gas.</summary>
    public IEnumerable<Constraint> OfCoefficients(int terms, int length, bool shrinkTerms = true) =>
    [
        .. Enumerable.Range(0, shrinkTerms ? terms : 0).Select(j => new Constraint(Vectors.Unit(length, j, 1 / TermSize), 0)),
        .. Ideal?.Rows(terms, length) ?? [],
    ];
}
