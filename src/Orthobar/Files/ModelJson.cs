using Orthobar.Correlations;

namespace Orthobar.Files;

/// <summary>Reads a coefficient file, and refuses whatever it does not know or that cannot be true.</summary>
internal static partial class ModelJson
{
    public const int FormatVersion = 1;

    private const string VersionMember = "formatVersion";

    /// <summary>In the order of <see cref="TemperatureScale"/>.</summary>
    private static readonly string[] ScaleNames = ["ITS-90", "IPTS-68", "IPTS-48", "NBS-55"];

    /// <summary>In the order of <see cref="CorrelatedProperty"/>. Asking the enum for its names would slow the first load.</summary>
    private static readonly string[] PropertyNames =
    [
        "vaporPressure", "liquidDensity", "vaporDensity", "meltingPressure", "dielectricConstant", "isothermPressure", "isochorePressure",
        "secondVirial", "density", "soundSpeed", "heatCapacity", "viscosity", "kinematicViscosity", "thermalConductivity", "surfaceTension",
    ];

    public static string NameOf(TemperatureScale scale) => ScaleNames[(int)scale];

    public static string NameOf(CorrelatedProperty property) => PropertyNames[(int)property];

    /// <summary>
    /// Reads all but the equation, which the caller knows how to read, and <see cref="TransportJson"/>.
    /// </summary>
    public static ModelFile Read(JsonField json, Func<JsonField, Equation> readEquation)
    {
        CheckVersion(json);
        json.Allow(
            "$schema", VersionMember, "fluid", "molarMass", "gasConstant", "temperatureScale", "referenceState", "range",
            "criticalPoint", "triplePoint", "equation", "ancillaries", "covariance", TransportJson.Member,
            DoubtJson.Member, "provenance");
        return new ModelFile
        {
            Substance = ReadSubstance(json["fluid"]),
            MolarMass = json.Optional("molarMass")?.Positive(),
            GasConstant = json["gasConstant"].Positive(),
            TemperatureScale = (TemperatureScale)IndexOf(json["temperatureScale"], ScaleNames, "temperature scale"),
            ReferenceState = json.Optional("referenceState")?.Text(),
            Range = ReadRange(json["range"]),
            Doubts = json.Optional(DoubtJson.Member)?.Items(DoubtJson.Read) ?? [],
            CriticalPoint = json.Optional("criticalPoint") is { } critical ? ReadFixedPoint(critical) : null,
            TriplePoint = json.Optional("triplePoint") is { } triple ? ReadFixedPoint(triple) : null,
            Equation = json.Optional("equation") is { } equation ? readEquation(equation) : null,
            Ancillaries = json.Optional("ancillaries")?.Items(ReadCorrelation) ?? [],
            Covariance = json.Optional("covariance") is { } covariance ? ReadCovariance(covariance) : null,
            Provenance = json.Optional("provenance") is { } provenance ? ReadProvenance(provenance) : new(),
        };
    }

    /// <summary>The correlation, once it is known to compile.</summary>
    public static Correlation Checked(string place, Correlation correlation)
    {
        correlation.Compile(place);
        return correlation;
    }

    private static void CheckVersion(JsonField json)
    {
        var field = json.Optional(VersionMember) ?? throw json.Error($"this is no coefficient file: '{VersionMember}' is missing");
        int version = field.Integer(1, int.MaxValue);
        if (version > FormatVersion)
            throw field.Error($"format version {version} is newer than this release of Orthobar, which reads version {FormatVersion}; update Orthobar");
    }

    private static int IndexOf(JsonField json, string[] names, string what) =>
        Array.IndexOf(names, json.Text()) is >= 0 and var index
            ? index
            : throw json.Error($"unknown {what} '{json.Text()}'; known are {string.Join(", ", names)}");

