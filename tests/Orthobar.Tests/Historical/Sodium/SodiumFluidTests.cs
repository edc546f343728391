using CsCheck;
using Orthobar.Files;
using Orthobar.Historical.Sodium;

namespace Orthobar.Tests.Historical.Sodium;

public class SodiumFluidTests
{
    private const double Join = 1644.26, MolarMass = 22.991e-3;

    private static readonly Fluid Sodium = Fluid.Load("sodium");

    private static readonly InputPair[] Searches =
    [
        InputPair.TemperatureDensity, InputPair.PressureDensity, InputPair.PressureEnthalpy, InputPair.PressureEntropy,
        InputPair.DensityEnergy, InputPair.EnthalpyEntropy,
    ];

    /// <summary>Clear of the thin strips along the dome in which the model gives two states the same pair of values.</summary>
    private static readonly Gen<State> RegularStates = Gen.OneOf(
        Gen.Select(Gen.Double[400, 2508], Gen.Double[0.01, 0.9], (t, part) =>
            Sodium.AtPressureTemperature(Sodium.SaturationAt(t).Pressure + part * 1e6 * (t - 371), t)),
        Gen.Select(Gen.Double[371, Join], Gen.Double[-12, -0.2], (t, log) => Sodium.AtPressureTemperature(Sodium.SaturationAt(t).Pressure * Math.Exp(log), t)),
        Gen.Select(Gen.Double[371, 2508], Gen.Double[0.001, 0.99], Sodium.AtTemperatureQuality));

    [Fact]
    public void States_come_back_through_every_pair() => RegularStates.Check(
        state => Assert.All(Searches, pair => ComesBack(state, pair)), count: 60);

    [Fact]
    public void Saturated_vapor_comes_back_though_the_model_jumps_or_ends_beyond_it() => Gen.Double[371, 2500].Check(
        t =>
        {
            var vapor = Sodium.AtTemperatureQuality(t, 1);
            Assert.All(Searches[..(t > Join ? 5 : 4)], pair => ComesBack(vapor, pair));
        },
        count: 40);

    [Fact]
    public void The_isotherm_is_flat_between_the_gas_law_and_the_saturated_vapor()
    {
        var saturated = Sodium.AtTemperatureQuality(1000, 1);
        var state = Sodium.AtTemperatureDensity(1000, 0.99 * saturated.Density);
        Assert.Equal((Phase.Gas, saturated.Pressure), (state.Phase, state.Pressure));
        Assert.Equal(saturated.Enthalpy, state.Enthalpy, 1e-6);
        ComesBack(state, InputPair.PressureDensity);
    }

    [Theory]
    [InlineData(600, 50e6)]
    [InlineData(1800, 10e6)]
    [InlineData(2490, 300e6)]
    public void The_liquids_derivatives_are_those_of_its_surface(double t, double p)
    {
        // Central differences with these steps are good to 1e-7.
        const double Dt = 1e-3, Dp = 1e3, Error = 1e-6;
        State state = Sodium.AtPressureTemperature(p, t), warm = Sodium.AtPressureTemperature(p, t + Dt), cool = Sodium.AtPressureTemperature(p, t - Dt);
        State high = Sodium.AtPressureTemperature(p + Dp, t), low = Sodium.AtPressureTemperature(p - Dp, t);
        Assert.Equal(1, (warm.Enthalpy - cool.Enthalpy) / (2 * Dt) / state.Cp, Error);
        Assert.Equal(1, Math.Log(cool.Density / warm.Density) / (2 * Dt) / state.Expansivity, Error);
        Assert.Equal(1, Math.Log(high.Density / low.Density) / (2 * Dp) / state.IsothermalCompressibility, Error);
        Assert.Equal(1, (low.Entropy - high.Entropy) / (2 * Dp) * state.Density / state.Expansivity, Error);
    }

    [Fact]
    public void The_phases_meet_at_the_printed_critical_point()
    {
        State liquid = Sodium.AtTemperatureQuality(2509.46, 0), vapor = Sodium.AtTemperatureQuality(2509.46, 1);
        Assert.Equal(214.1, liquid.MassDensity, 1e-6);
        Assert.Equal(4249.8, liquid.MassEnthalpy / 1e3, 0.1);
        Assert.Equal((liquid.Density, liquid.Enthalpy, liquid.Entropy), (vapor.Density, vapor.Enthalpy, vapor.Entropy));
        Assert.True(double.IsNaN(liquid.Cp));
    }

    [Fact]
    public void The_liquid_at_its_melting_point_and_one_atmosphere_is_in_range() =>
        Assert.Equal(927.5, Sodium.AtPressureTemperature(101_325, 370.98).MassDensity, 0.1);

    [Fact]
    public void Extrapolation_reaches_the_supercooled_liquid_but_not_the_hot_vapor()
    {
        // Eq 32 at 350 K.
        var fluid = Sodium.WithExtrapolation();
        Assert.Equal(932.3, fluid.AtPressureTemperature(101_325, 350).MassDensity, 0.1);
        Assert.Equal(StateStatus.TemperatureTooHigh, fluid.TryAt(InputPair.PressureTemperature, 101_325, 1700, out _));
    }

