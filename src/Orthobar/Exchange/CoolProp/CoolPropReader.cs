using System.Text.Json;
using Orthobar.Correlations;
using Orthobar.Files;

namespace Orthobar.Exchange.CoolProp;

/// <summary>
/// Reads a CoolProp fluid file: its first equation of state, which is the one CoolProp uses, its saturation ancillaries,
/// its melting line and its transport equations. Superancillaries are not read.
/// </summary>
internal static class CoolPropReader
{
    /// <summary>Relative. The file's anchor state was computed from its equation, and printed in full.</summary>
    private const double AnchorSlack = 0.002;

    private static readonly (string Member, CorrelatedProperty Property, string Words)[] SaturationMembers =
    [
        ("pS", CorrelatedProperty.VaporPressure, "vapor pressure"),
        ("rhoL", CorrelatedProperty.LiquidDensity, "liquid density"),
        ("rhoV", CorrelatedProperty.VaporDensity, "vapor density"),
    ];

    /// <summary>CoolProp keeps one fluid to a file, and takes and gives lists of fluids through its programming interface.</summary>
    public static bool Recognises(JsonField json) => json.Kind == JsonValueKind.Array || json.Optional("EOS") is not null;

    public static ModelFile Read(JsonField json)
    {
        string place = json.Place;
        if (json.Kind == JsonValueKind.Array)
            json = json.Items(item => item) is [var only] ? only : throw json.Error("a list of CoolProp fluids must hold exactly one");

        var eos = json["EOS"].Items(item => item) is [var first, ..] ? first : throw json["EOS"].Error("there is no equation of state");
        if (eos.Optional("pseudo_pure")?.Boolean() == true)
            throw eos["pseudo_pure"].Error("pseudo-pure mixtures are not supported");
        if (json.Optional("ANCILLARIES")?.Optional("pL") is { } bubble)
            throw bubble.Error("a bubble pressure marks a blend, and pseudo-pure mixtures are not supported");

        double lowest = (eos["STATES"].Optional("sat_min_liquid")?["T"] ?? eos["Ttriple"]).Positive();
        var file = new ModelFile
        {
            Substance = ReadSubstance(json["INFO"]),
            MolarMass = eos["molar_mass"].Positive(),
            GasConstant = eos["gas_constant"].Positive(),
            ReferenceState = "as in the CoolProp file",
            Range = new(lowest, eos["T_max"].Positive(), eos["p_max"].Positive()),
            CriticalPoint = ReadState(json["STATES"].Optional("critical")),
            TriplePoint = ReadState(json["STATES"].Optional("triple_liquid")),
            Equation = CoolPropTerms.Read(eos),
            Provenance = new() { Citation = eos.Optional("BibTeX_EOS")?.Text() },
        };
        if (json.Optional("ANCILLARIES") is { } ancillaries)
            file = WithAncillaries(file, ancillaries);
        file = CoolPropTransport.Into(file, json, eos["STATES"]["reducing"]);
        return Compared(file.Checked(place), eos["STATES"]);
    }

    /// <summary>The triple point and the ancillaries of a file may be those of an earlier equation, so the equation's own states are taken.</summary>
    private static ModelFile Compared(ModelFile file, JsonField states)
    {
        var check = new FixedPointCheck(file);
        check.CompareCriticalPoint();
        check.CompareTriplePoint(ReadState(states.Optional("sat_min_liquid")));

        // The anchor is a supercritical state, at which every residual term counts.
        JsonField? anchor = states.Optional("hs_anchor"), vapor = states.Optional("sat_min_vapor");
        if (ReadState(anchor) is not (var temperature, var pressure, { } density))
            return check.Result();
        var own = check.At(temperature, density);
        check.Compare("the pressure at the anchor state", pressure, own.Pressure, "Pa", AnchorSlack);

        // Its enthalpy tries the ideal gas. The zero may have been moved since, so the rise from the coldest vapor may meet instead.
        if (anchor?.Optional("hmolar")?.Number() is { } enthalpy
            && !FixedPointCheck.Meets(own.Enthalpy, enthalpy, AnchorSlack)
            && ReadState(vapor) is (var coldest, _, { } thinnest))
        {
            double? rise = enthalpy - vapor?.Optional("hmolar")?.Number();
            double ownRise = own.Enthalpy - check.At(coldest, thinnest).Enthalpy;
            check.Compare("the enthalpy from the coldest vapor to the anchor state", rise, ownRise, "J/mol", AnchorSlack);
        }

        return check.Result();
    }

