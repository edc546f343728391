using System.Text;
using System.Text.RegularExpressions;
using Orthobar.Files;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Tests.Files;

public class FldReaderTests
{
    [SkippableFact]
    public void The_BWR_and_FEQ_blocks_of_R152a_agree()
    {
        var helmholtz = Fluid.Load(Paths.Shared("data/interchange/R152A.FLD"));
        var mbwr = Fluid.Parse(WithPrimary("R152A.FLD", "BWR"));

        Assert.True(Mbwr.Matches(((HelmholtzEquation)mbwr.Definition.Equation).Residual));
        Assert.False(Mbwr.Matches(((HelmholtzEquation)helmholtz.Definition.Equation).Residual));
        foreach (double t in new double[] { 160, 200, 250, 300, 350, 390, 450, 500 })
        {
            foreach (double p in new[] { 10, 1e4, 1e6, 5e6, 6e7 })
            {
                // The FEQ block was made from the BWR block in double precision; 1e-9 allows for the terms' cancellation.
                State a = helmholtz.AtPressureTemperature(p, t), b = mbwr.AtPressureTemperature(p, t);
                foreach (var property in new Func<State, double>[] { s => s.Density, s => s.Enthalpy, s => s.Entropy, s => s.Cp, s => s.SoundSpeed })
                    Assert.Equal(1, property(a) / property(b), 1e-9);
            }
        }
    }

    [SkippableTheory]
    [InlineData("R152A.FLD", 249.127, 0.06413, 18.061, -7.9505153063787706, 6.870086795465296, 2e-5)]
    [InlineData("NEWR1234YF.FLD", 243.692, 0.00041268, 13.836, -12.081525543189, 8.52896238365, 1e-8)]
    public void The_equation_returns_the_values_that_its_file_prints(
        string name, double boiling, double kilopascals, double molesPerLitre, double a1, double a2, double tolerance)
    {
        var fluid = Fluid.Load(Paths.Shared($"data/interchange/{name}"));

        // Each to its last printed digit.
        var triple = fluid.SaturationAt(fluid.MinTemperature);
        Assert.Equal(boiling, fluid.AtPressureQuality(101_325, 0).Temperature, 1e-3);
        Assert.Equal(1, triple.Pressure / 1000 / kilopascals, 2e-4);
        Assert.Equal(molesPerLitre, triple.LiquidDensity / 1000, 1e-3);

        // The PX0 block, which we do not read, has the constants that REFPROP finds for the IIR reference state.
        // R152a's was made with R = 8.314462618, a millionth below the equation's own.
        var ideal = ((HelmholtzEquation)fluid.Definition.Equation).Ideal;
        Assert.Equal(a1, ideal.Constant, tolerance);
        Assert.Equal(a2, ideal.Tau, tolerance);

        // Ancillaries are good to a fraction of a percent.
        var saturation = fluid.SaturationAt(280);
        Assert.Equal(1, fluid.Ancillaries.VaporPressure.Value(280) / saturation.Pressure, 2e-3);
        Assert.Equal(1, fluid.Ancillaries.LiquidDensity.Value(280) / saturation.LiquidDensity, 2e-3);
        Assert.Equal(1, fluid.Ancillaries.VaporDensity.Value(280) / saturation.VaporDensity, 5e-3);
    }

    [SkippableFact]
    public void A_second_equation_with_a_PH0_block_is_read()
    {
        State astina = Fluid.Parse(WithPrimary("R152A.FLD", "FE3")).AtPressureTemperature(1e5, 300);
        State outcalt = Fluid.Load(Paths.Shared("data/interchange/R152A.FLD")).AtPressureTemperature(1e5, 300);

        // Within the uncertainties that the file states: 0.1 % in density, 2 % in heat capacity.
        Assert.Equal(1, astina.Density / outcalt.Density, 1e-3);
        Assert.Equal(1, astina.Cp / outcalt.Cp, 2e-2);
    }

    [SkippableFact]
    public void A_term_that_cannot_be_evaluated_is_refused_with_its_line()
    {
        var error = Assert.Throws<InputException>(() => ModelFile.Parse(WithPrimary("R152A.FLD", "FE2"), "R152A.FLD"));

        Assert.Equal("R152A.FLD, line 260", error.Place);
        Assert.Contains("d must be a whole number", error.Cause);
    }

    /// <summary>Swaps the # and the @, as the files themselves advise.</summary>
    private static string WithPrimary(string name, string code) => Regex.Replace(
        File.ReadAllText(Paths.Shared($"data/interchange/{name}"), Encoding.Latin1).Replace("#EOS", "@EOS"), $@"@EOS(?=.*\n{code})", "#EOS");
}
