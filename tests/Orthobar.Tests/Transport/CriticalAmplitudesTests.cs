using System.Text.Json.Nodes;
using Orthobar.Files;
using Orthobar.Transport;

namespace Orthobar.Tests.Transport;

public class CriticalAmplitudesTests
{
    /// <summary>
    /// From the reference correlations of Vassiliou (2015), Assael (2012, 2013) and Mylona (2014), as CoolProp's files
    /// give them. Γ is printed to two digits and ξ₀ to three, and the authors' acentric factors differ a little.
    /// </summary>
    [Theory]
    [InlineData(469.7, 3.3675e6, 3215.6, 0.251, 0.058, 0.227)] // pentane
    [InlineData(460.35, 3.378e6, 3271, 0.2274, 0.058, 0.227)] // isopentane
    [InlineData(507.82, 3.0441e6, 2706, 0.300, 0.05803, 0.2364)] // hexane
    [InlineData(540.13, 2.736e6, 2315.3, 0.349, 0.0586, 0.245)] // heptane
    [InlineData(562.02, 4.894e6, 3902, 0.2108, 0.0569, 0.216)] // benzene
    [InlineData(630.259, 3.7375e6, 2684.5, 0.312, 0.058, 0.236)] // o-xylene
    public void Corresponding_states_give_the_published_amplitudes(
        double tc, double pc, double rhoc, double acentricFactor, double gamma, double nanometres)
    {
        var scales = new TransportScales(new(tc, pc, rhoc), 1, acentricFactor);

        var enhancement = new ScaledEquation(TransportProperty.ThermalConductivity, scales, new double[ScaledEquation.MostCoefficients]).Enhancement;

        Assert.Equal(gamma, enhancement.Susceptibility, 0.001);
        Assert.Equal(nanometres, 1e9 * enhancement.Length, 0.002);
    }

    [Fact]
    public void A_file_keeps_its_amplitudes()
    {
        var file = TransportEvaluatorTests.Sample;

        Assert.Equal(file.Transport.Conductivity.Enhancement, ModelFile.Parse(file.ToJson(), "copy").Transport.Conductivity.Enhancement);
    }

    /// <summary>The values are those that release 0.1 has for pentane.</summary>
    [Fact]
    public void A_file_that_states_none_keeps_those_that_it_was_fitted_with()
    {
        var json = JsonNode.Parse(TransportEvaluatorTests.Sample.ToJson());
        var conductivity = json["transport"]["conductivity"].AsObject();
        conductivity.Remove("amplitudes");
        conductivity["acentricFactor"] = 0.251;
        conductivity["reducing"]["density"] = 3215.6;

        var file = ModelFile.Parse(ModelFile.Parse(json.ToJsonString(), "released").ToJson(), "written again");

        Assert.Equal(0.0236, file.Transport.Conductivity.Enhancement.Susceptibility, 0.00005);
        Assert.Equal(0.109, 1e9 * file.Transport.Conductivity.Enhancement.Length, 0.0005);
    }
}
