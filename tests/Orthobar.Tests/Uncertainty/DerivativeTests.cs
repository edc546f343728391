namespace Orthobar.Tests.Uncertainty;

/// <summary>Uncertainties by derivatives, against those from solving each state anew in every variation of the model.</summary>
public class DerivativeTests
{
    /// <summary>Either way errs by about its step, a thousandth of a standard deviation, times the curvature.</summary>
    private const double Agreement = 0.01;

    private static readonly UncertainFluid Datasheet = UncertainFluid.Load(
        Paths.Repository("fits/datasheet/model.json"), fluid => fluid.WithReferenceState(ReferenceState.Iir));

    private static readonly UncertainFluid OnOwnZeros = UncertainFluid.Load(Paths.Repository("fits/datasheet/model.json"));

    private static readonly UncertainFluid Hydrogen = UncertainFluid.Load("parahydrogen");

    public static TheoryData<InputPair> Pairs => [.. Enum.GetValues<InputPair>()];

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Every_property_is_as_uncertain_as_by_solving(InputPair pair)
    {
        var random = new Random(8);
        foreach (var (i, model) in new[] { Datasheet, Hydrogen, OnOwnZeros, Hydrogen, Datasheet, OnOwnZeros, Hydrogen, OnOwnZeros }.Index())
        {
            var (fluid, critical) = (model.Fluid, model.Fluid.CriticalPoint);
            double quality = pair.HoldsQuality() && i < 6 ? i % 2 : random.NextDouble();
            var start = pair.HoldsQuality() || (i >= 4 && pair != InputPair.PressureTemperature)
                ? fluid.AtTemperatureQuality(critical.Temperature * (0.55 + 0.35 * random.NextDouble()), quality)
                : fluid.AtPressureTemperature(critical.Pressure * Math.Pow(10, 2.5 * random.NextDouble() - 2), critical.Temperature * (0.55 + 0.9 * random.NextDouble()));
            var (first, second) = pair.Of(start);
            var state = model.At(pair, first, second);
            if (state.PhaseDoubt != PhaseDoubt.None)
                continue;

            foreach (var property in FluidProperty.All.Where(property => model.Knows(property, false) && property.IsOfferedBy(fluid)))
            {
                double expected = model.Uncertainty(each => property.Of(each, each.At(pair, first, second))), actual = state.UncertaintyOf(property);
                double rounding = 1e-6 * Math.Abs(property.Of(fluid, start));
                Assert.True(
                    expected.Equals(actual) || Math.Abs(actual - expected) <= Agreement * expected + rounding,
                    $"{property} of {start}: {actual}, not {expected}");
            }
        }
    }

    /// <summary>The bound that clears most states must never clear one that the vapor pressure's own uncertainty puts in doubt.</summary>
    [Fact]
    public void A_phase_is_in_doubt_just_within_two_uncertainties_of_the_vapor_pressure()
    {
        var random = new Random(9);
        for (int i = 0; i < 100; i++)
        {
            var model = i % 2 == 0 ? OnOwnZeros : Hydrogen;
            double t = model.Fluid.CriticalPoint.Temperature * (0.55 + 0.35 * random.NextDouble()), ofT = 0.05 * random.Next(2);
            var boiling = model.At(InputPair.TemperatureQuality, t, 1, firstUncertainty: ofT);
            double spread = boiling.Uncertainty(state => state.Pressure), p = boiling.Value.Pressure;
            PhaseDoubt Doubt(double pressure) => model.At(InputPair.PressureTemperature, pressure, t, secondUncertainty: ofT).PhaseDoubt;

            Assert.All([p + 1.9 * spread, p * Math.Exp(-1.9 * spread / p)], near => Assert.Equal(PhaseDoubt.NearSaturation, Doubt(near)));
            Assert.All([p + 2.1 * spread, p * Math.Exp(-2.1 * spread / p), 100 * spread + p], clear => Assert.Equal(PhaseDoubt.None, Doubt(clear)));
        }
    }

    [Fact]
    public void What_nothing_vouches_for_is_no_zero()
    {
        var published = UncertainFluid.Load("parahydrogen-1975");
        var density = FluidProperty.Named("rho");

        Assert.Throws<InvalidOperationException>(() => published.Uncertainty(fluid => fluid.AtPressureTemperature(1e5, 50).Density));
        Assert.Equal(double.NaN, published.At(InputPair.PressureTemperature, 1e5, 50).UncertaintyOf(density));
        Assert.Equal(double.NaN, Hydrogen.At(InputPair.PressureTemperature, 1e5, 20).UncertaintyOf(FluidProperty.Named("psat")));

        // An ideal gas's density is as uncertain, relatively, as its pressure.
        var thin = published.At(InputPair.PressureTemperature, 100, 300, firstUncertainty: 1);
        Assert.Equal(0.01, thin.UncertaintyOf(density, Basis.Mass) / thin.Value.MassDensity, 1e-6);
    }

    [Fact]
    public void A_function_that_a_variation_refuses_is_taken_the_other_way()
    {
        double critical = Hydrogen.Fluid.CriticalPoint.Temperature;
        double NoHigher(Fluid fluid) =>
            fluid.CriticalPoint.Temperature > critical + 1e-9 ? fluid.AtTemperatureQuality(2 * critical, 0).Temperature : fluid.CriticalPoint.Temperature;

        double uncertainty = Hydrogen.Uncertainty(NoHigher);

        Assert.Equal(1, uncertainty / Hydrogen.CriticalPointUncertainty.Temperature, Agreement);
    }
}