    [Theory]
    [InlineData(InputPair.PressureTemperature, 1e5, 370, StateStatus.TemperatureTooLow, "370.98 K")]
    [InlineData(InputPair.PressureTemperature, 1e5, 1700, StateStatus.TemperatureTooHigh, "vapor ends at 1644.26 K")]
    [InlineData(InputPair.PressureEnthalpy, 1e5, 140e3, StateStatus.TemperatureTooHigh, "vapor ends at 1644.26 K")]
    [InlineData(InputPair.PressureTemperature, 50e6, 2600, StateStatus.TemperatureTooHigh, "liquid at 2509.46 K")]
    [InlineData(InputPair.PressureTemperature, 100e6, 400, StateStatus.PressureTooHigh, "denser than at its melting point")]
    [InlineData(InputPair.TemperatureDensity, 1000, 41e3, StateStatus.PressureTooHigh, "denser than at its melting point")]
    [InlineData(InputPair.TemperatureQuality, 2510, 0, StateStatus.AboveCriticalPoint, "2509.46 K")]
    [InlineData(InputPair.TemperatureDensity, 2509.4596, 9500, StateStatus.Unstable, "unstable")]
    public void What_the_report_does_not_cover_is_refused_by_name(InputPair pair, double first, double second, StateStatus status, string words)
    {
        var refusal = Assert.Throws<StateException>(() => Sodium.At(pair, first, second));
        Assert.Equal(status, refusal.Status);
        Assert.Contains(words, refusal.Message);
    }

    [Theory]
    [InlineData(2503.7, 219, 25.64e6)]
    [InlineData(2573, 206, null)]
    [InlineData(2733, 181.8, null)]
    public void Another_critical_point_is_reached_smoothly_and_leaves_the_fitted_equations_alone(double tc, double density, double? pc)
    {
        var fluid = Sodium.WithCriticalPoint(tc, density / MolarMass, pc);
        var critical = fluid.AtTemperatureQuality(tc, 1);
        Assert.Equal(density, critical.MassDensity, 1e-9);
        Assert.Equal(1, critical.Pressure / (pc ?? 101_325 * Math.Exp(18.832381 - 13113.052 / tc - 1.0947825 * Math.Log(tc) + 1.9777006e-4 * tc)), 1e-9);

        foreach (int q in new[] { 0, 1 })
        {
            State cold = fluid.AtTemperatureQuality(1500, q), before = Sodium.AtTemperatureQuality(1500, q);
            Assert.Equal((before.Pressure, before.Density, before.Enthalpy), (cold.Pressure, cold.Density, cold.Enthalpy));

            // Cp and α hold the slopes of h, ρ, p and γv, so these show that values and slopes are matched.
            State below = fluid.AtTemperatureQuality(Join - 1e-6, q), above = fluid.AtTemperatureQuality(Join + 1e-6, q);
            Assert.All(
                new Func<State, double>[] { s => s.Density, s => s.Enthalpy, s => s.Entropy, s => s.Cp, s => s.Expansivity, s => s.DpDT },
                property => Assert.Equal(1, property(above) / property(below), 1e-7));
        }
    }

    [Theory]
    [InlineData(1700, 214, "must lie between")]
    [InlineData(2509, 600, "cannot be matched")]
    [InlineData(double.NaN, 214, "positive and finite")]
    public void A_critical_point_that_no_branch_reaches_is_refused(double tc, double density, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Sodium.WithCriticalPoint(tc, density / MolarMass)).Message);

    [Fact]
    public void Only_sodium_takes_a_critical_point() =>
        Assert.Contains("only a sodium", Assert.Throws<InputException>(() => Fluid.Load("parahydrogen-1975").WithCriticalPoint(33, 15e3)).Message);

    [Fact]
    public void The_critical_point_of_a_file_is_an_input()
    {
        var file = ModelFile.Load("sodium");
        var edited = Fluid.Parse(file.ToJson().Replace("2509.46", "2573"));
        Assert.Equal(Sodium.WithCriticalPoint(2573, file.CriticalPoint.Density.Value).AtTemperatureQuality(2550, 0), edited.AtTemperatureQuality(2550, 0));
    }

    [Fact]
    public void A_short_difference_step_gives_the_exact_derivative()
    {
        // 60.44 is the value recomputed with a step of 0.01 K, where the tables' 1 K gives 60.32.
        var file = ModelFile.Load("sodium");
        var fluid = Fluid.From(file with { Equation = (SodiumEquation)file.Equation with { DifferenceStep = 0.01 } });
        Assert.Equal(60.44, fluid.AtTemperatureQuality(1000, 1).Cp, 0.01);
    }

    private static void ComesBack(State state, InputPair pair)
    {
        var (first, second) = pair.Of(state);
        var back = Sodium.At(pair, first, second);
        Assert.Equal(1, back.Temperature / state.Temperature, Sweep.Tolerance);
        Assert.Equal(1, back.Density / state.Density, Sweep.Tolerance);
    }
}