    private static Substance ReadSubstance(JsonField info)
    {
        // C_{2}H_{6}O_{1}
        string? formula = info.Optional("FORMULA")?.Text().Replace("_{1}", "").Replace("_{", "").Replace("}", "");
        return new(info["NAME"].Text(), formula, info.Optional("INCHI_KEY")?.Text(), info.Optional("CAS")?.Text())
        {
            InChI = info.Optional("INCHI_STRING")?.Text(),
        };
    }

    private static FixedPoint? ReadState(JsonField? json) =>
        json is { } state && state.Optional("T") is { } temperature
            ? new(temperature.Positive(), IfKnown(state.Optional("p")), IfKnown(state.Optional("rhomolar")))
            : null;

    /// <summary>CoolProp marks an unknown value with a negative one.</summary>
    private static double? IfKnown(JsonField? json) => json?.Number() is > 0 and var value ? value : null;

    private static ModelFile WithAncillaries(ModelFile file, JsonField ancillaries)
    {
        List<Correlation> read = [];
        foreach (var (member, property, words) in SaturationMembers)
        {
            if (ancillaries.Optional(member) is not { } json)
                continue;
            if (json["type"].Text() == "rational_polynomial")
                file = file.Without($"ancillary equation for the {words}", $"{json.Place}: Orthobar does not read the form 'rational_polynomial'");
            else
                read.Add(ReadSaturation(json, property, file.Range.MinTemperature));
        }

        return file with { Ancillaries = [.. read, .. ReadMelting(ancillaries)] };
    }

    private static Correlation ReadSaturation(JsonField json, CorrelatedProperty property, double lowest) =>
        ModelJson.Checked(json.Place, new Correlation
        {
            Property = property,
            Form = json["type"].Text() == "rhoLnoexp" ? Forms.Scaling : json["using_tau_r"].Boolean() ? Forms.Wagner : Forms.LogScaling,
            Min = Math.Max(json["Tmin"].Number(), lowest),
            Max = json["Tmax"].Positive(),
            Constants = new Dictionary<string, double>
            {
                ["Tc"] = json["T_r"].Number(),
                [Forms.CriticalValueName(property)] = json["reducing_value"].Number(),
            },
            Coefficients = json["n"].Numbers(),
            Exponents = json["t"].Numbers(),
        });

    /// <summary>A part that runs backwards, as that of ice Ih does, lies below the triple point and so outside the range.</summary>
    private static IEnumerable<Correlation> ReadMelting(JsonField ancillaries) =>
        ancillaries.Optional("melting_line") is { } line
            ? line["parts"].Items(part => part)
                .Where(part => part["T_min"].Number() < part["T_max"].Number())
                .Select(part => ModelJson.Checked(part.Place, ReadMeltingPart(line["type"], part)))
            : [];

    private static Correlation ReadMeltingPart(JsonField type, JsonField part)
    {
        double p0 = part["p_0"].Number();
        double[] Scaled() => Array.ConvertAll(part["a"].Numbers(), a => a * p0);
        (string form, double[] coefficients, double[] exponents) = type.Text() switch
        {
            "Simon" => (Forms.Simon, [part["a"].Number()], [part["c"].Number()]),
            "polynomial_in_Tr" => (Forms.Simon, Scaled(), part["t"].Numbers()),
            "polynomial_in_Theta" => (Forms.MeltingPolynomial, Scaled(), part["t"].Numbers()),
            var other => throw type.Error($"the melting line type '{other}' is not supported"),
        };
        return new()
        {
            Property = CorrelatedProperty.MeltingPressure,
            Form = form,
            Min = part["T_min"].Positive(),
            Max = part["T_max"].Positive(),
            Constants = new Dictionary<string, double> { ["T0"] = part["T_0"].Number(), ["p0"] = p0 },
            Coefficients = coefficients,
            Exponents = exponents,
        };
    }
}
