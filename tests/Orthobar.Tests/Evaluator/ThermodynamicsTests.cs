using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

/// <summary>Identities that any consistent equation must satisfy.</summary>
public class ThermodynamicsTests
{
    /// <summary>A central difference with this relative step errs by about 1e-8, from truncation and from rounding alike.</summary>
    private const double Step = 1e-5, DifferenceError = 1e-6;

    [SkippableTheory]
    [MemberData(nameof(All), MemberType = typeof(Fluids))]
    public void Analytic_derivatives_agree_with_numerical_ones(string name)
    {
        var fluid = Named(name);
        foreach (var state in Samples(fluid))
        {
            double t = state.Temperature, rho = state.Density, p = state.Pressure, h = state.Enthalpy, s = state.Entropy;
            Check(state.DpDrho, rho, x => fluid.AtTemperatureDensity(t, x).Pressure);
            Check(state.D2pDrho2, rho, x => fluid.AtTemperatureDensity(t, x).DpDrho);
            Check(state.DpDT, t, x => fluid.AtTemperatureDensity(x, rho).Pressure);
            Check(state.Cv, t, x => fluid.AtTemperatureDensity(x, rho).InternalEnergy);
            Check(-s, t, x => fluid.AtTemperatureDensity(x, rho).HelmholtzEnergy, fluid.GasConstant);
            Check(state.Cp, t, x => fluid.AtPressureTemperature(p, x).Enthalpy);
            Check(1 / rho, p, x => fluid.AtPressureTemperature(x, t).GibbsEnergy);
            Check(1 / (rho * fluid.GasConstant * t), p, x => Math.Log(fluid.Fugacity(fluid.AtPressureTemperature(x, t))));
            Check(-rho * state.Expansivity, t, x => fluid.AtPressureTemperature(p, x).Density);
            Check(rho * state.IsothermalCompressibility, p, x => fluid.AtPressureTemperature(x, t).Density);
            Check(rho * state.IsentropicCompressibility, p, x => fluid.AtPressureEntropy(x, s).Density);
            Check(1 / (state.SoundSpeed * state.SoundSpeed), p, x => fluid.AtPressureEntropy(x, s).MassDensity);
            Check(state.JouleThomson, p, x => fluid.AtPressureEnthalpy(x, h).Temperature, 1 / (rho * state.Cp));
            Check(state.SpecificHeatInput * rho, 1 / rho, v => fluid.AtPressureDensity(p, 1 / v).Enthalpy);
            Check(1 / (state.EnergyDerivative * rho), p, x => fluid.AtPressureDensity(x, rho).InternalEnergy);
        }

        static void Check(double analytic, double at, Func<double, double> function, double scale = 0) =>
            AssertClose(analytic, Slope(function, at), DifferenceError, scale);
    }

    [SkippableTheory]
    [MemberData(nameof(All), MemberType = typeof(Fluids))]
    public void Saturation_has_equal_pressure_and_Gibbs_energy_and_obeys_Clapeyron(string name)
    {
        var fluid = Named(name);
        var plain = new TermByTermFluid(fluid);
        double critical = fluid.CriticalPoint.Temperature;
        for (double distance = 0.999 * (critical - fluid.MinTemperature); distance > 1e-11; distance *= 0.7)
        {
            double t = critical - distance, rt = fluid.GasConstant * t;
            var saturation = fluid.SaturationAt(t);
            plain.SinglePhase(t, saturation.LiquidDensity, out var liquid);
            plain.SinglePhase(t, saturation.VaporDensity, out var vapor);

            // To rounding, by the plain terms: a dense liquid's Z is a sum of terms of up to 1e4.
            Assert.True(liquid.Density > vapor.Density);
            AssertClose(saturation.Pressure, vapor.Pressure, 1e-13);
            AssertClose(saturation.Pressure, liquid.Pressure, 1e-11, liquid.Density * rt);
            Assert.Equal(0, (liquid.GibbsEnergy - vapor.GibbsEnergy) / rt, 1e-11);
            if (distance > 10 * Step * t)
            {
                double clapeyron = (vapor.Enthalpy - liquid.Enthalpy) / (t * (1 / vapor.Density - 1 / liquid.Density));
                AssertClose(clapeyron, Slope(x => fluid.SaturationAt(x).Pressure, t), DifferenceError);
            }
        }
    }

    [SkippableTheory]
    [MemberData(nameof(All), MemberType = typeof(Fluids))]
    public void The_dome_closes_on_the_critical_point_as_a_square_root(string name)
    {
        var fluid = Named(name);
        var critical = fluid.CriticalPoint;
        var state = fluid.AtTemperatureDensity(critical.Temperature, critical.Density);
        double rt = fluid.GasConstant * critical.Temperature;

        Assert.Equal(0, state.DpDrho / rt, 1e-12);
        Assert.Equal(0, state.D2pDrho2 * critical.Density / rt, 1e-12);

        // A microkelvin away the next term of the series is below 1e-4 of the first.
        AssertClose(10, Gap(1e-6) / Gap(1e-8), 1e-3);

        double Gap(double distance) => fluid.SaturationAt(critical.Temperature - distance) is var s ? s.LiquidDensity - s.VaporDensity : 0;
    }

