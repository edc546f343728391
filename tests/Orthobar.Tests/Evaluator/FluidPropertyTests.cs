using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

public class FluidPropertyTests
{
    private static readonly Fluid Datasheet = Fluid.Load(Paths.Repository("fits/datasheet/model.json"));

    /// <summary>The C library's codes of release 0.1, which never change.</summary>
    [Fact]
    public void The_first_properties_keep_their_places() => Assert.Equal(
        "T p rho u h s cv cp w q drho_dp_h drho_dh_p w_equilibrium viscosity conductivity kinematic_viscosity prandtl surface_tension",
        string.Join(' ', FluidProperty.All.Take(18)));

    [Theory]
    [InlineData("parahydrogen-1975", Basis.Molar, 1, false)]
    [InlineData("parahydrogen-1975", Basis.Molar, 1, true)]
    [InlineData("hydrogen-1948", Basis.Mass, 1, false)]
    [InlineData(null, Basis.Mass, 3, true)]
    public void A_batch_of_every_property_agrees_with_single_calls(string? model, Basis basis, int threads, bool onLanes)
    {
        var fluid = model is null ? Datasheet.WithReferenceState(ReferenceState.Iir) : Fluid.Load(model);
        var (critical, random, count) = (fluid.CriticalPoint, new Random(5), threads > 1 ? 2500 : 200);
        double[] t = [.. Enumerable.Range(0, count).Select(_ => critical.Temperature * (0.5 + random.NextDouble()))];
        double perMole = basis == Basis.Mass ? fluid.MolarMass : 1;
        double[] rho = [.. t.Select(_ => perMole * critical.Density * 2.5 * Math.Pow(random.NextDouble(), 2))];
        t[7] = -1;
        FluidProperty[] properties = [.. FluidProperty.All.Where(property => !(onLanes && property.NeedsSingleCall)).Reverse()];
        double[] results = new double[properties.Length * count];
        var statuses = new StateStatus[count];

        int refused = fluid.Evaluate(InputPair.TemperatureDensity, t, rho, properties, results, statuses, basis, threads);

        Assert.InRange(refused, 1, 2 * count / 3);
        for (int i = 0; i < count; i++)
        {
            Assert.Equal(fluid.TryAt(InputPair.TemperatureDensity, t[i], rho[i], out var state, basis), statuses[i]);
            foreach (var (k, property) in properties.Index())
            {
                // Lanes add the terms in another order, and many of these are differences that pass through zero.
                double expected = property.Of(fluid, state, basis), actual = results[k * count + i];
                Assert.True(expected.Equals(actual) || Math.Abs(actual / expected - 1) < 1e-7, $"{property} of {state}: {actual}, not {expected}");
                Assert.True(statuses[i] == StateStatus.Ok || double.IsNaN(actual));
            }
        }
    }

    /// <summary>Z = 1 and κT = 1/p, and αp = 1/T. At 1 Pa the second virial coefficient adds less than 1e-8.</summary>
    [Fact]
    public void A_thin_gas_is_ideal()
    {
        var gas = Hydrogen.AtPressureTemperature(1, 300);
        double Of(string name, Basis basis = Basis.Molar) => FluidProperty.Named(name).Of(Hydrogen, gas, basis);

        Assert.All([Of("Z"), Of("kappa_T"), 300 * Of("expansivity"), Of("fugacity")], value => Assert.Equal(1, value, 1e-7));
        Assert.Equal(1, Of("v", Basis.Mass) * Hydrogen.MolarMass / (Hydrogen.GasConstant * 300), 1e-7);
    }

    [Fact]
    public void A_wrong_name_or_length_is_refused_and_a_lack_is_told()
    {
        Assert.Contains("kappa_T", Assert.Throws<ArgumentException>(() => FluidProperty.Named("kappa")).Message);
        Assert.Throws<ArgumentException>(() => Hydrogen.Evaluate(InputPair.PressureTemperature, [1e5], [50], [FluidProperty.Named("Z")], new double[2]));
        Assert.Equal((false, true), (FluidProperty.Named("prandtl").IsOfferedBy(Hydrogen), FluidProperty.Named("prandtl").IsOfferedBy(Datasheet)));
    }
}
