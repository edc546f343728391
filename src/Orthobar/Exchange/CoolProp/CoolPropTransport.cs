using System.Text.Json;
using Orthobar.Files;
using Orthobar.Transport;

namespace Orthobar.Exchange.CoolProp;

/// <summary>
/// Reads the viscosity, conductivity and surface tension of a CoolProp file, where their forms are general.
/// </summary>
internal static class CoolPropTransport
{
    /// <summary>The file with the equations that can be read, and a sentence for each of the others.</summary>
    public static ModelFile Into(ModelFile file, JsonField json, JsonField reducingState)
    {
        JsonField?[] members =
        [
            json.Optional("TRANSPORT")?.Optional("viscosity"),
            json.Optional("TRANSPORT")?.Optional("conductivity"),
            json.Optional("ANCILLARIES")?.Optional("surface_tension"),
        ];
        foreach (var property in Enum.GetValues<TransportProperty>())
        {
            try
            {
                if (members[(int)property] is not { } member)
                    continue;
                var reducing = new CriticalPoint(
                    reducingState["T"].Positive(), reducingState["p"].Positive(), reducingState["rhomolar"].Positive());
                var equation = Read(property, member, reducing, file.MolarMass!.Value, file.Transport.Viscosity);
                file = file with { Transport = file.Transport.With(equation) };
            }
            catch (InputException unread)
            {
                file = file.Without(TransportSet.Words(property), unread.Message);
            }
        }

        return file;
    }

    /// <summary>Of a list of equations CoolProp takes the first, and so does this.</summary>
    public static TransportEquation Read(
        TransportProperty property, JsonField json, CriticalPoint reducing, double molarMass,
        TransportEquation? viscosity)
    {
        if (json.Kind == JsonValueKind.Array)
            json = json.Items(item => item) is [var first, ..] ? first : throw json.Error("the list is empty");
        TransportEquation equation = property switch
        {
            TransportProperty.Viscosity => new CoolPropViscosity(json, reducing, molarMass),
            TransportProperty.ThermalConductivity => new CoolPropConductivity(json, reducing, molarMass, viscosity),
            _ => new TensionSeries(json, reducing),
        };
        return equation with { IsEstimate = json.Optional("estimate")?.Boolean() ?? false };
    }

    /// <summary>The type of one part of an equation, which must be among those that are known.</summary>
    public static string FormOf(JsonField json, params ReadOnlySpan<string> known)
    {
        if (json.Optional("hardcoded") is not null)
            throw json.Error("its formula is in CoolProp's code, not in the file");
        string form = json["type"].Text();
        return known.Contains(form) ? form : throw json.Error($"Orthobar does not read the form '{form}'");
    }

    /// <summary>Refuses an equation that is of one piece, such as one by corresponding states.</summary>
    public static void RequireParts(JsonField json)
    {
        if ((json.Optional("hardcoded") ?? json.Optional("type")) is not null)
            FormOf(json);
    }
}
