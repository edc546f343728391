using CsCheck;

namespace Orthobar.Tests.Evaluator;

/// <summary>(p, T) on the saturation line and beyond it, and inputs that are no numbers.</summary>
public class NamedPhaseTests
{
    private const InputPair PT = InputPair.PressureTemperature;

    /// <summary>Weber's and Fink's saturated densities are equations of their own, which miss their single phases by a step.</summary>
    [Theory]
    [InlineData("parahydrogen", 1e-6)]
    [InlineData("parahydrogen-weber-1975", 0.01)]
    [InlineData("sodium", 0.03)]
    [InlineData(Fluids.MadeUp, 1e-6)]
    public void On_the_saturation_line_only_a_named_phase_is_answered(string name, double tolerance)
    {
        var fluid = Fluids.Named(name);
        double hottest = Math.Min(0.999 * fluid.CriticalPoint.Temperature, name == "sodium" ? 1500 : double.MaxValue);
        Gen.Select(Gen.Double[1.05 * fluid.MinTemperature, hottest], Gen.Double[-4.9e-10, 4.9e-10]).Check((t, offset) =>
        {
            State liquid = fluid.AtTemperatureQuality(t, 0), vapor = fluid.AtTemperatureQuality(t, 1);
            double p = vapor.Pressure * (1 + offset);
            var inBatch = new StateStatus[1];

            fluid.At(PT, [p], [t], new() { Status = inBatch });

            Assert.Equal((StateStatus.OnSaturationLine, StateStatus.OnSaturationLine), (fluid.TryAt(PT, p, t, out _), inBatch[0]));
            Assert.All([liquid, vapor], saturated =>
            {
                var named = fluid.WithPhase(saturated.Phase).AtPressureTemperature(p, t);

                Assert.Equal(saturated.Phase, named.Phase);
                Assert.Equal(1, named.Density / saturated.Density, tolerance);
            });
        });
    }

    [Fact]
    public void Just_off_the_line_and_at_the_critical_point_the_stable_state_is_answered()
    {
        var (fluid, critical) = (Fluids.Hydrogen, Fluids.Hydrogen.CriticalPoint);
        double p = fluid.SaturationAt(25).Pressure;

        Assert.Equal(Phase.Liquid, fluid.AtPressureTemperature(p * (1 + 1e-9), 25).Phase);
        Assert.Equal(Phase.Gas, fluid.AtPressureTemperature(p * (1 - 1e-9), 25).Phase);
        Assert.Equal(StateStatus.Ok, fluid.TryAt(PT, critical.Pressure, critical.Temperature * (1 - 1e-10), out _));
    }

    /// <summary>Along an isotherm dg = dp/ρ, which the trapezoidal rule follows to 0.1 % over so short a way.</summary>
    [Theory]
    [InlineData(Phase.Liquid, 0.7)]
    [InlineData(Phase.Gas, 1.05)]
    public void A_metastable_phase_continues_the_stable_one(Phase phase, double ofVaporPressure)
    {
        var fluid = Fluids.Hydrogen.WithPhase(phase);
        var saturated = fluid.AtTemperatureQuality(25, phase == Phase.Liquid ? 0 : 1);
        double p = ofVaporPressure * saturated.Pressure;
        double[] inBatch = new double[1];

        var state = fluid.AtPressureTemperature(p, 25);
        fluid.Densities([p], [25], inBatch);

        double rise = (p - saturated.Pressure) * (1 / state.Density + 1 / saturated.Density) / 2;
        Assert.Equal(1, (state.GibbsEnergy - saturated.GibbsEnergy) / rise, 1e-3);
        Assert.True(state.GibbsEnergy > Fluids.Hydrogen.AtPressureTemperature(p, 25).GibbsEnergy);
        Assert.Equal((phase, state.Density), (state.Phase, inBatch[0]));
    }

    [Theory]
    [InlineData(Phase.Liquid, 1e5, 32.5)]
    [InlineData(Phase.Gas, 5e6, 20)]
    public void Beyond_its_spinodal_a_phase_is_refused(Phase phase, double p, double t) => Assert.Contains(
        "not even metastable", Assert.Throws<StateException>(() => Fluids.Hydrogen.WithPhase(phase).AtPressureTemperature(p, t)).Message);

    [Fact]
    public void Above_the_critical_temperature_the_name_changes_nothing() =>
        Assert.Equal(Fluids.Hydrogen.AtPressureTemperature(1e5, 50), Fluids.Hydrogen.WithPhase(Phase.Liquid).AtPressureTemperature(1e5, 50));

    [Fact]
    public void A_batch_refuses_what_is_no_number_in_either_input_of_any_pair()
    {
        var fluid = Fluids.Named("parahydrogen");
        State[] states = [fluid.AtTemperatureQuality(20, 0.5), fluid.AtPressureTemperature(1e6, 50)];
        double[] wrong = [double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        Assert.All(Enum.GetValues<InputPair>(), pair =>
        {
            var inputs = states.Select(state => pair.Of(state))
                .SelectMany(sound => wrong.SelectMany(x => new[] { (x, sound.Second), (sound.First, x) })).ToList();
            var statuses = new StateStatus[inputs.Count];

            fluid.At(pair, [.. inputs.Select(each => each.Item1)], [.. inputs.Select(each => each.Item2)], new() { Status = statuses });

            Assert.All(statuses, status => Assert.Equal(StateStatus.NotFinite, status));
        });
    }
}
