using CsCheck;
using Orthobar.Correlations;
using static Orthobar.InputPair;
using static Orthobar.StateStatus;
using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

public class RefusalTests
{
    [Theory]
    [InlineData(PressureTemperature, double.NaN, 20, NotFinite)]
    [InlineData(EnthalpyEntropy, 0, double.PositiveInfinity, NotFinite)]
    [InlineData(PressureTemperature, -1, 20, NotPositive)]
    [InlineData(TemperatureDensity, 20, 0, NotPositive)]
    [InlineData(DensityEnergy, -5, 100, NotPositive)]
    [InlineData(TemperatureQuality, 20, 1.01, QualityOutOfRange)]
    [InlineData(PressureTemperature, 1e3, 13, TemperatureTooLow)]
    [InlineData(PressureQuality, 1e3, 0, TemperatureTooLow)]
    [InlineData(PressureEnthalpy, 1e3, 0, TemperatureTooLow)]
    [InlineData(PressureTemperature, 1e5, 1501, TemperatureTooHigh)]
    [InlineData(PressureEnthalpy, 1e5, 1e6, TemperatureTooHigh)]
    [InlineData(DensityEnergy, 10, 1e6, TemperatureTooHigh)]
    [InlineData(PressureTemperature, 2e8, 300, PressureTooHigh)]
    [InlineData(TemperatureDensity, 300, 40_000, PressureTooHigh)]
    [InlineData(EnthalpyEntropy, 10_000, 40, PressureTooHigh)]
    [InlineData(PressureTemperature, 1e7, 15, Solid)]
    [InlineData(TemperatureDensity, 15, 42_000, Solid)]
    [InlineData(PressureEnthalpy, 1e7, -2000, Solid)]
    [InlineData(PressureDensity, 1e7, 45_000, Solid)]
    [InlineData(TemperatureQuality, 33, 0, AboveCriticalPoint)]
    [InlineData(PressureQuality, 1.3e6, 1, AboveCriticalPoint)]
    public void A_refusal_is_named_alike_in_every_form(InputPair pair, double first, double second, StateStatus expected)
    {
        var status = Hydrogen.TryAt(pair, first, second, out var state);
        var error = Assert.Throws<StateException>(() => Hydrogen.At(pair, first, second));
        var statuses = new StateStatus[1];
        Hydrogen.At(pair, [first], [second], new() { Status = statuses });

        Assert.Equal((expected, expected, expected), (status, error.Status, statuses[0]));
        Assert.True(double.IsNaN(state.Temperature) && double.IsNaN(state.Density) && double.IsNaN(state.Enthalpy));
        Assert.EndsWith(Hydrogen.Explain(expected), error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_message_names_the_fluid_the_inputs_and_the_limit() => Assert.Equal(
        "parahydrogen at p = 100000 Pa, T = 2000 K: out of range: hotter than the model's highest temperature of 1500 K",
        Assert.Throws<StateException>(() => Hydrogen.AtPressureTemperature(1e5, 2000)).Message);

    [SkippableTheory]
    [InlineData(Mbwr)]
    [InlineData(Leachman)]
    [InlineData(Propane)]
    public void A_hair_beyond_melting_is_solid_through_every_pair(string name)
    {
        var fluid = Named(name);
        var bold = fluid.WithExtrapolation();
        foreach (double temperature in new[] { 1.01 * fluid.MinTemperature, 1.2 * fluid.MinTemperature, 1.7 * fluid.MinTemperature })
        {
            double melting = fluid.Ancillaries.MeltingPressure.Value(temperature);
            var beyond = bold.AtPressureTemperature(melting * (1 + 1e-7), temperature);
            foreach (var pair in Enum.GetValues<InputPair>().Where(pair => !pair.HoldsQuality()))
            {
                var (first, second) = pair.Of(beyond);
                Assert.Equal((pair, Solid), (pair, fluid.TryAt(pair, first, second, out _)));
                AssertClose(beyond.Density, bold.At(pair, first, second).Density, Sweep.Tolerance);
            }
        }
    }

    [Theory]
    [InlineData(1e5, 2500)]
    [InlineData(2e8, 300)]
    [InlineData(10, 12)]
    public void Extrapolation_is_a_choice_that_leaves_the_original_as_it_was(double pressure, double temperature)
    {
        var bold = Hydrogen.WithExtrapolation();
        var state = bold.AtPressureTemperature(pressure, temperature);

        Assert.NotEqual(Ok, Hydrogen.TryAt(PressureTemperature, pressure, temperature, out _));
        foreach (var pair in Enum.GetValues<InputPair>().Where(pair => !pair.HoldsQuality()))
        {
            var (first, second) = pair.Of(state);
            AssertClose(temperature, bold.At(pair, first, second).Temperature, Sweep.Tolerance);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_input_gives_a_refusal_or_a_sound_state_that_has_it(bool extrapolate)
    {
        var fluid = extrapolate ? Hydrogen.WithExtrapolation() : Hydrogen;
        var number = Gen.OneOf(Gen.Double, Gen.Double[-1000, 5000], Gen.Double[0, 80], Gen.Double[0, 1], Gen.Double[-3, 9].Select(x => Math.Pow(10, x)));
        Gen.Select(Gen.Enum<InputPair>(), number, number).Check(
            (pair, first, second) =>
            {
                var status = fluid.TryAt(pair, first, second, out var state);
                var inBatch = new StateStatus[1];
                fluid.At(pair, [first], [second], new() { Status = inBatch, Cp = new double[1] });
                Assert.Equal(status, inBatch[0]);
                if (status != Ok)
                    return;

                var (firstBack, secondBack) = pair.Of(state);
                AssertClose(first, firstBack, Sweep.Tolerance, pair == EnthalpyEntropy ? 100 : 0);
                AssertClose(second, secondBack, Sweep.Tolerance, pair is TemperatureDensity or PressureDensity ? 0 : 100);
                Assert.True(state.Pressure > 0 && double.IsFinite(state.Entropy) && (state.Phase == Phase.TwoPhase || state.SoundSpeed > 0));
            },
            count: 5000);
    }

    [Fact]
    public void A_file_of_correlations_answers_on_the_saturation_curve_and_nowhere_else()
    {
        var file = Hydrogen.Definition with { Equation = null };
        var fluid = Fluid.From(file);
        var pressureOnly = Fluid.From(file with { Ancillaries = [.. file.Ancillaries.Where(c => c.Property == CorrelatedProperty.VaporPressure)] });

        // Roder and McCarty's Tables 7 and 9: 1 atm and 0.070791 g/cm³ at 20.277 K, the density to within the scatter of that table.
        Assert.Equal(20.277, pressureOnly.AtPressureQuality(101_325, 0).Temperature, 5e-4);
        Assert.Equal(70.791, fluid.AtTemperatureQuality(20.277, 0).MassDensity, 5e-3);
        Assert.True(double.IsNaN(pressureOnly.SaturationAt(20).LiquidDensity));
        Assert.Equal(NotCovered, fluid.TryAt(PressureTemperature, 1e5, 30, out _));
        Assert.Equal(AboveCriticalPoint, fluid.TryAt(PressureQuality, 2e6, 0, out _));
    }
}
