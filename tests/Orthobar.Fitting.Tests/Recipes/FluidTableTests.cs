using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Recipes;

namespace Orthobar.Fitting.Tests.Recipes;

public class FluidTableTests
{
    private const string Benzene = "InChI=1S/C6H6/c1-2-4-6-5-3-1/h1-6H/i1D,2D,3D,4D,5D,6D";

    // Handbook molar masses in g/mol.
    [Theory]
    [InlineData($"name = 'benzene-d6'|inchi = '{Benzene}'", 84.15)]
    [InlineData($"name = 'benzene'|formula = 'C6H6'|inchi = '{Benzene}'", 84.15)]
    [InlineData($"name = '{Benzene}'", 84.15)]
    [InlineData("name = 'tungsten hexafluoride'|formula = 'WF6'|inchi = 'InChI=1S/6FH.W/h6*1H;/q;;;;;;+6/p-6'", 297.83)]
    public void An_InChI_gives_the_molar_mass_and_the_structure(string fluid, double grams)
    {
        var options = Recipe.Parse($"format = 1|[fluid]|{fluid}|[surface]|[known]|boiling_point = '300 K'".Replace('|', '\n'), "fit.toml").Options;

        Assert.Equal(grams, 1000 * options.KnownMolarMass.Value, 0.005);
        Assert.True(new Molecule(options.Substance, options.KnownMolarMass.Value).HasStructure);
    }
}
