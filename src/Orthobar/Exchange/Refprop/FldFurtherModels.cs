using Orthobar.Correlations;
using Orthobar.Files;
using Orthobar.Helmholtz;

namespace Orthobar.Exchange.Refprop;

/// <summary>Takes the models that a REFPROP fluid file has beside its equation of state, or says that it leaves them out.</summary>
internal static class FldFurtherModels
{
    private const string Tension = "#STN";

    /// <summary>The file with the first model of each kind that is marked as the one to use.</summary>
    public static ModelFile Into(ModelFile file, List<FldSection> sections)
    {
        // REFPROP takes a transport property that has no model of its own from corresponding states.
        bool NeedsCorrespondingStates() => !sections.Exists(each => each.Marker == "#ETA") || !sections.Exists(each => each.Marker == "#TCX");
        bool IsUsed(FldSection section) => section.Marker is "#TRN" or "@TRN"
            ? NeedsCorrespondingStates()
            : section.Marker is ['#', ..] and not ("#EOS" or "#AUX");

        foreach (var section in sections.Where(IsUsed).DistinctBy(section => section.Marker[1..]))
        {
            string reason = $"{section.Place}: Orthobar does not read the model '{section.Code}'";
            if (FldAncillaries.PropertyOf(section) is { } property)
                file = WithAncillary(file, section, property, reason);
            else if (section is { Marker: Tension, Code: "ST1" })
                file = file with { Transport = file.Transport.With(ReadTension(section, file)) };
            else
                file = file.Without(Words(section.Marker), reason);
        }

        return file;
    }

    private static ModelFile WithAncillary(ModelFile file, FldSection section, CorrelatedProperty property, string reason)
    {
        if (FldAncillaries.Read(section, property, file.Range) is { } correlation)
            return file with { Ancillaries = [.. file.Ancillaries, correlation] };

        // The note is written with the model, which without a melting line does not refuse the solid.
        string note = $"The {section.Marker} equation '{section.Code}' of the REFPROP file has a form that Orthobar does not read.";
        return file.Without(Words(section.Marker), reason) with { Provenance = file.Provenance with { Notes = [.. file.Provenance.Notes, note] } };
    }

    private static TensionSeries ReadTension(FldSection section, ModelFile file)
    {
        section.Skip("the model's code");
        section.Skip("the limits", 4);
        int count = section.Counts(1)[0];
        if (count == 0)
            throw section.Error("the surface tension has no terms");

        double critical = section.Positive("the critical temperature");
        var equation = (HelmholtzEquation)file.Equation!;
        var reducing = new CriticalPoint(equation.ReducingTemperature, file.CriticalPoint!.Pressure!.Value, equation.ReducingDensity);
        return TensionSeries.Of([.. section.Terms(count, 2)], critical, reducing, section.Place);
    }

    private static string Words(string marker) => marker switch
    {
        "#ETA" => "viscosity",
        "#TCX" => "thermal conductivity",
        "#TRN" or "@TRN" => "viscosity or thermal conductivity by corresponding states",
        Tension => "surface tension",
        "#MLT" => "melting line",
        "#SBL" => "sublimation line",
        "#DE" => "dielectric constant",
        "#PS" => "ancillary equation for the vapor pressure",
        "#DL" => "ancillary equation for the liquid density",
        "#DV" => "ancillary equation for the vapor density",
        _ => $"section {marker}",
    };
}
