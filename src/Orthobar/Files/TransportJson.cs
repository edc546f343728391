using System.Text.Json;
using Orthobar.Transport;

namespace Orthobar.Files;

/// <summary>Reads an equation in one of CoolProp's forms, given the viscosity that has been read, if any.</summary>
internal delegate TransportEquation ImportedReader(
    TransportProperty property, JsonField json, CriticalPoint reducing, double molarMass, TransportEquation? viscosity);

/// <summary>The <c>transport</c> member of a coefficient file.</summary>
internal static class TransportJson
{
    public const string Member = "transport";

    private const string Scaled = "scaled", Imported = "coolprop";

    /// <summary>A coefficient is the logarithm of a factor, so one of this size is no fluid's.</summary>
    private const double LargestCoefficient = 100;

    /// <summary>Between these, every correlation with the acentric factor stays positive.</summary>
    public const double LeastAcentricFactor = -0.5, GreatestAcentricFactor = 3;

    /// <summary>In the order of <see cref="TransportProperty"/>.</summary>
    private static readonly string[] Names = ["viscosity", "conductivity", "surfaceTension"];

    /// <summary>The file with the transport equations that its text has.</summary>
    public static ModelFile Into(ModelFile file, JsonField root, ImportedReader readImported) =>
        root.Optional(Member) is { } json ? file with { Transport = Read(json, file, readImported) } : file;

    private static TransportSet Read(JsonField json, ModelFile file, ImportedReader readImported)
    {
        json.Allow(Names);
        if (file is not { Equation: not null, MolarMass: { } molarMass })
            throw json.Error("transport equations need an equation of state and a molar mass");

        var set = TransportSet.None;
        for (int i = 0; i < Names.Length; i++)
        {
            if (json.Optional(Names[i]) is not { } member)
                continue;
            var property = (TransportProperty)i;
            var viscosity = (set.Viscosity as ScaledEquation)?.Published ?? set.Viscosity;
            var published = member.Optional("published") is { } corrected
                ? (ImportedEquation)ReadImported(property, corrected, molarMass, viscosity, readImported)
                : null;
            var equation = member["form"].Text() switch
            {
                Scaled => ReadScaled(property, member, file.Covariance?.Factor is [var row, ..] ? row.Length : 0, published),
                Imported => ReadImported(property, member, molarMass, viscosity, readImported),
                var other => throw member["form"].Error($"unknown form '{other}'; known are {Scaled}, {Imported}"),
            };
            set = set.With(equation with { IsEstimate = member.Optional("estimate")?.Boolean() ?? false });
        }

        return set is { Conductivity.Enhancement: not null, Viscosity: null }
            ? throw json.Error("the conductivity's critical enhancement needs a viscosity")
            : set;
    }

