using CsCheck;

namespace Orthobar.Tests.Historical.Woolley;

public class SweepTests
{
    [Theory]
    [InlineData("hydrogen-1948", "own", 600)]
    [InlineData("deuterium-1948", "own", 100)]
    [InlineData("hydrogen-1948", "equilibrium", 200)]
    [InlineData("parahydrogen-1975", "normal", 200)]
    [InlineData("parahydrogen-1975", "equilibrium", 200)]
    public void States_go_there_and_back_through_every_pair(string name, string composition, int count)
    {
        var model = Fluid.Load(name);
        var fluid = composition switch { "own" => model, "normal" => model.WithOrthoFraction(0.75), _ => model.WithEquilibriumOrthoFraction() };
        var sweep = Sweep.Run(fluid, count);
        Assert.True(sweep.FailureCount == 0, sweep.ToString());
    }

    [Fact]
    public void So_do_states_on_the_edges_of_the_gas()
    {
        var gas = Fluid.Load("hydrogen-1948");
        var saturated = Gen.Double[14, 32.3].Select(t => gas.AtTemperatureQuality(t, 1));
        var nearCritical = Gen.Double[32.5, 34].Select(t => gas.AtTemperatureDensity(t, 200 * PrintedTable.Amagat));
        var coldest = Gen.Double[200, 500].Select(rho => gas.AtTemperatureDensity(34, rho * PrintedTable.Amagat));
        var densest = Gen.Double[34, 600].Select(t => gas.AtTemperatureDensity(t, 500 * PrintedTable.Amagat));
        Gen.OneOf(saturated, nearCritical, coldest, densest).Check(
            state =>
            {
                foreach (var pair in Enum.GetValues<InputPair>().Where(pair => !pair.HoldsQuality()))
                {
                    var (first, second) = pair.Of(state);
                    var back = gas.At(pair, first, second);
                    Assert.Equal(1, back.Temperature / state.Temperature, Sweep.Tolerance);
                    Assert.Equal(1, back.Density / state.Density, Sweep.Tolerance);
                }
            });
    }
}
