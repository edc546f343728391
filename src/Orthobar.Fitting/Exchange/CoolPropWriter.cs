using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Orthobar.Correlations;
using Orthobar.Exchange.CoolProp;
using Orthobar.Files;
using Orthobar.Terms;
using Orthobar.Transport;

namespace Orthobar.Fitting.Exchange;

/// <summary>Writes a fluid file for CoolProp 8's <c>add_fluids_as_JSON</c>, with only the term types that teqp knows too.</summary>
internal sealed class CoolPropWriter(Utf8JsonWriter json, Exportable model)
{
    /// <summary>CoolProp refuses a name that it already has, so this one differs from its own and from that of any other equation.</summary>
    public static string DefaultName(ModelFile file)
    {
        string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(file.ToJson())))[..6];
        return $"{string.Concat(file.Substance.Name.Where(char.IsAsciiLetterOrDigit).DefaultIfEmpty('X'))}-{hash}";
    }

    /// <summary>
    /// Whether CoolProp can find every compressed liquid from its pressure. It looks for the density below 4 ρc, and fails where the
    /// isotherm has turned over and fallen below that pressure again, as an MBWR's may.
    /// </summary>
    public static bool BracketsLiquid(Exportable model) => Enumerable.Range(0, 21)
        .Select(i => double.Lerp(model.LowestLiquid.Temperature, model.Critical.Temperature, i / 20.0))
        .All(t => model.At(t, 4 * model.Critical.Density).Pressure > model.Fluid.Domain.HighestPressure(t).Pressure
            || model.At(t, 5 * model.Critical.Density).DpDrho > 0);

    /// <summary>
    /// Of the transport equations, by default the model's own, only those in CoolProp's forms are written.
    /// </summary>
    public static string Write(Exportable model, string name, TransportSet? transport = null) =>
        JsonLayout.Format(json => new CoolPropWriter(json, model).WriteFluid(name, transport ?? model.File.Transport));

    private void WriteFluid(string name, TransportSet transport)
    {
        json.WriteStartObject();
        Member("INFO", () =>
        {
            // The real CAS number is that of CoolProp's own fluid, and would be refused as its double.
            foreach (string key in (string[])["NAME", "CAS"])
                json.WriteString(key, name);
            json.WriteString("REFPROP_NAME", "N/A");
            json.WriteStrings("ALIASES", []);
            json.WriteOptional("FORMULA", model.File.Substance.Formula);
            json.WriteOptional("INCHI_STRING", model.File.Substance.InChI);
            json.WriteOptional("INCHI_KEY", model.File.Substance.InChIKey);
        });
        Member("STATES", () =>
        {
            WriteState("critical", model.Critical);
            WriteState("triple_liquid", model.LowestLiquid);
            WriteState("triple_vapor", model.LowestVapor);
        });
        json.WriteObjects("EOS", [model.File], WriteEquation);
        Member("ANCILLARIES", () =>
        {
            WriteAncillaries();
            WriteTransport("surface_tension", transport.SurfaceTension);
        });
        if (transport is { Viscosity: ImportedEquation } or { Conductivity: ImportedEquation })
        {
            Member("TRANSPORT", () =>
            {
                WriteTransport("viscosity", transport.Viscosity);
                WriteTransport("conductivity", transport.Conductivity);
            });
        }

        json.WriteEndObject();
    }

    private void WriteTransport(string name, TransportEquation? equation)
    {
        if (equation is ImportedEquation imported)
            TransportJson.WriteVerbatim(json, name, imported);
    }

    private void WriteEquation(ModelFile file)
    {
        json.WriteString("BibTeX_EOS", model.Origin);
        json.WriteString("BibTeX_CP0", "");
        json.WriteBoolean("pseudo_pure", false);
        json.WriteNumber("gas_constant", file.GasConstant);
        json.WriteNumber("molar_mass", model.Fluid.MolarMass);
        json.WriteNumber("acentric", model.AcentricFactor);
        json.WriteNumber("Ttriple", file.Range.MinTemperature);
        json.WriteNumber("T_max", file.Range.MaxTemperature);
        json.WriteNumber("p_max", file.Range.MaxPressure);
        Member("STATES", () =>
        {
            WriteState("reducing", model.At(model.Equation.ReducingTemperature, model.Equation.ReducingDensity));
            WriteState("hs_anchor", model.At(1.1 * model.Critical.Temperature, 0.9 * model.Critical.Density));
            WriteState("sat_min_liquid", model.LowestLiquid);
            WriteState("sat_min_vapor", model.LowestVapor);
        });
        WriteIdeal(model.Equation.Ideal);
        WriteResidual(model.Equation.Residual);
        Member("SUPERANCILLARY", () => Superancillary.WriteMembers(json, model));
    }

    private void WriteIdeal(IdealGasPart ideal)
    {
        json.WriteStartArray("alpha0");

        // CoolProp has n τ ln τ only as a heat capacity in 1/T. Integrated from τ = 1, that is n (τ ln τ − τ + 1).
        double n = ideal.TauLogTau.N, temperature = model.Equation.ReducingTemperature;
        WriteScalars("IdealGasHelmholtzLead", ("a1", ideal.Constant - n), ("a2", ideal.Tau + n));
        WriteScalars("IdealGasHelmholtzLogTau", ("a", ideal.LogTau));
        WriteColumns("IdealGasHelmholtzPower", ideal.Powers, ("n", x => x.N), ("t", x => x.T));
        WriteColumns("IdealGasHelmholtzPlanckEinstein", ideal.PlanckEinstein, ("n", x => x.N), ("t", x => x.Theta));
        if (n != 0)
        {
            json.WriteStartObject();
            json.WriteString("type", "IdealGasHelmholtzCP0PolyT");
            json.WriteNumbers("c", [temperature * ideal.TauLogTau.HeatCapacity(1)]);
            json.WriteNumbers("t", [-1]);
            json.WriteNumber("Tc", temperature);
            json.WriteNumber("T0", temperature);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteResidual(IReadOnlyList<ResidualTerm> terms)
    {
        var normal = NormalTerm.Of(terms.Where(term => term.Family.CoolPropType is null), model.Place);
        (string, Func<NormalTerm, double>)[] columns =
            [("n", x => x.N), ("t", x => x.T), ("d", x => x.D), ("l", x => x.L)];
        json.WriteStartArray("alphar");
        WriteColumns(CoolPropTerms.Power, [.. normal.Where(term => term.G == 1)], columns);
        WriteColumns(CoolPropTerms.Exponential, [.. normal.Where(term => term.G != 1)], [.. columns, ("g", x => x.G)]);
        foreach (var family in TermFamilies.All.Where(family => family.CoolPropType is not null))
        {
            WriteColumns<double[]>(
                family.CoolPropType!,
                [.. terms.Where(term => term.Family == family).Select(term => term.Values())],
                [.. family.Parameters.Select((each, i) => (each.Name, (Func<double[], double>)(x => x[i])))]);
        }

        json.WriteEndArray();
    }

    private void WriteAncillaries()
    {
        var (pressure, liquid, vapor) = AncillaryMaker.Saturation(model);
        WriteSaturation("pS", "pV", pressure);
        WriteSaturation("rhoL", "rhoLnoexp", liquid);
        WriteSaturation("rhoV", "rhoV", vapor);
        if (model.Melting is not [var first, ..] pieces)
            return;

        Member("melting_line", () =>
        {
            json.WriteString("type", "polynomial_in_Tr");
            json.WriteString("BibTeX", "");
            json.WriteNumber("T_m", first.Min);
            json.WriteObjects("parts", pieces.Select(piece => AncillaryMaker.SimonSeries(model, [piece])), WriteMeltingPart);
        });
    }

    private void WriteSaturation(string name, string type, Correlation series) => Member(name, () =>
    {
        json.WriteString("type", type);
        json.WriteBoolean("using_tau_r", series.Form == Forms.Wagner);
        json.WriteNumber("T_r", series.Constants["Tc"]);
        json.WriteNumber("reducing_value", series.Constants[Forms.CriticalValueName(series.Property)]);
        json.WriteNumber("Tmin", series.Min);
        json.WriteNumber("Tmax", series.Max);
        json.WriteNumbers("n", series.Coefficients);
        json.WriteNumbers("t", series.Exponents);
    });

    /// <summary>p = p0 (1 + Σ a ((T/T0)ᵗ − 1)), in which a nanopascal stands in for a p0 of zero.</summary>
    private void WriteMeltingPart(Correlation series)
    {
        double p0 = series.Constants["p0"] is not 0 and var given ? given : 1e-9;
        json.WriteNumber("T_min", series.Min);
        json.WriteNumber("T_max", series.Max);
        json.WriteNumber("T_0", series.Constants["T0"]);
        json.WriteNumber("p_0", p0);
        json.WriteNumbers("a", series.Coefficients.Select(a => a / p0));
        json.WriteNumbers("t", series.Exponents);
    }

    private void WriteState(string name, State state) => Member(name, () =>
    {
        json.WriteNumber("T", state.Temperature);
        json.WriteNumber("p", state.Pressure);
        json.WriteNumber("rhomolar", state.Density);
        json.WriteNumber("hmolar", state.Enthalpy);
        json.WriteNumber("smolar", state.Entropy);
    });

    private void WriteScalars(string type, params (string Name, double Value)[] values)
    {
        json.WriteStartObject();
        json.WriteString("type", type);
        foreach (var (name, value) in values)
            json.WriteNumber(name, value);
        json.WriteEndObject();
    }

    private void WriteColumns<T>(string type, IReadOnlyList<T> terms, params (string Name, Func<T, double> Value)[] columns)
    {
        if (terms.Count == 0)
            return;

        json.WriteStartObject();
        json.WriteString("type", type);
        foreach (var (name, value) in columns)
            json.WriteNumbers(name, terms.Select(value));
        json.WriteEndObject();
    }

    private void Member(string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }
}
