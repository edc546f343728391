using Orthobar.Files;

namespace Orthobar.Tests;

public class EnthalpyLoopTests
{
    private const double Atmosphere = 101_325;

    private static readonly Fluid Hydrogen = Fluid.Load("parahydrogen-1975").WithOrthoFraction(0.05);

    /// <summary>The loops of Ding's Table 1, in atm and cal/(g K), where the book's own diagram leaves +0.03, +0.03 and −0.19 cal/g.</summary>
    [Theory]
    [InlineData(10, 50, 2.43, 3.43)]
    [InlineData(20, 60, 3.13, 4.13)]
    [InlineData(20, 50, 3.03, 3.73)]
    [InlineData(1, 40, 2.5, 9)]
    public void A_Helmholtz_equation_closes_and_the_area_is_what_its_enthalpies_say(double p1, double p2, double s1, double s2)
    {
        double perMole = 4184 * Hydrogen.MolarMass;
        double H(double p, double s) => Hydrogen.AtPressureEntropy(p * Atmosphere, s * perMole).Enthalpy;
        var loop = EnthalpyLoop.Around(Hydrogen, (p1 * Atmosphere, p2 * Atmosphere), (s1 * perMole, s2 * perMole));

        // The sides carry up to 2000 J/mol, and each is integrated to 1e-9.
        Assert.Equal(0, loop.Residual, 4e-6);
        Assert.Equal(H(p2, s2) - H(p2, s1) - H(p1, s2) + H(p1, s1), loop.Heat, 4e-6);
    }

    [Fact]
    public void A_gas_whose_entropy_disagrees_with_its_volume_misses_by_the_known_amount()
    {
        var loop = EnthalpyLoop.Around(new FaultyGas(), (1e5, 4e5), (0, 5));
        Assert.Equal(1 - 1 / FaultyGas.Fault, loop.Residual / loop.Heat, 1e-8);
    }

    [Fact]
    public void A_loop_that_leaves_the_model_is_refused() =>
        Assert.Throws<StateException>(() => EnthalpyLoop.Around(Hydrogen, (1e5, 1e6), (-50, 30)));

    /// <summary>pv = RT, but s has −1.01 R ln p: the heat of any loop is 1.01 times its work.</summary>
    private sealed class FaultyGas() : Fluid(new ModelFile { Substance = new("gas"), MolarMass = 0.004, GasConstant = 8.314, Range = new(100, 1000, 1e7) })
    {
        public const double Fault = 1.01;

        internal override StateStatus SinglePhase(double temperature, double density, out State state)
        {
            double r = GasConstant, p = density * r * temperature, s = 2.5 * r * Math.Log(temperature / 300) - Fault * r * Math.Log(p / 1e5);
            state = State.Of(temperature, density, p, 2.5 * r * temperature, s, 1.5 * r, r * temperature, density * r, MolarMass);
            return StateStatus.Ok;
        }
    }
}
