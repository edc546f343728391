using MathNet.Numerics.Distributions;
using Orthobar.Files;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Transport;
using Orthobar.Training;

namespace Orthobar.Fitting.Tests.Priors;

public sealed class PriorTests
{
    private const string Ethanol = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3", Ether = "InChI=1S/C2H6O/c1-3-2/h1-2H3";

    [Theory]
    [InlineData(Ethanol, 0, 1, 0, 1)]
    [InlineData(Ether, 0, 0, 0, 2)]
    [InlineData("InChI=1S/H2O/h1H2", 0, 1, 0, 0)]
    [InlineData("InChI=1S/C6H12/c1-2-4-6-5-3-1/h1-6H2", 1, 0, 0, 0)] // cyclohexane
    [InlineData("InChI=1S/C10H8/c1-2-6-10-8-4-3-7-9(10)5-1/h1-8H", 2, 0, 0, 0)] // naphthalene
    [InlineData("InChI=1S/C2H4O2/c1-2(3)4/h1H3,(H,3,4)", 0, 1, 0, 1)] // acetic acid
    [InlineData("InChI=1S/C6H7N/c7-6-4-2-1-3-5-6/h1-5H,7H2", 1, 0, 1, 0)] // aniline
    [InlineData("InChI=1S/C2H6O2/c3-1-2-4/h3-4H,1-2H2", 0, 2, 0, 0)] // ethylene glycol
    [InlineData("InChI=1S/6FH.W/h6*1H;/q;;;;;;+6/p-6", 0, 0, 0, 0)] // tungsten hexafluoride
    [InlineData("InChI=1S/2C5H5.Fe/c2*1-2-4-5-3-1;/h2*1-5H;", 2, 0, 0, 0)] // ferrocene
    public void An_InChI_gives_rings_and_groups(string inChI, int rings, int hydroxyls, int amines, int methyls) =>
        Assert.Equal(new Structure(rings, hydroxyls, amines, methyls), Structure.Parse(inChI));

    [Fact]
    public void Damaged_layers_give_no_structure() => Assert.Null(Structure.Parse("InChI=1S/C2H6O/c1-2-4/h3H"));

    [Fact]
    public void The_prior_knows_the_structure_but_not_the_name()
    {
        static double[] Mean(string name, string inChI) =>
            FluidPrior.Shipped.OfResidual(new Molecule(new Substance(name, "C2H6O") { InChI = inChI }, 0.04607)).Mean;

        Assert.Equal(Mean("ethanol", Ethanol), Mean("dimethyl ether", Ethanol));

        // The last but one is ln Tc: ethanol's is 515 K, and its isomer's 400 K.
        Assert.True(Mean("ethanol", Ethanol)[^2] > Mean("ethanol", Ether)[^2]);
    }

    [Fact]
    public void A_prior_reads_back_with_every_digit_and_lists_its_fluids()
    {
        var population = FluidPrior.Shipped.File.Population("residual");

        var copy = new PriorFile("copy", PopulationLearner.ToJson(["Argon.json", "1-decanol"], [("part", population)]));

        Assert.Equal(population.Triangle, copy.Population("part").Triangle);
        Assert.Equal(["Argon", "1-decanol"], copy.Fluids);
        Assert.All([FluidPrior.Shipped.File, TransportPrior.Shipped.File], file => Assert.Contains("n-Hexane", file.Fluids));
    }

    [Fact]
    public void A_population_finds_slopes_and_scatter_and_does_not_take_noise_for_variation()
    {
        // Two unknowns that vary alike. The first is seen exactly, and the second through noise as large as its scatter.
        const double Scatter = 0.2;
        var random = new Random(1);
        Specimen Draw()
        {
            double size = Normal.Sample(random, 0, 1);
            var seen = new QrAccumulator(2);
            seen.Add([1, 0], Normal.Sample(random, 3 + 0.5 * size, Scatter), 1e4);
            seen.Add([0, 1], Normal.Sample(random, -size, Math.Sqrt(2) * Scatter), 1 / Scatter);
            return new Specimen([1, size], seen.Factor());
        }

        var population = PopulationLearner.Learn([.. Enumerable.Range(0, 400).Select(_ => Draw())], least: 1e-6);
        var (mean, variations) = population.Predict([1, 2], widening: 1);

        // Three standard errors of 400 specimens. Student's weights take a further tenth off a normal scatter.
        Assert.Equal(4, mean[0], 0.07);
        Assert.Equal(-2, mean[1], 0.1);
        Assert.All([0, 1], j => Assert.InRange(Vectors.Norm([.. variations.Select(each => each[j])]) / Scatter, 0.7, 1.15));
    }
}
