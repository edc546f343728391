using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

/// <summary>The published MBWR against the tables of Roder and McCarty's report. Tolerances are half a printed digit unless they say otherwise.</summary>
public class Parahydrogen1975Tests
{
    private const double Atmosphere = 101_325, Calorie = 4.184, GramPerCubicCentimetre = 1e6 / 2.01594;

    [Theory]
    [InlineData(1, 20, 35.279160, -521.9, 15.84, 11.33, 19.11, 1111, Phase.Liquid)]
    [InlineData(1, 30, 0.420408, 602.5, 69.33, 12.57, 21.79, 447, Phase.Gas)]
    [InlineData(15, 34, 17.424046, 63.1, 34.59, 16.10, 301.40, 425, Phase.Supercritical)]
    [InlineData(70, 25, 36.713628, -289.9, 17.53, 12.30, 19.52, 1306, Phase.Liquid)]
    public void Returns_the_states_of_Appendix_B(double p, double t, double rho, double h, double s, double cv, double cp, double w, Phase phase)
    {
        var state = Hydrogen.AtPressureTemperature(p * Atmosphere, t);

        // The report's own iteration leaves its densities a unit of the last digit out.
        Assert.Equal(rho, state.Density / 1000, 1e-6);
        Assert.Equal(h, state.Enthalpy, 0.05);
        Assert.Equal(s, state.Entropy, 0.005);
        Assert.Equal(cv, state.Cv, 0.005);
        Assert.Equal(cp, state.Cp, 0.005);
        Assert.Equal(w, state.SoundSpeed, 0.5);
        Assert.Equal(phase, state.Phase);
    }

    [Fact]
    public void Has_the_critical_point_to_which_it_was_constrained()
    {
        var critical = Hydrogen.CriticalPoint;

        Assert.Equal(32.938, critical.Temperature, 5e-4);
        Assert.Equal(12.670, critical.Pressure / Atmosphere, 5e-4);
        Assert.Equal(15.556, critical.Density / 1000, 5e-4);
    }

    [Theory]
    [InlineData(20, 14.658, 99.357, 4.968)]
    [InlineData(50, 19.214, 248.581, 5.007)]
    [InlineData(100, 23.014, 526.837, 6.455)]
    [InlineData(150, 25.945, 890.605, 7.807)]
    [InlineData(300, 31.212, 2023.16, 7.152)]
    [InlineData(700, 37.165, 4831.65, 7.037)]
    [InlineData(1500, 42.720, 10697.20, 7.720)]
    public void Its_ideal_gas_follows_Woolleys_Table_4(double t, double s, double h, double cp)
    {
        var gas = Hydrogen.IdealGasAt(Atmosphere, t);

        // The table and the report's copy of it differ by up to two units of the last digit in cp.
        Assert.Equal(cp, gas.Cp / Calorie, 0.002);
        Assert.Equal(s, gas.Entropy / Calorie, 0.002);
        AssertClose(h, gas.Enthalpy / Calorie, 1e-4);
    }

    [Theory]
    [InlineData(16.0051, 0.2129)]
    [InlineData(25.0078, 3.2469)]
    [InlineData(32.9089, 12.6160)]
    public void The_vapor_pressure_equation_returns_Table_9_both_ways(double t, double p)
    {
        var curve = Hydrogen.Ancillaries.VaporPressure;

        // Half a digit of p, and what half a digit of T adds to it.
        Assert.Equal(p, curve.Value(t) / Atmosphere, 5e-5 * (1 + curve.Slope(t) / Atmosphere));
        AssertClose(t, curve.Inverse(curve.Value(t)), 1e-13);
        AssertClose((curve.Value(t + 1e-5) - curve.Value(t - 1e-5)) / 2e-5, curve.Slope(t), 1e-7);
    }

    [Theory]
    [InlineData(13.8030, 0.077026, 0.000126)]
    [InlineData(20.2770, 0.070791, 0.001339)]
    [InlineData(32.8300, 0.038028, 0.024883)]
    public void The_saturated_densities_return_Table_7(double t, double liquid, double vapor)
    {
        // The printed liquid densities scatter about eq 5 by up to five units of their last digit, with either sign.
        Assert.Equal(liquid, Hydrogen.Ancillaries.LiquidDensity.Value(t) / GramPerCubicCentimetre, 5e-6);
        Assert.Equal(vapor, Hydrogen.Ancillaries.VaporDensity.Value(t) / GramPerCubicCentimetre, 5e-7);
    }

    [Fact]
    public void The_melting_line_and_dielectric_constant_are_those_of_Appendix_A()
    {
        double melting = (0.0695 + (20 - 13.803) * (30.3312 * Math.Exp(-5.693 / 20) + 2 * 20 / 3.0)) * Atmosphere;
        double polarisation = 0.07 / (0.99575 - 0.09069 * 0.07 + 1.1227 * 0.07 * 0.07);

        AssertClose(melting, Hydrogen.Ancillaries.MeltingPressure.Value(20), 1e-12);
        AssertClose(20, Hydrogen.Ancillaries.MeltingPressure.Inverse(melting), 1e-12);
        AssertClose((1 + 2 * polarisation) / (1 - polarisation), Hydrogen.Ancillaries.DielectricConstant.Value(0.07 * GramPerCubicCentimetre), 1e-12);
        Assert.Equal(StateStatus.NotCovered, Assert.Throws<StateException>(() => Hydrogen.Ancillaries.VaporPressure.Value(40)).Status);
        Assert.False(Hydrogen.Ancillaries.MeltingPressure.TryInverse(-1, out _));
    }

    [Fact]
    public void The_23_K_isotherm_turns_over_near_1000_atm_and_nothing_beyond_is_answered()
    {
        // Section 6.3.
        var bold = Hydrogen.WithExtrapolation();
        var last = bold.AtPressureTemperature(950 * Atmosphere, 23);

        Assert.True(last.DpDrho > 0);
        Assert.Equal(StateStatus.Unstable, bold.TryAt(InputPair.PressureTemperature, 1050 * Atmosphere, 23, out _));

        // Past the maximum the pressure falls back through the valid range.
        for (double density = 55_000; density < 100_000; density += 50)
        {
            Assert.Equal(StateStatus.Solid, Hydrogen.TryAt(InputPair.TemperatureDensity, 23, density, out _));
            Assert.Equal(StateStatus.Unstable, bold.TryAt(InputPair.TemperatureDensity, 23, density, out _));
        }
    }
}
