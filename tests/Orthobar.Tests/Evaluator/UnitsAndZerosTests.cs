using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

public class UnitsAndZerosTests
{
    [SkippableTheory]
    [InlineData(ReferenceState.Iir, InputPair.TemperatureQuality, 273.15, 200e3, 1e3)]
    [InlineData(ReferenceState.Ashrae, InputPair.TemperatureQuality, 233.15, 0, 0)]
    [InlineData(ReferenceState.NormalBoilingPoint, InputPair.PressureQuality, 101_325, 0, 0)]
    public void A_reference_state_has_its_defining_values(ReferenceState reference, InputPair pair, double at, double h, double s)
    {
        var liquid = Named(Propane).WithReferenceState(ReferenceState.Ashrae).WithReferenceState(reference).At(pair, at, 0);

        Assert.Equal(h, liquid.MassEnthalpy, 1e-6);
        Assert.Equal(s, liquid.MassEntropy, 1e-8);
    }

    [Fact]
    public void A_reference_state_that_the_fluid_lacks_is_refused() =>
        Assert.Equal(StateStatus.AboveCriticalPoint, Assert.Throws<StateException>(() => Hydrogen.WithReferenceState(ReferenceState.Iir)).Status);

    [Fact]
    public void Mass_units_and_chosen_zeros_hold_going_in_and_coming_out()
    {
        var fluid = Hydrogen.WithReferenceState(Hydrogen.AtPressureTemperature(1e6, 50), enthalpy: 7, entropy: 3);
        var state = fluid.AtPressureTemperature(1e6, 50);
        (InputPair Pair, double First, double Second)[] inputs =
        [
            (InputPair.TemperatureDensity, 50, state.MassDensity), (InputPair.PressureDensity, 1e6, state.MassDensity),
            (InputPair.PressureEnthalpy, 1e6, 7 / fluid.MolarMass), (InputPair.PressureEntropy, 1e6, 3 / fluid.MolarMass),
            (InputPair.DensityEnergy, state.MassDensity, state.MassInternalEnergy), (InputPair.EnthalpyEntropy, state.MassEnthalpy, state.MassEntropy),
        ];

        foreach (var (pair, first, second) in inputs)
        {
            double[] rho = [0], u = [0], h = [0], s = [0], cv = [0], cp = [0];
            fluid.At(pair, [first], [second], new() { Density = rho, InternalEnergy = u, Enthalpy = h, Entropy = s, Cv = cv, Cp = cp }, Basis.Mass);
            double[] expected = [state.MassDensity, state.MassInternalEnergy, 7 / fluid.MolarMass, 3 / fluid.MolarMass, state.MassCv, state.MassCp];

            Assert.All(expected.Zip([.. rho, .. u, .. h, .. s, .. cv, .. cp]), values => AssertClose(values.First, values.Second, 1e-10));
            AssertClose(50, fluid.At(pair, first, second, Basis.Mass).Temperature, 1e-12);
        }

        AssertClose(Hydrogen.Fugacity(Hydrogen.AtPressureTemperature(1e6, 50)), fluid.Fugacity(state), 1e-13);
        Assert.Equal(Hydrogen.AtPressureTemperature(1e6, 50), fluid.WithReferenceState(ReferenceState.Model).AtPressureTemperature(1e6, 50));
    }
}
