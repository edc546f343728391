using Orthobar.Helmholtz;
using Orthobar.Historical.Pieced;
using static System.FormattableString;

namespace Orthobar.Testing;

/// <summary>
/// Takes states of any fluid there and back through every input pair, singly and in batches. T and ρ must return to 1e-9,
/// or to what a rounding error in the pair's inputs does to them where that is more. A model with seams may instead
/// give another state, if that has both inputs to 1e-9 and is the documented one of the two.
/// </summary>
internal sealed class Sweep
{
    public const double Tolerance = 1e-9;

    /// <summary>The rounding error of p/(ρRT), h/(RT) and s/R, as sums of terms of the usual size.</summary>
    private const double Rounding = 1e-12, UsualTerms = 1e3;

    /// <summary>(∂p/∂T)/(ρR) is 1 in an ideal gas, and below this only about a liquid's density maximum.</summary>
    private const double NearDensityMaximum = 0.01;

    private const int BatchSize = 1000, MostFailuresKept = 20;

    private readonly Seams? seams;
    private readonly Fluid fluid;
    private readonly List<string> failures = [];

    private Sweep(Fluid fluid) => (this.fluid, seams) = (fluid, PiecedFluid.SeamsOf(fluid));

    public int States { get; private set; }

    public long Trips { get; private set; }

    /// <summary>The trips that missed 1e-9 but kept within what their pair's conditioning allows.</summary>
    public long IllConditioned { get; private set; }

    /// <summary>The trips that ended on the other of two answers.</summary>
    public long Twins { get; private set; }

    /// <summary>The probes that a model with seams refused as lying in a step or an unstable patch.</summary>
    public int Gaps { get; private set; }

    public long FailureCount { get; private set; }

    /// <summary>The first few failures in words.</summary>
    public IReadOnlyList<string> Failures => failures;

    /// <summary>Sweeps <paramref name="count"/> states that are in the fluid's range.</summary>
    public static Sweep Run(Fluid fluid, int count, int seed = 1)
    {
        if (fluid.Definition.Equation is null)
            throw new InputException(fluid.Name, "the file holds correlations alone; a sweep needs an equation of state");
        var sweep = new Sweep(fluid);
        var source = new SweepStates(fluid, seed);
        var batch = new List<(Probe Probe, State State)>();
        foreach (var probe in source.Corners().Concat(Enumerable.Range(0, 20 * count).Select(_ => source.Next())).TakeWhile(_ => sweep.States < count))
        {
            if (sweep.Start(probe) is not { } state)
                continue;
            batch.Add((probe, state));
            if (++sweep.States % BatchSize == 0)
                sweep.Return(batch);
        }

        sweep.Return(batch);
        if (sweep.States < count)
            sweep.Fail(Invariant($"only {sweep.States} of {count} states were in range"));
        return sweep;
    }

    public override string ToString() =>
        Invariant($"{States} states, {Trips} round trips, {FailureCount} failures, {IllConditioned} limited by conditioning")
        + (seams is null ? "" : Invariant($", {Twins} ended on a second answer; {Gaps} probes in a step or an unstable patch"))
        + string.Concat(failures.Select(failure => $"{Environment.NewLine}  {failure}"));

    /// <summary>The state of a probe, or null if that is out of range. A single equation that is unstable in its own range fails.</summary>
    private State? Start(Probe probe)
    {
        var status = fluid.TryAt(probe.Pair, probe.First, probe.Second, out var state);
        bool inGap = status is StateStatus.Unstable or StateStatus.NoSolution;
        if (inGap && seams is not null)
            Gaps++;
        else if (inGap)
            Fail(Invariant($"{probe}: {status}"));
        if (status == StateStatus.Ok && seams is not null && !HasInputs(probe.Pair, (probe.First, probe.Second), state.Temperature, state.Density))
            Fail(Invariant($"{probe} gives {state}, which does not have those inputs"));
        return status == StateStatus.Ok ? state : null;
    }

    private void Return(List<(Probe Probe, State State)> batch)
    {
        foreach (var pair in Enum.GetValues<InputPair>())
        {
            var trips = batch.Where(trip => Fixes(pair, trip.State)).ToArray();
            double[] first = [.. trips.Select(trip => pair.Of(trip.State).First)];
            double[] second = [.. trips.Select(trip => pair.Of(trip.State).Second)];
            double[] temperatures = new double[trips.Length], densities = new double[trips.Length];
            var statuses = new StateStatus[trips.Length];
            fluid.At(pair, first, second, new() { Temperature = temperatures, Density = densities, Status = statuses });

            for (int i = 0; i < trips.Length; i++)
            {
                var status = fluid.TryAt(pair, first[i], second[i], out var back);
                Judge(trips[i].Probe, trips[i].State, pair, "singly", status, back.Temperature, back.Density);
                Judge(trips[i].Probe, trips[i].State, pair, "in a batch", statuses[i], temperatures[i], densities[i]);
            }
        }

        batch.Clear();
    }

