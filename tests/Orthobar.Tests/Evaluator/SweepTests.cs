using Orthobar.Helmholtz;
using Orthobar.Terms;
using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

public class SweepTests
{
    [SkippableTheory]
    [MemberData(nameof(All), MemberType = typeof(Fluids))]
    [InlineData("parahydrogen")]
    [InlineData(Flat)]
    public void Every_pair_goes_there_and_back(string name) => AssertPasses(Named(name), 4000);

    [SkippableFact]
    public void Every_pure_fluid_of_the_library_goes_there_and_back() =>
        ReferenceLibrary.CheckAll((_, text) => AssertPasses(Fluid.Parse(text), 400));

    /// <summary>The first two have a cusp at the critical point, and the terms of the others cancel heavily.</summary>
    [SkippableTheory]
    [InlineData("Water")]
    [InlineData("CarbonDioxide")]
    [InlineData("R22")]
    [InlineData("MethylLinoleate")]
    public void The_hardest_fluids_of_the_library_pass_a_longer_sweep(string name) =>
        AssertPasses(Fluid.Parse(ReferenceLibrary.PureFluids[name]), 4000);

    [Fact]
    public void Large_terms_that_cancel_leave_the_saturated_densities_as_they_were()
    {
        var plain = (HelmholtzEquation)MadeUpFluid.File.Equation;
        var cancelling = Fluid.From(MadeUpFluid.File with
        {
            Equation = plain with
            {
                Ideal = plain.Ideal with { Powers = [.. plain.Ideal.Powers, new(1e5, 1e-5)] },
                Residual = [.. plain.Residual, new PowerTerm(300, 1, 2), new PowerTerm(-300, 1 + 1e-15, 2)],
            },
        });

        for (double distance = 1e-4; distance < 0.1; distance *= 1.1)
        {
            double temperature = MadeUpFluid.CriticalTemperature * (1 - distance);
            double expected = Named(MadeUp).SaturationAt(temperature).LiquidDensity;
            AssertClose(expected, cancelling.SaturationAt(temperature).LiquidDensity, Sweep.Tolerance / 10);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(All), MemberType = typeof(Fluids))]
    public void The_files_own_triple_and_critical_points_are_in_range(string name)
    {
        var fluid = Named(name).WithPhase(Phase.Liquid);

        Assert.All(
            new SweepStates(fluid, 1).Corners().Where(probe => probe.Place != "corner"),
            probe => Assert.Equal(StateStatus.Ok, fluid.TryAt(probe.Pair, probe.First, probe.Second, out _)));
    }

    [Fact]
    public void The_sweep_notices_an_error_of_a_part_in_ten_million()
    {
        var sweep = Sweep.Run(new Skewed(Hydrogen), 100);

        Assert.Contains(sweep.Failures, failure => failure.Contains("PressureEntropy", StringComparison.Ordinal));
    }

    [Fact]
    public void A_critical_point_is_found_with_no_help_from_the_file()
    {
        var critical = Named(Flat).CriticalPoint;

        // The slope of this isotherm is quartic in δ − 1, so rounding hides the density to about 1e-4.
        AssertClose(300, critical.Temperature, 1e-12);
        AssertClose(7000, critical.Density, 1e-4);
        AssertClose(7000 * 8.3 * 300 / 5, critical.Pressure, 1e-12);
    }

    [Fact]
    public void Beside_a_density_maximum_pressure_and_density_give_the_warmer_state()
    {
        var water = new DensestAt280K();

        AssertClose(284, water.AtPressureDensity(1e5, water.AtPressureTemperature(1e5, 276).Density).Temperature, Sweep.Tolerance);
        Assert.Equal(StateStatus.NoSolution, water.TryAt(InputPair.PressureDensity, 1e5, 55_100, out _));
    }

    /// <summary>
    /// Conditioning excuses (p, T) and (p, q) near the critical point, and a few pairs beside a liquid at a tiny vapor
    /// pressure. Those are one or two trips in a hundred; more would mean that the excuse hides a fault.
    /// </summary>
    private static void AssertPasses(Fluid fluid, int states)
    {
        const double MostExcused = 0.03;
        var sweep = Sweep.Run(fluid, states);

        Assert.True(sweep.FailureCount == 0 && sweep.IllConditioned < MostExcused * sweep.Trips, sweep.ToString());
    }

    /// <summary>A liquid with ρ/ρ₀ = 1 + p/K − a(T − 280 K)².</summary>
    private sealed class DensestAt280K() : Fluid(Named(Flat).Definition with { CriticalPoint = new(640, 2e7, 18_000), Range = new(275, 350, 1e7) })
    {
        private const double Densest = 55_000, Stiffness = 2e9, Curvature = 1e-5;

        internal override StateStatus SinglePhase(double temperature, double density, out State state)
        {
            double warmth = temperature - 280, pressure = Stiffness * (density / Densest - 1 + Curvature * warmth * warmth);
            state = State.Of(temperature, density, pressure, 0, 0, 75, Stiffness / Densest, 2 * Stiffness * Curvature * warmth, MolarMass);
            return StateStatus.Ok;
        }
    }

    /// <summary>A fluid whose (p, s) answers are slightly wrong.</summary>
    private sealed class Skewed(Fluid fluid) : Fluid(fluid.Definition)
    {
        internal override StateStatus SinglePhase(double temperature, double density, out State state) =>
            fluid.SinglePhase(temperature, density, out state);

        internal override StateStatus Solve(InputPair pair, double first, double second, Solvers.Domain domain, out State state) =>
            fluid.TryAt(pair, pair == InputPair.PressureEntropy ? first * (1 + 1e-7) : first, second, out state);
    }
}
