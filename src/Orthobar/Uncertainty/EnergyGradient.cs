using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Orthobar.Helmholtz;
using Orthobar.Terms;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Uncertainty;

/// <summary>The derivatives of a Helmholtz energy along each column of its covariance. They cost one pass over the terms.</summary>
internal sealed class EnergyGradient
{
    /// <summary>The relative step of central differences, at which truncation and rounding both cost about 1e-9.</summary>
    private const double Difference = 1e-5;

    private readonly double hotTau;

    /// <summary>Each parameter that moves: the derivative by it, and its row of the covariance's factor.</summary>
    private readonly List<(ResidualTerm Unit, Factor Hot, double[] Row)> terms = [];
    private readonly List<(Func<double, Vector256<double>> AtTau, double[] Row)> ideal = [];
    private readonly double[] byReducingTemperature, byReducingDensity;

    public EnergyGradient(Surface surface, HelmholtzEquation equation, HelmholtzVariation variation, double? hotTemperature)
    {
        (Surface, Columns, hotTau) = (surface, variation.Columns, surface.ReducingTemperature / hotTemperature ?? double.NaN);
        HotRT = surface.GasConstant * hotTemperature ?? double.NaN;
        byReducingTemperature = variation.RowOf("reducingTemperature") ?? new double[Columns];
        byReducingDensity = variation.RowOf("reducingDensity") ?? new double[Columns];
        AddTerms("residual", equation.Residual);
        AddTerms("errorTerms", equation.ErrorTerms);
        AddIdeal("constant", _ => Vector256.Create(1.0, 0, 0, 0));
        AddIdeal("tau", tau => Vector256.Create(tau, tau, tau, 0));
        AddIdeal("logTau", tau => Vector256.Create(Math.Log(tau), 1, 0, 0));
        foreach (var (i, (n, theta)) in equation.Ideal.PlanckEinstein.Index())
        {
            AddIdeal($"planckEinstein[{i}].n", tau => Oscillator(theta * tau));
            AddIdeal($"planckEinstein[{i}].theta", tau => n / theta * OscillatorSlope(theta * tau));
        }

        void AddTerms(string list, IReadOnlyList<ResidualTerm> all)
        {
            foreach (var (i, term) in all.Index())
            {
                if (variation.RowOf($"{list}[{i}].n") is { } row)
                    terms.Add((term with { N = 1 }, term is SeparableTerm plain && hotTau > 0 ? plain.OfTemperature(hotTau) : default, row));
            }
        }

        void AddIdeal(string name, Func<double, Vector256<double>> derivative)
        {
            if (variation.RowOf($"ideal.{name}") is { } row)
                ideal.Add((derivative, row));
        }
    }

    public Surface Surface { get; }

    public int Columns { get; }

    /// <summary>R times the transport equations' reference temperature; NaN if they have none.</summary>
    public double HotRT { get; }

    [MethodImpl(Hot)]
    public LinearEnergy At(double temperature, double density)
    {
        double tau = Surface.ReducingTemperature / temperature, delta = density / Surface.ReducingDensity;
        const double Up = 1 + Difference, Down = 1 - Difference, PerStep = 0.5 / Difference;
        var byTau = PerStep * (LocalEnergy.Of(Surface, Up * tau, delta, Up * hotTau) - LocalEnergy.Of(Surface, Down * tau, delta, Down * hotTau));
        var byDelta = PerStep * (LocalEnergy.Of(Surface, tau, Up * delta, hotTau) - LocalEnergy.Of(Surface, tau, Down * delta, hotTau));

        Span<Vector512<double>> ofResidual = Columns <= Block.Capacity ? stackalloc Vector512<double>[Columns] : new Vector512<double>[Columns];
        Span<Vector256<double>> ofIdeal = Columns <= Block.Capacity ? stackalloc Vector256<double>[Columns] : new Vector256<double>[Columns];
        foreach (var (unit, hot, row) in terms)
        {
            var derivative = unit is SeparableTerm separable ? LocalEnergy.Of(separable, tau, delta, hot) : LocalEnergy.Of(unit, tau, delta, hotTau);
            for (int k = 0; k < ofResidual.Length; k++)
                ofResidual[k] = Vector512.MultiplyAddEstimate(derivative, Vector512.Create(row[k]), ofResidual[k]);
        }

        foreach (var (atTau, row) in ideal)
        {
            var derivative = atTau(tau);
            for (int k = 0; k < ofIdeal.Length; k++)
                ofIdeal[k] = Vector256.MultiplyAddEstimate(derivative, Vector256.Create(row[k]), ofIdeal[k]);
        }

        var byColumn = GC.AllocateUninitializedArray<LocalEnergy>(Columns);
        LocalEnergy perKelvin = 1 / Surface.ReducingTemperature * byTau, perDensity = -1 / Surface.ReducingDensity * byDelta;
        for (int k = 0; k < byColumn.Length; k++)
            byColumn[k] = new LocalEnergy(ofResidual[k], ofIdeal[k]) + byReducingTemperature[k] * perKelvin + byReducingDensity[k] * perDensity;
        return new(LocalEnergy.Of(Surface, tau, delta, hotTau), -1 * byTau.WithoutHotSlope(), byDelta, byColumn);
    }

    /// <summary>ln(1 − exp(−x)), and its first two derivatives in ln x.</summary>
    private static Vector256<double> Oscillator(double x)
    {
        double excited = Math.Exp(-x), ratio = x / (1 - excited), energy = ratio * excited;
        return Vector256.Create(Math.Log(1 - excited), energy, energy * (1 - ratio), 0);
    }

    /// <summary>The derivatives of those three in ln x.</summary>
    private static Vector256<double> OscillatorSlope(double x)
    {
        double excited = Math.Exp(-x), ratio = x / (1 - excited), energy = ratio * excited, second = energy * (1 - ratio);
        return Vector256.Create(energy, second, second * (1 - ratio) - energy * ratio * (1 - energy), 0);
    }
}

/// <summary>A <see cref="LocalEnergy"/>, with its derivatives in ln T, in ln ρ and along each column of the covariance.</summary>
internal sealed record LinearEnergy(LocalEnergy Value, LocalEnergy ByTemperature, LocalEnergy ByDensity, LocalEnergy[] ByColumn)
{
    /// <summary>That of one variation of the model, after small relative changes of T and ρ.</summary>
    [MethodImpl(Inline)]
    public LocalEnergy Moved(int column, double deviations, double warming, double compression) =>
        Value + (deviations * ByColumn[column] + warming * ByTemperature + compression * ByDensity);
}