    /// <summary>Whether a pair has this state as its documented answer.</summary>
    private bool Fixes(InputPair pair, in State state) => pair switch
    {
        InputPair.TemperatureQuality or InputPair.PressureQuality => !double.IsNaN(state.Quality),
        InputPair.PressureTemperature => double.IsNaN(state.Quality) && !IsAtVaporPressure(state),
        InputPair.PressureDensity => !(state.DpDT <= 0),

        // On the critical isotherm of a model with seams, the entropy may rise across the dome.
        InputPair.TemperatureEntropy => !(state.DpDT <= 0) && !(state.Phase == Phase.Liquid && ShrinksWhenBoiling(state.Temperature))
            && (seams is null || Math.Abs(state.Temperature / fluid.CriticalPoint!.Temperature - 1) > Tolerance),
        _ => true,
    };

    private bool ShrinksWhenBoiling(double temperature) =>
        fluid.TryAt(InputPair.TemperatureQuality, temperature, 0, out var liquid) == StateStatus.Ok && liquid.DpDT <= 0;

    private bool IsAtVaporPressure(in State state) =>
        fluid.TrySaturationAt(state.Temperature, out var saturation) == StateStatus.Ok
            && Math.Abs(state.Pressure / saturation.Pressure - 1) < Solvers.Dome.LineWidth + Rounding;

    private void Judge(Probe probe, in State state, InputPair pair, string how, StateStatus status, double temperature, double density)
    {
        Trips++;

        // The error in density is measured on the volume, in which the lever rule is linear.
        double temperatureError = Math.Abs(temperature / state.Temperature - 1), densityError = Math.Abs(state.Density / density - 1);
        if (temperatureError <= Tolerance && densityError <= Tolerance)
            return;

        var (temperatureNoise, densityNoise) = Noise(pair, state);
        if (temperatureError <= Tolerance + temperatureNoise && densityError <= Tolerance + densityNoise)
            IllConditioned++;
        else if (seams is not null && IsPreferred(temperature, density, state) && HasInputs(pair, pair.Of(state), temperature, density))
            Twins++;
        else
            Fail(Invariant($"{probe} is {state}; {pair} {how}: {status}, T off by {temperatureError:G2}, rho by {densityError:G2}"));
    }

    /// <summary>The warmer of two states, or the denser of two that are equally warm. States within 1e-7 of each other count as one.</summary>
    private bool IsPreferred(double temperature, double density, in State other)
    {
        // So near the critical point, the last bit of T moves the dome's edges by more than that.
        if (Math.Abs(temperature / other.Temperature - 1) < 1e-14 && Math.Abs(temperature / fluid.CriticalPoint!.Temperature - 1) < Tolerance)
            return true;
        double warmer = temperature / other.Temperature - 1, denser = density / other.Density - 1;
        return warmer > 0 || (warmer > -Tolerance && denser > 0) || Math.Max(-warmer, Math.Abs(denser)) < 1e-7;
    }

    /// <summary>Whether the model has two values at T and ρ, which take no search.</summary>
    private bool HasInputs(InputPair pair, (double First, double Second) inputs, double temperature, double density)
    {
        if (fluid.TryAt(InputPair.TemperatureDensity, temperature, density, out var state) != StateStatus.Ok)
            return pair is InputPair.TemperatureQuality && temperature == fluid.CriticalPoint?.Temperature;
        double r = fluid.GasConstant, rt = r * temperature, pressure = state.Pressure + Rounding / Tolerance * density * rt;
        var (first, second) = pair.Of(state);
        var (firstScale, secondScale) = pair switch
        {
            InputPair.TemperatureDensity => (temperature, density),
            InputPair.PressureTemperature => (pressure, temperature),
            InputPair.PressureDensity => (pressure, density),
            InputPair.PressureEnthalpy => (pressure, rt),
            InputPair.PressureEntropy => (pressure, r),
            InputPair.DensityEnergy => (density, rt),
            InputPair.EnthalpyEntropy => (rt, r),
            InputPair.TemperatureEntropy => (temperature, r),
            InputPair.TemperatureQuality => (temperature, 1),
            _ => (pressure, 1),
        };
        return Math.Abs(first - inputs.First) <= Tolerance * firstScale && Math.Abs(second - inputs.Second) <= Tolerance * secondScale;
    }

