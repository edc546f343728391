using CsCheck;
using Orthobar.Files;

namespace Orthobar.Tests;

/// <summary>The models whose published surfaces have steps, overlaps and unstable patches.</summary>
public class PiecedModelTests
{
    private static readonly Fluid Weber = Fluid.Load("parahydrogen-weber-1975"), Sodium = Fluid.Load("sodium");

    [Theory]
    [InlineData("parahydrogen-weber-1975", false, 500)]
    [InlineData("parahydrogen-weber-1975", true, 60)]
    [InlineData("sodium", false, 300)]
    public void Every_pair_gives_the_state_back_or_the_warmer_one_with_the_same_inputs(string name, bool normalHydrogen, int count)
    {
        var fluid = Fluid.Load(name);
        var sweep = Sweep.Run(normalHydrogen ? fluid.WithOrthoFraction(0.75) : fluid, count);

        Assert.True(sweep.FailureCount == 0, sweep.ToString());
        Assert.InRange(sweep.Twins, 1, sweep.Trips / 10);
    }

    [Fact]
    public void A_pressure_in_a_step_is_refused_and_one_in_an_overlap_gives_the_denser_state()
    {
        var outcomes = Gen.Select(Gen.OneOf<double>(7500, 40_000), Gen.Double[0, 1]).Cases(40).Select(drawn =>
        {
            var (join, part) = drawn;
            double t = join < 10_000 ? double.Lerp(35, 290, part) : double.Lerp(20, 50, part);
            double below = Weber.AtTemperatureDensity(t, Math.BitDecrement(join)).Pressure, above = Weber.AtTemperatureDensity(t, join).Pressure;
            var status = Weber.TryAt(InputPair.PressureTemperature, 0.5 * (below + above), t, out var state);

            Assert.Equal(above > below ? StateStatus.NoSolution : StateStatus.Ok, status);
            Assert.False(state.Density < join);
            return status;
        });

        Assert.Equal(2, outcomes.Distinct().Count());
        Assert.Contains("step between two of its regions", Weber.Explain(StateStatus.NoSolution));
    }

    [Fact]
    public void An_enthalpy_in_the_step_at_a_change_of_virial_formula_is_refused()
    {
        double[] joins = [55, 100];
        var steps = joins.Select(t => (Cold: Weber.AtPressureTemperature(2e6, t).Enthalpy, Warm: Weber.AtPressureTemperature(2e6, t + 1e-9).Enthalpy)).ToList();

        Assert.Contains(steps, step => step.Warm > step.Cold);
        Assert.All(steps, step => Assert.Equal(
            step.Warm > step.Cold ? StateStatus.NoSolution : StateStatus.Ok,
            Weber.TryAt(InputPair.PressureEnthalpy, 2e6, 0.5 * (step.Cold + step.Warm), out _)));
    }

    [Fact]
    public void Where_Webers_critical_isotherm_falls_the_state_is_refused()
    {
        Weber.SinglePhase(32.9761, 15_650, out var thinner);
        Weber.SinglePhase(32.9761, 15_700, out var denser);

        Assert.True(denser.Pressure < thinner.Pressure);
        Assert.Equal(StateStatus.Unstable, Weber.TryAt(InputPair.TemperatureDensity, 32.9761, 15_675, out _));
        Assert.Equal(StateStatus.Ok, Weber.TryAt(InputPair.TemperatureDensity, 32.976, 15_590, out _));
    }

    /// <summary>The loop goes around the critical point. A step of 0.4 % in density bounds its residual.</summary>
    [Fact]
    public void A_closed_loop_is_integrated_across_the_steps()
    {
        var loop = EnthalpyLoop.Around(Weber, (6e5, 2e6), (25, 50));

        Assert.Equal(0, loop.Residual / loop.Heat, 0.004);
    }

    [Fact]
    public void Sodium_gas_beside_the_dew_line_and_liquid_beside_the_bubble_line_come_back_as_themselves() => Gen.Double[500, 1600].Check(
        t =>
        {
            double vaporPressure = Sodium.SaturationAt(t).Pressure;
            State gas = Sodium.AtPressureTemperature(0.99 * vaporPressure, t), liquid = Sodium.AtPressureTemperature(1.01 * vaporPressure, t);

            Assert.Equal(1, Sodium.AtDensityEnergy(gas.Density, gas.InternalEnergy).Temperature / t, Sweep.Tolerance);
            Assert.Equal(1, Sodium.AtEnthalpyEntropy(liquid.Enthalpy, liquid.Entropy).Temperature / t, Sweep.Tolerance);
        },
        count: 30);

    [Theory]
    [InlineData("sodium", "2509.46", "1700")]
    [InlineData("parahydrogen-weber-1975", "\"maxTemperature\": 40,", "\"maxTemperature\": 30,")]
    public void An_unsound_file_is_refused_by_its_path(string name, string sound, string unsound)
    {
        using var folder = new TempFolder();
        string path = folder.Write("edited.json", ModelFile.Load(name).ToJson().Replace(sound, unsound));

        Assert.StartsWith(path, Assert.Throws<InputException>(() => Fluid.Load(path)).Message);
    }
}
