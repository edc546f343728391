using Orthobar.Solvers;
using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

/// <summary>The vector path is a second way to each state. These tie it to the bracketed searches, which every model has.</summary>
public class ShortcutTests
{
    /// <summary>What the sweep asks of a state that goes there and back.</summary>
    private const double Agreement = 1e-9;

    public static IEnumerable<object[]> Cases =>
        from model in new[] { "parahydrogen", Mbwr, MadeUp }
        from pair in Enum.GetValues<InputPair>()
        select new object[] { model, pair };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Nearly_all_of_a_mixed_block_is_settled_as_the_searches_would(string model, InputPair pair)
    {
        var fluid = Named(model);
        var random = new Random(3);
        var block = new Block(stackalloc double[Block.Storage], Block.Capacity);
        for (int i = 0; i < block.Count; i++)
            (block.First[i], block.Second[i]) = pair.Of(BesideOrInTheDome(fluid, pair, random));
        block.Settled.Clear();

        fluid.Solve(pair, block, withProperties: true);

        Assert.InRange(block.Settled.Count(true), 0.95 * block.Count, block.Count);
        for (int i = 0; i < block.Count; i++)
        {
            Assert.Equal(StateStatus.Ok, Flash.Solve(fluid, fluid.Domain, pair, block.First[i], block.Second[i], out var state));
            if (!block.Settled[i])
                continue;
            Assert.Equal(state.Phase, block.Phase[i]);
            AssertClose(state.Temperature, block.Temperature[i], Agreement);
            AssertClose(state.Density, block.Density[i], Agreement);
            AssertClose(state.Entropy, block.Entropy[i], Agreement, fluid.GasConstant);
            AssertClose(state.Response.Stiffness, block.StateAt(i, fluid.MolarMass).Response.Stiffness, Agreement);
        }
    }

    [Fact]
    public void A_wet_state_has_the_vapor_pressure_to_the_last_bit() => Assert.All(
        Enumerable.Range(0, 170).Select(i => 14 + 0.1 * i),
        t => Assert.Equal(Hydrogen.SaturationAt(t).Pressure, Hydrogen.AtTemperatureQuality(t, 0.3).Pressure));

    private static State BesideOrInTheDome(Fluid fluid, InputPair pair, Random random)
    {
        var (temperature, pressure, _) = fluid.CriticalPoint;
        bool wet = !Helmholtz.SinglePhaseShortcut.Takes(pair) || (pair != InputPair.PressureTemperature && random.Next(2) == 0);
        return wet
            ? fluid.AtTemperatureQuality(temperature * (0.6 + 0.37 * random.NextDouble()), random.NextDouble())
            : fluid.AtPressureTemperature(0.1 * pressure * Math.Pow(30, random.NextDouble()), temperature * (0.6 + 0.8 * random.NextDouble()));
    }
}