    /// <summary>
    /// How far rounding in a pair's inputs can move T and ρ, relatively. This comes from the state's own derivatives, not
    /// from the solvers under test. It is large near the critical point, at a density maximum, and beside the liquid at a
    /// tiny vapor pressure, where a trace of vapor that no enthalpy can show fills much of the volume.
    /// </summary>
    private (double Temperature, double Density) Noise(InputPair pair, in State state)
    {
        double rt = fluid.GasConstant * state.Temperature;
        if (pair == InputPair.PressureTemperature)
            return (0, Math.Min(RoundingAt(state) * rt / state.DpDrho, FlatStretch(state)));
        double critical = fluid.CriticalPoint?.Temperature ?? 0, thermal = state.DpDT / (state.Density * fluid.GasConstant);
        if (pair == InputPair.PressureDensity && thermal < NearDensityMaximum)
            return (RoundingAt(state) / thermal, 0);
        if (pair == InputPair.TemperatureEntropy && thermal < NearDensityMaximum && double.IsNaN(state.Quality))
            return (0, RoundingAt(state) / thermal);
        if (!fluid.HasDome || fluid.Coexistence(Math.Min(state.Temperature, critical), out var liquid, out var vapor) != StateStatus.Ok)
            return (0, 0);

        // Near Tc the saturated densities go as a root of the distance to it, from a temperature that is itself rounded.
        double gap = Math.Max(1 - vapor.Density / liquid.Density, 1e-7), distance = Math.Abs(1 - state.Temperature / critical);
        if (pair is InputPair.PressureQuality or InputPair.TemperatureQuality)
            return (0, Math.Min(0.1 * RoundingAt(liquid) * gap / distance, Math.Cbrt(Rounding)));

        bool besideLiquid = state.Phase == Phase.TwoPhase || Math.Abs(state.Density / liquid.Density - 1) < 1e-6;
        if (!besideLiquid || gap < 0.5)
            return (0, 0);

        // An error in h moves q by itself over the heat of vaporization; with h and s given, it moves T too, and q with it.
        double latent = vapor.Enthalpy - liquid.Enthalpy, quality = state.Quality > 0 ? state.Quality : 0;
        double heat = RoundingAt(liquid)
            * (rt + Math.Abs(state.Enthalpy) + state.Temperature * Math.Abs(state.Entropy));
        double temperatureNoise = pair == InputPair.EnthalpyEntropy
            ? Math.Min(heat / (quality * latent), Math.Sqrt(2 * heat / (liquid.Cp * state.Temperature)))
            : 0;
        double qualityNoise = (heat + temperatureNoise * liquid.Cp * state.Temperature) / latent;
        return (temperatureNoise, qualityNoise * state.Density / vapor.Density + temperatureNoise * latent / rt);
    }

    /// <summary>Rounding grows with the terms, which in some equations are far larger than their sum.</summary>
    private double RoundingAt(in State phase)
    {
        if (fluid.Definition.Equation is not HelmholtzEquation equation)
            return Rounding;
        double tau = equation.ReducingTemperature / phase.Temperature, delta = phase.Density / equation.ReducingDensity;
        double size = equation.Residual.Select(term => term.At(tau, delta)).Sum(a => Math.Abs(a.A01) + Math.Abs(a.A10));
        return Rounding * Math.Max(1, size / UsualTerms);
    }

    /// <summary>How far the density can move before the pressure changes by more than rounding, for where the slope vanishes.</summary>
    private double FlatStretch(State state)
    {
        double stretch = 1e-5;
        while (stretch < 0.01 && (IsFlatTo(1 + stretch) || IsFlatTo(1 - stretch)))
            stretch *= 1.5;
        return stretch;

        bool IsFlatTo(double factor) =>
            fluid.SinglePhase(state.Temperature, factor * state.Density, out var other) == StateStatus.Ok
            && Math.Abs(other.Pressure - state.Pressure) < Rounding * state.Density * fluid.GasConstant * state.Temperature;
    }

    private void Fail(string failure)
    {
        if (FailureCount++ < MostFailuresKept)
            failures.Add(failure);
    }
}