    public static void Write(Utf8JsonWriter writer, TransportSet set)
    {
        TransportEquation[] equations = [.. set.All.Append(set.WaitingConductivity).OfType<TransportEquation>()];
        if (equations.Length == 0)
            return;

        writer.WriteStartObject(Member);
        foreach (var equation in equations)
        {
            writer.WriteStartObject(Names[(int)equation.Property]);
            writer.WriteString("form", equation is ScaledEquation ? Scaled : Imported);
            writer.WriteBoolean("estimate", equation.IsEstimate);
            if (equation is ScaledEquation scaled)
                WriteScaled(writer, scaled);
            if (equation is ImportedEquation imported)
                WriteImported(writer, imported);

            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }

    public static void WriteVerbatim(Utf8JsonWriter writer, string name, ImportedEquation equation)
    {
        using var document = JsonDocument.Parse(equation.Json);
        writer.WritePropertyName(name);
        document.WriteTo(writer);
    }

    private static TransportEquation ReadImported(
        TransportProperty property, JsonField json, double molarMass, TransportEquation? viscosity, ImportedReader read)
    {
        json.Allow("form", "estimate", "reducing", "model");
        return read(property, json["model"], ReadPoint(json["reducing"]), molarMass, viscosity);
    }

    private static ScaledEquation ReadScaled(TransportProperty property, JsonField json, int equationColumns, ImportedEquation? published)
    {
        json.Allow(
            "form", "estimate", "reducing", "entropy", "acentricFactor", "amplitudes", "coefficients", "factor", "withEquation", "published");
        var scales = new TransportScales(
            ReadPoint(json["reducing"]),
            json["entropy"].Positive(),
            json["acentricFactor"].Number(LeastAcentricFactor, GreatestAcentricFactor));
        if (property == TransportProperty.ThermalConductivity)
            scales = scales with { Amplitudes = json.Optional("amplitudes") is { } stated ? ReadAmplitudes(stated) : Unstated(scales) };

        int count = ScaledEquation.CountOf(property);
        return new ScaledEquation(property, scales, Bounded(json["coefficients"], count), published)
        {
            Factor = Rows("factor", count),
            WithEquation = Rows("withEquation", equationColumns),
        };

        double[][] Rows(string name, int columns)
        {
            double[][] rows = json.Optional(name)?.Items(row => Bounded(row, columns)) ?? [];
            return rows.Length == 0 || rows.Length == count
                ? rows
                : throw json[name].Error($"expected one row for each of the {count} coefficients, found {rows.Length}");
        }
    }

    private static CriticalAmplitudes ReadAmplitudes(JsonField json)
    {
        json.Allow("susceptibility", "length");
        return new(json["susceptibility"].Positive(), json["length"].Positive());
    }

    private static CriticalAmplitudes Unstated(TransportScales scales) => CriticalAmplitudes.Unstated(scales.Critical, scales.AcentricFactor);

    private static double[] Bounded(JsonField json, int count)
    {
        json.Numbers(count);
        return json.Items(item => item.Number(-LargestCoefficient, LargestCoefficient));
    }

    private static CriticalPoint ReadPoint(JsonField json)
    {
        json.Allow("temperature", "pressure", "density");
        return new(json["temperature"].Positive(), json["pressure"].Positive(), json["density"].Positive());
    }

    private static void WriteScaled(Utf8JsonWriter writer, ScaledEquation equation)
    {
        WritePoint(writer, equation.Scales.Critical);
        writer.WriteNumber("entropy", equation.Scales.Entropy);
        writer.WriteNumber("acentricFactor", equation.Scales.AcentricFactor);
        if (equation.Enhancement is not null && equation.Scales.Amplitudes != Unstated(equation.Scales))
        {
            writer.WriteStartObject("amplitudes");
            writer.WriteNumber("susceptibility", equation.Scales.Amplitudes.Susceptibility);
            writer.WriteNumber("length", equation.Scales.Amplitudes.Length);
            writer.WriteEndObject();
        }

        writer.WriteNumbers("coefficients", equation.Coefficients);
        WriteRows(writer, "factor", equation.Factor);
        WriteRows(writer, "withEquation", equation.WithEquation);
        if (equation.Published is { } published)
        {
            writer.WriteStartObject("published");
            WriteImported(writer, published);
            writer.WriteEndObject();
        }
    }

    private static void WriteImported(Utf8JsonWriter writer, ImportedEquation equation)
    {
        WritePoint(writer, equation.Reducing);
        WriteVerbatim(writer, "model", equation);
    }

    private static void WriteRows(Utf8JsonWriter writer, string name, IReadOnlyList<double[]> rows)
    {
        if (rows.Count == 0)
            return;

        writer.WriteStartArray(name);
        foreach (double[] row in rows)
            writer.WriteNumbers(row);
        writer.WriteEndArray();
    }

    private static void WritePoint(Utf8JsonWriter writer, CriticalPoint point)
    {
        writer.WriteStartObject("reducing");
        writer.WriteNumber("temperature", point.Temperature);
        writer.WriteNumber("pressure", point.Pressure);
        writer.WriteNumber("density", point.Density);
        writer.WriteEndObject();
    }
}