    private static Substance ReadSubstance(JsonField json)
    {
        json.Allow("name", "formula", "inchi", "inchiKey", "cas");
        return new(json["name"].Text(), json.Optional("formula")?.Text(), json.Optional("inchiKey")?.Text(), json.Optional("cas")?.Text())
        {
            InChI = json.Optional("inchi")?.Text(),
        };
    }

    private static ValidRange ReadRange(JsonField json)
    {
        json.Allow("minTemperature", "maxTemperature", "maxPressure");
        return new(json["minTemperature"].Positive(), json["maxTemperature"].Positive(), json["maxPressure"].Number());
    }

    private static FixedPoint ReadFixedPoint(JsonField json)
    {
        json.Allow("temperature", "pressure", "density");
        return new(json["temperature"].Positive(), json.Optional("pressure")?.Positive(), json.Optional("density")?.Positive());
    }

    private static Correlation ReadCorrelation(JsonField json)
    {
        json.Allow("property", "form", "min", "max", "region", "constants", "coefficients", "exponents", "covariance");
        return Checked(json.Place, new Correlation
        {
            Property = (CorrelatedProperty)IndexOf(json["property"], PropertyNames, "property"),
            Form = json["form"].Text(),
            Min = json["min"].Number(),
            Max = json["max"].Number(),
            Region = json.Optional("region") is { } region ? ReadRegion(region) : null,
            Constants = json.Optional("constants")?.NamedNumbers() ?? [],
            Coefficients = json["coefficients"].Numbers(),
            Exponents = json.Optional("exponents")?.Numbers() ?? [],
            Covariance = json.Optional("covariance") is { } covariance ? ReadCovariance(covariance) : null,
        });
    }

    private static LiquidRegion ReadRegion(JsonField json) =>
        json.Items(corner => corner.Numbers(2)) is { Length: > 2 } corners && corners.All(corner => corner[0] > 0 && corner[1] > 0)
            ? new([.. corners.Select(corner => (corner[0], corner[1]))])
            : throw json.Error("expected three or more corners, each with a positive temperature and pressure");

    private static Covariance ReadCovariance(JsonField json)
    {
        json.Allow("parameters", "factor");
        string[] parameters = json["parameters"].Items(item => item.Text());
        if (new HashSet<string>(parameters).Count < parameters.Length)
            throw json["parameters"].Error("a parameter is listed twice");

        int? columns = null;
        double[][] factor = json["factor"].Items(row =>
        {
            double[] numbers = columns is { } count ? row.Numbers(count) : row.Numbers();
            columns = numbers.Length;
            return numbers;
        });
        return factor.Length == parameters.Length
            ? new(parameters, factor)
            : throw json["factor"].Error($"expected one row for each of the {parameters.Length} parameters, found {factor.Length}");
    }

    private static Provenance ReadProvenance(JsonField json)
    {
        json.Allow("citation", "generator", "recipe", "data", "priors", "notes");
        return new()
        {
            Citation = json.Optional("citation")?.Text(),
            Generator = json.Optional("generator")?.Text(),
            Recipe = json.Optional("recipe") is { } recipe ? string.Join('\n', recipe.Items(line => line.Text())) : null,
            Data = json.Optional("data")?.Items(ReadData) ?? [],
            Priors = json.Optional("priors")?.Items(ReadPrior) ?? [],
            Notes = json.Optional("notes")?.Items(note => note.Text()) ?? [],
        };
    }

    private static DataProvenance ReadData(JsonField json)
    {
        json.Allow("file", "sha256", "citation", "rows", "rowsSha256");
        return new(json["file"].Text(), json["sha256"].Text(), json.Optional("citation")?.Text())
        {
            Rows = json.Optional("rows")?.Integer(0, int.MaxValue),
            RowsSha256 = json.Optional("rowsSha256")?.Text(),
        };
    }

    private static PriorProvenance ReadPrior(JsonField json)
    {
        json.Allow("name", "sha256");
        return new(json["name"].Text(), json["sha256"].Text());
    }
}
