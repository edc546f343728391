using System.Runtime.CompilerServices;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Terms;

namespace Orthobar.Fitting.Drafts;

/// <summary>
/// What a pass solves for, and how a <see cref="LinearForm"/> becomes a row of its design matrix. An equation's numbers
/// are the coefficients of its terms; unless the ideal gas is held, the constant and the oscillators of cv⁰/R; and perhaps
/// ln Tᵣ and ln ρᵣ. The unknowns are those numbers, or their coordinates in the prior's subspace.
/// </summary>
/// <param name="basis">The terms, which need not be the draft's unless the reducing constants are free.</param>
/// <param name="draft">The equation that the forms are taken about.</param>
/// <param name="prior">Says what is free.</param>
internal sealed class Unknowns(TermSet basis, Draft draft, TermPrior prior)
{
    private readonly Subspace? subspace = prior.Subspace;

    private (double Tau, double Delta) stretch = (1, 1);

    public TermSet Basis => basis;

    public int IdealCount { get; } = prior.IdealCount;

    public bool HasScales { get; } = prior.FreesScales;

    /// <summary>The place of ln Tᵣ among the numbers. ln ρᵣ follows it.</summary>
    public int FirstScale => basis.Count + IdealCount;

    public int Count => subspace?.Directions.Length ?? NumberCount;

    public double[] IdealValues => IdealCount > 0 ? [draft.Ideal.LogTau, .. draft.Ideal.PlanckEinstein.Select(term => term.N)] : [];

    public double[] ScaleValues => HasScales ? [Math.Log(draft.Scales.Temperature), Math.Log(draft.Scales.Density)] : [];

    /// <summary>All of the numbers, where the terms are the draft's.</summary>
    public double[] Numbers => [.. draft.Residual.Coefficients, .. IdealValues, .. ScaleValues];

    /// <summary>The unknowns, likewise.</summary>
    public double[] Values => subspace is null ? Numbers : draft.Coordinates ?? new double[Count];

    private int NumberCount => FirstScale + (HasScales ? 2 : 0);

    /// <summary>These unknowns with the terms read at multiples of each form's τ and δ, as other reducing constants would have it.</summary>
    public Unknowns Stretched(double tau, double delta) => new(basis, draft, prior) { stretch = (tau, delta) };

    /// <summary>Writes the row whose product with the unknowns, plus the value returned, is a form at given T and ρ.</summary>
    public double Row(in LinearForm form, Span<double> row) => Row(form, row, HasScales);

    /// <summary>The ideal gas's part of a row, written over zeros.</summary>
    public double IdealRow(in LinearForm form, Span<double> row)
    {
        if (form.Ideal == 0)
            return form.Offset;
        double held = draft.Ideal.HeatCapacity(form.First.Tau);
        for (int i = 0; i < IdealCount; i++)
        {
            var (n, theta) = i == 0 ? new(draft.Ideal.LogTau, 0) : draft.Ideal.PlanckEinstein[i - 1];
            double unit = i == 0 ? 1 : PlanckEinsteinTerm.Einstein(theta * form.First.Tau);
            (row[i], held) = (form.Ideal * unit, held - n * unit);
        }

        return form.Offset + form.Ideal * held;
    }

    /// <summary>The constraint that a form equals, or is at least, a value: at its τ and δ or, if asked, at its T and ρ.</summary>
    public Constraint Constrain(in LinearForm form, double value, string name, bool unreduced = false)
    {
        var row = new double[Count];
        return new Constraint(row, value - Row(form, row, unreduced && HasScales), name);
    }

    /// <summary>The weighted equation that a form is zero.</summary>
    public Constraint Weighted(WeightedForm weighted)
    {
        var (row, value, _) = Constrain(weighted.Form, 0, "", unreduced: true);
        return new Constraint(Vectors.Scaled(row, weighted.Weight), weighted.Weight * value);
    }

    /// <summary>The constraint that a multiple of ln Tᵣ (0) or ln ρᵣ (1) equals, or is at least, a value.</summary>
    public Constraint OnScale(int which, double factor, double value, string name)
    {
        double[] numbers = Vectors.Unit(NumberCount, FirstScale + which, factor);
        return subspace is null
            ? new(numbers, value, name)
            : new(Vectors.Project(subspace.Directions, numbers), value - Vectors.Dot(numbers, subspace.Origin), name);
    }

    public double[] NumbersAt(double[] x)
    {
        double[] numbers = subspace is null ? x : [.. subspace.Origin];
        for (int k = 0; k < subspace?.Directions.Length; k++)
            Vectors.AddScaled(numbers, x[k], subspace.Directions[k]);
        return numbers;
    }

    /// <summary>The draft with these terms and these values of the unknowns. Its dome is still the old one.</summary>
    public Draft Apply(double[] x)
    {
        double[] numbers = NumbersAt(x);
        var scales = HasScales
            ? draft.Scales with { Temperature = Math.Exp(numbers[FirstScale]), Density = Math.Exp(numbers[FirstScale + 1]) }
            : draft.Scales;
        var oscillators = draft.Ideal.PlanckEinstein.Select((term, i) => new PlanckEinsteinTerm(
            IdealCount == 0 ? term.N : numbers[basis.Count + 1 + i], term.Theta * (draft.Scales.Temperature / scales.Temperature)));
        return draft with
        {
            Scales = scales,
            Residual = new ResidualPart(basis, numbers[..basis.Count], draft.Residual.Held),
            Ideal = draft.Ideal with { LogTau = IdealCount == 0 ? draft.Ideal.LogTau : numbers[basis.Count], PlanckEinstein = [.. oscillators] },
            Coordinates = subspace is null ? null : x,
        };
    }

    private double Row(in LinearForm form, Span<double> row, bool withScales)
    {
        if (subspace is null)
            return RowOfNumbers(form, row, withScales);
        Span<double> numbers = stackalloc double[NumberCount];
        double offset = RowOfNumbers(form, numbers, withScales);
        for (int k = 0; k < subspace.Directions.Length; k++)
            row[k] = Vectors.Dot(subspace.Directions[k], numbers);
        return offset + Vectors.Dot(subspace.Origin, numbers);
    }

    private double RowOfNumbers(in LinearForm form, Span<double> row, bool withScales)
    {
        row.Clear();
        var coefficients = withScales ? draft.Residual.Coefficients : [];
        double offset = IdealRow(form, row[basis.Count..]), byTau = 0, byDelta = 0;
        Add(form.First, row);
        foreach (var further in (ReadOnlySpan<StrongBox<Probe>?>)[form.Second, form.Third])
        {
            if (further is not null)
                Add(further.Value, row);
        }

        if (!withScales)
            return offset;

        // τ grows with Tᵣ, and δ falls with ρᵣ.
        (row[FirstScale], row[FirstScale + 1]) = (byTau, -byDelta);
        return offset - byTau * Math.Log(draft.Scales.Temperature) + byDelta * Math.Log(draft.Scales.Density);

        void Add(in Probe probe, Span<double> columns)
        {
            var slopes = basis.AddColumns(new(probe.Tau * stretch.Tau, probe.Delta * stretch.Delta, probe.Weights), columns, coefficients);
            (byTau, byDelta) = (byTau + slopes.ByLogTau, byDelta + slopes.ByLogDelta);
            offset += probe.Read(Bundle.Sum(draft.Residual.Held, probe.Tau, probe.Delta));
        }
    }
}
