using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Orthobar.Correlations;
using Orthobar.Files;
using Orthobar.Terms;

namespace Orthobar.Tests.Files;

public class SchemaTests
{
    private static readonly string SchemaPath = Paths.Repository("schema/model-1.schema.json");
    private static readonly JsonSchema Schema = JsonSchema.FromFile(SchemaPath);

    public static TheoryData<string> ShippedFiles =>
    [
        .. Directory.GetFiles(Paths.Repository("src/Orthobar/Models"), "*.json")
            .Concat(Directory.GetDirectories(Paths.Repository("fits")).SelectMany(fit => Directory.GetFiles(fit, "model.json")))
            .Select(path => Path.GetRelativePath(Paths.Repository("."), path)),
    ];

    [Theory]
    [MemberData(nameof(ShippedFiles))]
    public void A_shipped_file_meets_the_schema_and_is_written_as_it_was_read(string path)
    {
        string text = File.ReadAllText(Paths.Repository(path));

        Assert.Empty(Faults(text));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(text), JsonNode.Parse(ModelFile.Parse(text, path).ToJson())));
    }

    [Fact]
    public void Every_member_that_the_writer_knows_is_in_the_schema() => Assert.Empty(Faults(SampleModel.File.ToJson()));

    [Fact]
    public void Doubts_and_the_InChI_meet_the_schema_and_are_read_as_they_were_written()
    {
        var boxed = new Doubt("in a box")
        {
            MinTemperature = 70,
            MaxTemperature = 80,
            MinPressure = 1e5,
            MaxPressure = 1e6,
            MinDensity = 1,
            MaxDensity = 3e4,
        };
        var file = SampleModel.File with
        {
            Substance = new("nitrogen") { InChI = "InChI=1S/N2/c1-2" },
            Doubts = [new("everywhere"), boxed],
        };

        var copy = ModelFile.Parse(file.ToJson(), "copy");

        Assert.Empty(Faults(file.ToJson()));
        Assert.Equal(file.Doubts, copy.Doubts);
        Assert.Equal(file.Substance, copy.Substance);
    }

    [Fact]
    public void Fitted_transport_equations_meet_the_schema()
    {
        string text = Transport.TransportEvaluatorTests.Sample.ToJson();

        Assert.Empty(Faults(text));
        Assert.NotEmpty(Faults(text.Replace("acentricFactor", "omega")));
    }

    [SkippableFact]
    public void Imported_transport_equations_meet_the_schema() =>
        Assert.Empty(Faults(ModelFile.Load(Paths.Shared("data/interchange/n-Propane.json")).ToJson()));

    [Fact]
    public void The_schema_has_every_term_family_with_its_limits()
    {
        var definitions = JsonNode.Parse(File.ReadAllText(SchemaPath))["$defs"];
        var terms = definitions["helmholtz"]["properties"]["residual"]["items"]["oneOf"].AsArray()
            .Select(choice => definitions[((string)choice["$ref"]).Split('/')[^1]]["properties"].AsObject())
            .ToDictionary(members => (string)members["type"]["const"], members => members.Skip(1).Select(Limits));

        Assert.Equal(TermFamilies.All.Select(family => family.Name), terms.Keys);
        foreach (var family in TermFamilies.All)
        {
            var expected = family.Parameters.Select(x => x with { Symbol = "", Min = x.Positive ? 0 : x.Min });
            Assert.Equal(expected, terms[family.Name]);
        }

        Assert.Empty(Faults(MadeUpFluid.File.ToJson()));

        static TermParameter Limits(KeyValuePair<string, JsonNode> member) => new(member.Key, "")
        {
            Min = (double?)(member.Value["minimum"] ?? member.Value["exclusiveMinimum"]) ?? double.NegativeInfinity,
            Max = (double?)member.Value["maximum"] ?? double.PositiveInfinity,
            Positive = member.Value["exclusiveMinimum"] is not null,
            Whole = (string)member.Value["type"] == "integer",
            Default = (double?)member.Value["default"],
        };
    }

    [Fact]
    public void The_schema_lists_every_ancillary_property_and_form()
    {
        var members = JsonNode.Parse(File.ReadAllText(SchemaPath))["$defs"]["ancillary"]["properties"];
        IEnumerable<string> Listed(string member) => members[member]["enum"].AsArray().Select(name => (string)name).Order();

        Assert.Equal(Enum.GetValues<CorrelatedProperty>().Select(ModelJson.NameOf).Order(), Listed("property"));
        Assert.All(Enum.GetValues<CorrelatedProperty>(), property => Assert.Equal($"{property}", ModelJson.NameOf(property), ignoreCase: true));
        var curves = typeof(Forms).GetFields().Select(field => (string)field.GetRawConstantValue());
        Assert.Equal(curves.Concat(Orthobar.Correlations.Formulas.FormulaTable.All.Select(each => each.Name)).Order(), Listed("form"));
    }

    [Theory]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2")]
    [InlineData("\"gaussian\"", "\"nonanalytic\"")]
    [InlineData("\"eta\"", "\"etta\"")]
    [InlineData("\"molarMass\": 0.028,", "")]
    [InlineData("\"t\": 0.25, \"d\": 1", "\"t\": 0.25, \"d\": 1.5")]
    [InlineData("\"wagner\"", "\"riedel\"")]
    public void The_schema_refuses_what_the_loader_refuses(string sound, string faulty) =>
        Assert.NotEmpty(Faults(SampleModel.File.ToJson().Replace(sound, faulty)));

    private static IEnumerable<string> Faults(string text)
    {
        using var document = JsonDocument.Parse(text);
        if (Schema.Evaluate(document.RootElement).IsValid)
            return [];

        var results = Schema.Evaluate(document.RootElement, new EvaluationOptions { OutputFormat = OutputFormat.List });
        return [.. results.Details.Where(detail => detail.Errors is not null)
            .Select(detail => $"{detail.InstanceLocation}: {detail.Errors.First().Value}")];
    }
}
