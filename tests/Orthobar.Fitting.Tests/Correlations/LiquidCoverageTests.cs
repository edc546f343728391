using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Orthobar.Data;

namespace Orthobar.Fitting.Tests.Correlations;

/// <summary>Tables of densities are drawn from reference equations, whose slopes the fitted liquid should then cover without padding.</summary>
public sealed class LiquidCoverageTests
{
    [SkippableTheory]
    [InlineData(0.10, new[] { 1e5 })]
    [InlineData(0.18, new[] { 2e6, 5e6, 10e6, 15e6, 20e6, 30e6 })]
    public void The_expansivity_is_covered_and_not_padded(double span, double[] pressures)
    {
        var random = new Random(1);
        List<double> scores = [];
        foreach (var reference in ReferenceLibrary.PureFluids.OrderBy(each => each.Key).Where((_, k) => k % 3 == 0).Select(each => Fluid.Parse(each.Value)))
        {
            var (critical, noise, isotherms) = (reference.CriticalPoint, new[] { 2e-5, 1e-4, 3e-4 }[random.Next(3)], 5 + random.Next(4));
            double coldest = Math.Max(reference.MinTemperature + 15, 0.45 * critical.Temperature);
            State[] states =
            [
                .. from k in Enumerable.Range(0, isotherms)
                   from p in pressures
                   let t = coldest + span * critical.Temperature * k / (isotherms - 1)
                   select reference.TryAt(InputPair.PressureTemperature, p, t, out var state) == StateStatus.Ok ? state : State.None,
            ];
            if (!states.All(state => state.Phase == Phase.Liquid))
                continue;

            var rows = states.Select(state => Measurement.Density(state.Temperature, state.Pressure, state.Density * Normal.Sample(random, 1, noise), "lab")
                .WithUncertainty(noise * state.Density));
            var fit = EquationFit.Run(rows, new FitOptions { Name = "a liquid", MolarMass = reference.MolarMass, CrossValidate = false });
            var fitted = new UncertainFluid(fit.Fluid.Definition, "the fit", each => each);
            scores.AddRange(
                from state in states
                let found = fitted.At(InputPair.PressureTemperature, state.Pressure, state.Temperature)
                select Math.Abs(found.Value.Expansivity - state.Expansivity) / found.Uncertainty(each => each.Expansivity));
        }

        // An exact uncertainty covers 95 %, and is 1.5 times the median deviation.
        Assert.InRange(scores.Count, 100, int.MaxValue);
        Assert.InRange(scores.Average(score => score < 2 ? 1 : 0), 0.88, 1);
        Assert.InRange(1 / scores.Median(), 1, 2.5);
    }
}
