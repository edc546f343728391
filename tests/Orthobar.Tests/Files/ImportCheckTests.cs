using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Orthobar.Files;
using Orthobar.Transport;

namespace Orthobar.Tests.Files;

/// <summary>An imported model keeps what its file holds or says what it left out, and meets the file's fixed points.</summary>
public class ImportCheckTests
{
    private const string Misses = "the equation misses the fixed points that its file states";

    private static readonly string Sound = File.ReadAllText(Fixture("with-tension.FLD"));

    [Fact]
    public void An_equation_that_lacks_its_last_term_is_doubted_in_every_copy()
    {
        var file = ModelFile.Load(Fixture("last-term-missing.FLD"));

        Assert.Matches($"^{Misses}.*critical point is 340.9.* not 339.18 K", Assert.Single(file.Doubts).Text);
        Assert.Equal(file.Doubts, Fluid.Parse(file.ToJson()).Doubts);
    }

    [Fact]
    public void Any_term_that_is_lost_shows()
    {
        var terms = Regex.Matches(Sound[..Sound.IndexOf("#AUX", StringComparison.Ordinal)], @"(?m)^  \S+");

        Assert.Equal(20, terms.Count);
        Assert.All(terms, term => Assert.StartsWith(
            Misses, Assert.Single(Fluid.Parse(Sound.Remove(term.Index, term.Length).Insert(term.Index, "0")).Doubts).Text));
    }

    [Theory]
    [InlineData("2.0158799999999997 ", "2.1058799999999997 ", "the molar mass is 0.0020159 kg/mol, not 0.0021059")]
    [InlineData("20.268534960505477                     !Normal boiling point t", "20.368 !", "the normal boiling point is 20.269 K, not 20.368")]
    [InlineData("38.20199221743563", "38.5", "the triple-point density is 38202 mol/m3, not 38500")]
    [InlineData("7.017354436254066", "7.71", "the triple-point pressure is 7017.4 Pa, not 7710")]
    public void A_miss_is_named_with_both_values(string sound, string faulty, string words) =>
        Assert.EndsWith($": {words}", Assert.Single(Fluid.Parse(new Regex(sound).Replace(Sound, faulty, 1)).Doubts).Text);

    [SkippableFact]
    public void No_published_file_is_doubted()
    {
        ReferenceLibrary.CheckAll((_, text) => Assert.Empty(Fluid.Parse(text).Doubts));
        Assert.All(
            ["DimethylEther.json", "ParaHydrogen.json", "R123.json", "n-Propane.json", "NEWR1234YF.FLD", "R152A.FLD"],
            name => Assert.Empty(Fluid.Load(Paths.Shared($"data/interchange/{name}")).Doubts));
    }

    [SkippableFact]
    public void A_CoolProp_file_that_has_lost_its_first_term_is_doubted() => ReferenceLibrary.CheckAll((_, text) =>
    {
        var json = JsonNode.Parse(text);
        var terms = json["EOS"][0]["alphar"][0];
        terms["n"][terms["d"].AsArray().Select(d => (double)d).ToList().FindIndex(d => d > 0)] = 0;

        Assert.NotEmpty(Fluid.Parse(json.ToJsonString()).Doubts);
    });

    [SkippableFact]
    public void So_is_one_that_has_lost_a_term_of_its_ideal_gas()
    {
        var json = JsonNode.Parse(ReferenceLibrary.PureFluids["n-Propane"]);
        json["EOS"][0]["alpha0"].AsArray().Single(part => (string)part["type"] == "IdealGasHelmholtzPlanckEinstein")["n"][0] = 0;

        Assert.Contains("the enthalpy", Assert.Single(Fluid.Parse(json.ToJsonString()).Doubts).Text);
    }

    [Fact]
    public void A_blend_is_refused_by_its_bubble_pressure_or_by_its_name()
    {
        var byContents = Assert.Throws<InputException>(() => Fluid.Parse(File.ReadAllText(Fixture("blend.PPF"))));
        var byName = Assert.Throws<InputException>(() => ModelFile.Parse(Sound, "R410A.ppf"));

        Assert.Equal("model text, line 126", byContents.Place);
        Assert.All([byContents, byName], refusal => Assert.EndsWith("pseudo-pure mixtures are not supported", refusal.Cause));
    }

    /// <summary>0.0053 (1 − 20/32.938)^1.06.</summary>
    [Fact]
    public void A_surface_tension_is_read_and_kept()
    {
        var fluid = Fluid.Parse(Sound);

        Assert.Equal(0.001968, fluid.SurfaceTension(20).Value, 5e-7);
        Assert.Equal(fluid.SurfaceTension(20), Fluid.Parse(fluid.Definition.ToJson()).SurfaceTension(20));
        Assert.Equal((0, 0), (fluid.LeftOut.Count, fluid.Doubts.Count));
    }

    [Theory]
    [InlineData("#STN\nST2", "the surface tension")]
    [InlineData("#ETA\nVS7", "the viscosity")]
    [InlineData("#TCX\nTC1", "the thermal conductivity")]
    [InlineData("@TRN\nECS", "the viscosity or thermal conductivity by corresponding states")]
    [InlineData("#DE\nDE3", "the dielectric constant")]
    [InlineData("#SBL\nSB3", "the sublimation line")]
    [InlineData("#NEW\nNW1", "the section #NEW")]
    public void A_model_that_is_not_read_is_said_to_be_left_out(string section, string what) => Assert.Equal(
        $"{what} was left out: model text, line 171: Orthobar does not read the model '{section[^3..]}'",
        Assert.Single(Fluid.Parse(Sound.Replace("#STN\nST1", section)).LeftOut));

    [SkippableFact]
    public void A_REFPROP_file_keeps_its_structure()
    {
        var substance = ModelFile.Load(Paths.Shared("data/interchange/R152A.FLD")).Substance;

        Assert.Equal(("C2H4F2", "InChI=1S/C2H4F2/c1-2(3)4/h2H,1H3"), (substance.Formula, substance.InChI));
    }

    /// <summary>Assael's correlation (2013) has 0.1200 W/(m K) at 25 °C, where its critical enhancement is nil.</summary>
    [SkippableFact]
    public void A_conductivity_that_only_lacks_a_viscosity_waits_for_one()
    {
        var file = ModelFile.Parse(ModelFile.Parse(ReferenceLibrary.PureFluids["n-Hexane"], "hexane").ToJson(), "copy");
        var scales = new TransportScales(new(507.82, 3.0441e6, 2706), 1, 0.3);
        var viscosity = new ScaledEquation(TransportProperty.Viscosity, scales, new double[ScalingBasis.Count]);

        var completed = Fluid.From(file with { Transport = file.Transport.With(viscosity) });

        var liquid = completed.AtPressureTemperature(1e5, 298.15);
        Assert.Null(Fluid.From(file).ThermalConductivity(liquid));
        Assert.Contains("needs a viscosity", Assert.Single(file.LeftOut));
        Assert.Equal(0.1200, completed.ThermalConductivity(liquid).Value, 5e-5);
        Assert.Empty(completed.LeftOut);
    }

    private static string Fixture(string name) => Paths.Repository($"tests/Orthobar.Tests/Files/Fixtures/{name}");
}
