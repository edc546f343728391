using System.Text.Json;
using Orthobar.Correlations;

namespace Orthobar.Files;

internal static partial class ModelJson
{
    public static void Write(Utf8JsonWriter writer, ModelFile file)
    {
        writer.WriteStartObject();
        writer.WriteNumber(VersionMember, FormatVersion);
        WriteSubstance(writer, file.Substance);
        writer.WriteOptional("molarMass", file.MolarMass);
        writer.WriteNumber("gasConstant", file.GasConstant);
        writer.WriteString("temperatureScale", NameOf(file.TemperatureScale));
        writer.WriteOptional("referenceState", file.ReferenceState);
        WriteRange(writer, file.Range);
        DoubtJson.Write(writer, file.Doubts);
        WriteFixedPoint(writer, "criticalPoint", file.CriticalPoint);
        WriteFixedPoint(writer, "triplePoint", file.TriplePoint);
        WriteEquation(writer, file.Equation);
        if (file.Ancillaries.Count > 0)
            writer.WriteObjects("ancillaries", file.Ancillaries, correlation => WriteCorrelation(writer, correlation));
        WriteCovariance(writer, file.Covariance);
        TransportJson.Write(writer, file.Transport);
        WriteProvenance(writer, file.Provenance);
        writer.WriteEndObject();
    }

    private static void WriteSubstance(Utf8JsonWriter writer, Substance substance)
    {
        writer.WriteStartObject("fluid");
        writer.WriteString("name", substance.Name);
        writer.WriteOptional("formula", substance.Formula);
        writer.WriteOptional("inchi", substance.InChI);
        writer.WriteOptional("inchiKey", substance.InChIKey);
        writer.WriteOptional("cas", substance.Cas);
        writer.WriteEndObject();
    }

    private static void WriteRange(Utf8JsonWriter writer, ValidRange range)
    {
        writer.WriteStartObject("range");
        writer.WriteNumber("minTemperature", range.MinTemperature);
        writer.WriteNumber("maxTemperature", range.MaxTemperature);
        writer.WriteNumber("maxPressure", range.MaxPressure);
        writer.WriteEndObject();
    }

    private static void WriteFixedPoint(Utf8JsonWriter writer, string name, FixedPoint? point)
    {
        if (point is null)
            return;

        writer.WriteStartObject(name);
        writer.WriteNumber("temperature", point.Temperature);
        writer.WriteOptional("pressure", point.Pressure);
        writer.WriteOptional("density", point.Density);
        writer.WriteEndObject();
    }

    private static void WriteEquation(Utf8JsonWriter writer, Equation? equation)
    {
        if (equation is null)
            return;

        writer.WriteStartObject("equation");
        writer.WriteString("type", equation.Type);
        equation.WriteMembers(writer);
        writer.WriteEndObject();
    }

    private static void WriteCorrelation(Utf8JsonWriter writer, Correlation correlation)
    {
        writer.WriteString("property", NameOf(correlation.Property));
        writer.WriteString("form", correlation.Form);
        writer.WriteNumber("min", correlation.Min);
        writer.WriteNumber("max", correlation.Max);
        if (correlation.Region is { } region)
        {
            writer.WriteStartArray("region");
            foreach (var (temperature, pressure) in region.Corners)
                writer.WriteNumbers([temperature, pressure]);
            writer.WriteEndArray();
        }

        if (correlation.Constants.Count > 0)
        {
            writer.WriteStartObject("constants");
            foreach (var (name, value) in correlation.Constants.OrderBy(constant => constant.Key, StringComparer.Ordinal))
                writer.WriteNumber(name, value);
            writer.WriteEndObject();
        }

        writer.WriteNumbers("coefficients", correlation.Coefficients);
        if (correlation.Exponents.Count > 0)
            writer.WriteNumbers("exponents", correlation.Exponents);
        WriteCovariance(writer, correlation.Covariance);
    }

    private static void WriteCovariance(Utf8JsonWriter writer, Covariance? covariance)
    {
        if (covariance is null)
            return;

        writer.WriteStartObject("covariance");
        writer.WriteStrings("parameters", covariance.Parameters);
        writer.WriteStartArray("factor");
        foreach (double[] row in covariance.Factor)
            writer.WriteNumbers(row);
        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static void WriteProvenance(Utf8JsonWriter writer, Provenance provenance)
    {
        writer.WriteStartObject("provenance");
        writer.WriteOptional("citation", provenance.Citation);
        writer.WriteOptional("generator", provenance.Generator);
        if (provenance.Notes.Count > 0)
            writer.WriteStrings("notes", provenance.Notes);
        if (provenance.Data.Count > 0)
        {
            writer.WriteObjects("data", provenance.Data, data =>
            {
                writer.WriteString("file", data.File);
                writer.WriteString("sha256", data.Sha256);
                writer.WriteOptional("citation", data.Citation);
                writer.WriteOptional("rows", data.Rows);
                writer.WriteOptional("rowsSha256", data.RowsSha256);
            });
        }

        if (provenance.Priors.Count > 0)
        {
            writer.WriteObjects("priors", provenance.Priors, prior =>
            {
                writer.WriteString("name", prior.Name);
                writer.WriteString("sha256", prior.Sha256);
            });
        }

        if (provenance.Recipe is { } recipe)
            writer.WriteStrings("recipe", recipe.Split('\n'));
        writer.WriteEndObject();
    }
}