    [SkippableTheory]
    [MemberData(nameof(All), MemberType = typeof(Fluids))]
    public void The_dilute_gas_has_the_virial_coefficients_and_tends_to_the_ideal_one(string name)
    {
        var fluid = Named(name);
        double t = 1.1 * fluid.CriticalPoint.Temperature, rho = 1e-6 * fluid.CriticalPoint.Density, rt = fluid.GasConstant * t;
        var (b, c) = fluid.VirialCoefficients(t);
        State thin = fluid.AtTemperatureDensity(t, rho), thicker = fluid.AtTemperatureDensity(t, 2 * rho);

        // The next coefficient enters at a relative size of about δ.
        AssertClose(b, (thin.Pressure / (rho * rt) - 1) / rho, 1e-5);
        AssertClose(c, (thicker.D2pDrho2 - thin.D2pDrho2) / (6 * rt * rho), 1e-3);
        AssertClose(b * rho, Math.Log(fluid.Fugacity(thin) / thin.Pressure), 1e-5);
        AssertClose(thin.Cp, fluid.IdealGasAt(thin.Pressure, t).Cp, 1e-5);
    }

    [SkippableTheory]
    [MemberData(nameof(All), MemberType = typeof(Fluids))]
    public void The_kernel_and_its_tables_agree_with_plain_terms_and_bracketed_searches(string name)
    {
        var fluid = Named(name);
        var plain = new TermByTermFluid(fluid);
        foreach (var state in Samples(fluid))
        {
            var other = plain.AtPressureEntropy(state.Pressure, state.Entropy);
            AssertClose(other.Temperature, state.Temperature, 1e-11);
            AssertClose(other.Density, state.Density, 1e-11);
            AssertClose(other.Enthalpy, state.Enthalpy, 1e-11, fluid.GasConstant * state.Temperature);
            AssertClose(other.Cp, state.Cp, 1e-11);
            AssertClose(other.SoundSpeed, state.SoundSpeed, 1e-11);
            Assert.Equal(other.Phase, state.Phase);
        }
    }

    [Fact]
    public void A_density_inside_the_dome_gives_the_mixture_and_not_a_loop_of_the_equation()
    {
        // At 15 K the MBWR's isotherm rises again between the spinodals.
        var saturation = Hydrogen.SaturationAt(15);
        double[] rising =
            [.. Enumerable.Range(100, 150).Select(i => 100.0 * i).Where(rho => Hydrogen.SinglePhase(15, rho, out var s) == 0 && s.DpDrho > 0)];

        Assert.NotEmpty(rising);
        foreach (double density in rising)
        {
            var state = Hydrogen.AtTemperatureDensity(15, density);
            Assert.Equal((Phase.TwoPhase, saturation.Pressure), (state.Phase, state.Pressure));
            AssertClose(1 / density, (1 - state.Quality) / saturation.LiquidDensity + state.Quality / saturation.VaporDensity, 1e-14);
            Assert.True(double.IsNaN(state.Cp) && double.IsNaN(state.SoundSpeed));
        }
    }

    [Fact]
    public void An_imposed_branch_reaches_metastable_states_and_stops_at_the_spinodal()
    {
        var saturation = Hydrogen.SaturationAt(25);

        Assert.Equal(StateStatus.Ok, Hydrogen.OnBranch(0.9 * saturation.Pressure, 25, Branch.Liquid, out var liquid));
        Assert.Equal(StateStatus.Ok, Hydrogen.OnBranch(1.1 * saturation.Pressure, 25, Branch.Vapor, out var vapor));
        Assert.InRange(liquid.Density / saturation.LiquidDensity, 0.99, 1);
        Assert.InRange(vapor.Density / saturation.VaporDensity, 1.1, 1.2);
        Assert.Equal(StateStatus.Unstable, Hydrogen.OnBranch(5 * saturation.Pressure, 25, Branch.Vapor, out _));
        Assert.Equal(StateStatus.OnSaturationLine, Hydrogen.TryAt(InputPair.PressureTemperature, saturation.Pressure, 25, out _));
    }

    private static double Slope(Func<double, double> function, double at) => (function(at * (1 + Step)) - function(at * (1 - Step))) / (2 * Step * at);

    /// <summary>A vapor, two liquids, and two states above the critical temperature.</summary>
    private static IEnumerable<State> Samples(Fluid fluid) =>
        new[] { (0.1, 0.9), (3, 0.6), (1.5, 0.9), (0.5, 1.2), (4, 1.25) }
            .Select(reduced => fluid.AtPressureTemperature(
                reduced.Item1 * fluid.CriticalPoint.Pressure, reduced.Item2 * fluid.CriticalPoint.Temperature));
}
