using Orthobar.Solvers;

namespace Orthobar.Historical.Pieced;

/// <summary>
/// Judges the states that searches offer for one target, and keeps the best that has both inputs: the warmest, and of
/// equally warm ones the densest.
/// </summary>
internal struct Answers(Fluid fluid, Seams seams, Domain domain, Target target)
{
    /// <summary>Temperatures that differ by less than this fraction are equal but for the error of a search.</summary>
    public const double SameTemperature = 1e-10;

    /// <summary>Likewise whole states, whose density a flat isotherm fixes less well.</summary>
    private const double SameState = 1e-7;

    public readonly Fluid Fluid => fluid;

    public readonly CriticalPoint Critical => fluid.CriticalPoint!;

    public readonly Seams Seams => seams;

    public readonly Domain Domain => domain;

    public readonly Target Target => target;

    public State Best { get; private set; }

    public bool Found { get; private set; }

    /// <summary>Whether a state had both inputs, but was unstable.</summary>
    public bool MetUnstable { get; private set; }

    /// <summary>The lowest temperature of a state that is warmer than the best so far; NaN if there is none.</summary>
    public readonly double PastBest => Found ? Best.Temperature * (1 + SameState) : double.NaN;

    public void Offer(in State state)
    {
        double density = target.Density ?? state.Density;
        if ((Found && !IsBetter(state)) || !HasInputs(state.Temperature, density, state.Quality))
            return;
        if (seams.Forbids(state))
        {
            MetUnstable = true;
            return;
        }

        Best = state with { Density = density, Pressure = target.Pressure ?? state.Pressure };
        Found = true;
    }

    /// <summary>Offers the state at T and q. A temperature of NaN is that of a search that found nothing.</summary>
    public void OfferSaturated(double temperature, double quality)
    {
        if (temperature > 0 && TryAt(InputPair.TemperatureQuality, temperature, quality, out var state))
            Offer(state);
    }

    /// <summary>Likewise at T and ρ. Inside the dome that is a mixture, which is never the answer to p and T.</summary>
    public void OfferAt(double temperature, double density)
    {
        if (temperature > 0
            && TryAt(InputPair.TemperatureDensity, temperature, density, out var state)
            && (target.Pair != InputPair.PressureTemperature || double.IsNaN(state.Quality)))
        {
            Offer(state);
        }
    }

    /// <summary>Asks the model afresh, since a search writes its inputs into the state that it ends on.</summary>
    private readonly bool HasInputs(double temperature, double density, double quality)
    {
        bool onDome = !double.IsNaN(quality);
        var (pair, second) = onDome ? (InputPair.TemperatureQuality, quality) : (InputPair.TemperatureDensity, density);
        if (!TryAt(pair, temperature, second, out var state))
            return false;
        var miss = target.Miss(state, onDome);
        return Math.Abs(miss.First) <= Target.Tolerance && Math.Abs(miss.Second) <= Target.Tolerance;
    }

    private readonly bool IsBetter(in State state)
    {
        double warmer = state.Temperature / Best.Temperature - 1;
        double denser = state.Density / Best.Density - 1;
        bool isAnother = Math.Max(Math.Abs(warmer), Math.Abs(denser)) > SameState;
        return isAnother && (Math.Abs(warmer) > SameTemperature ? warmer : denser) > 0;
    }

    private readonly bool TryAt(InputPair pair, double temperature, double second, out State state) =>
        Flash.Solve(fluid, domain, pair, temperature, second, out state) == StateStatus.Ok;
}
