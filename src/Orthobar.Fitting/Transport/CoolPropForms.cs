using System.Text.Json;
using Orthobar.Exchange.CoolProp;
using Orthobar.Files;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>τᵗ δᵈ exp(−δˡ), with no exponential where l is zero. A surface tension's τ is 1 − T/Tc.</summary>
internal readonly record struct SeriesTerm(double T, double D = 0, double L = 0)
{
    public double At(double tau, double delta) =>
        Math.Pow(tau, T) * Math.Pow(delta, D) * (L == 0 ? 1 : Math.Exp(-Math.Pow(delta, L)));
}

/// <summary>Writes a sum of terms as the member of a CoolProp file.</summary>
/// <param name="model">The equation that the sum stands for.</param>
/// <param name="reducing">That of the equation of state, by which τ and δ are reduced.</param>
/// <param name="criticalTemperature">Where a surface tension vanishes.</param>
internal sealed class CoolPropForms(ScaledEquation model, CriticalPoint reducing, double criticalTemperature)
{
    public string Write(IReadOnlyList<(SeriesTerm Term, double N)> sum) => JsonLayout.Format(json =>
    {
        json.WriteStartObject();
        json.WriteString("BibTeX", model.IsEstimate ? $"Orthobar, {TransportWords.Estimate}" : "fitted with Orthobar");
        json.WriteBoolean("estimate", model.IsEstimate);
        var (dilute, dense) =
            (sum.Where(each => each.Term.D == 0).ToList(), sum.Where(each => each.Term.D > 0).ToList());
        if (model.Property == TransportProperty.Viscosity)
            WriteViscosity(json, dilute, dense);
        else if (model.Property == TransportProperty.ThermalConductivity)
            WriteConductivity(json, dilute, dense, model.Enhancement);
        else
            WriteTension(json, sum);
        json.WriteEndObject();
    });

    private static void Start(Utf8JsonWriter json, string part, string form)
    {
        json.WriteStartObject(part);
        json.WriteString("type", form);
    }

    /// <summary>The exponential's factor has the sign that the form wants.</summary>
    private static void WriteDense(Utf8JsonWriter json, List<(SeriesTerm Term, double N)> sum, string[] names, int sign)
    {
        json.WriteNumbers(names[0], sum.Select(each => each.N));
        json.WriteNumbers(names[1], sum.Select(each => each.Term.T));
        json.WriteNumbers(names[2], sum.Select(each => each.Term.D));
        json.WriteNumbers("gamma", sum.Select(each => each.Term.L == 0 ? 0.0 : sign));
        json.WriteNumbers("l", sum.Select(each => each.Term.L));
    }

    /// <summary>The dilute parts are series in T/Tr, which is 1/τ.</summary>
    private void WriteDilute(
        Utf8JsonWriter json, List<(SeriesTerm Term, double N)> sum, string coefficients, string powers)
    {
        json.WriteNumber("T_reducing", reducing.Temperature);
        json.WriteNumbers(coefficients, sum.Select(each => each.N));
        json.WriteNumbers(powers, sum.Select(each => 0 - each.Term.T));
    }

    private void WriteViscosity(
        Utf8JsonWriter json, List<(SeriesTerm, double)> dilute, List<(SeriesTerm, double)> dense)
    {
        // The free-volume part has no terms. Its pole must lie somewhere, and is put beyond any density.
        const double Pole = 100;
        Start(json, "dilute", CoolPropViscosity.PowersOfTr);
        WriteDilute(json, dilute, "a", "t");
        json.WriteEndObject();
        Start(json, "higher_order", CoolPropViscosity.HigherOrder);
        json.WriteNumber("T_reduce", reducing.Temperature);
        json.WriteNumber("rhomolar_reduce", reducing.Density);
        WriteDense(json, dense, ["a", "t1", "d1"], sign: -1);
        (string, double)[] freeVolume = [("f", 0), ("t2", 0), ("d2", 1), ("g", Pole), ("h", 0), ("p", 1), ("q", 0)];
        foreach (var (name, value) in freeVolume)
            json.WriteNumbers(name, [value]);
        json.WriteEndObject();
    }

    private void WriteConductivity(
        Utf8JsonWriter json, List<(SeriesTerm, double)> dilute, List<(SeriesTerm, double)> dense,
        CriticalEnhancement? critical)
    {
        Start(json, "dilute", CoolPropConductivity.Ratio);
        WriteDilute(json, dilute, "A", "n");
        json.WriteNumbers("B", [1]);
        json.WriteNumbers("m", [0]);
        json.WriteEndObject();
        Start(json, "residual", CoolPropConductivity.Exponentials);
        WriteDense(json, dense, ["A", "t", "d"], sign: 1);
        json.WriteEndObject();

        if (critical is null)
            return;

        // CoolProp makes the compressibility a pure number with the reducing state, and Γ must be in that unit.
        static double Unit(CriticalPoint point) => point.Pressure / (point.Density * point.Density);
        Start(json, "critical", CoolPropConductivity.Crossover);
        json.WriteNumber("R0", critical.Amplitude);
        json.WriteNumber("GAMMA", critical.Susceptibility * Unit(reducing) / Unit(critical.Critical));
        json.WriteNumber("gamma", critical.Gamma);
        json.WriteNumber("zeta0", critical.Length);
        json.WriteNumber("qD", critical.Cutoff);
        json.WriteNumber("T_ref", critical.ReferenceTemperature);
        json.WriteEndObject();
    }

    private void WriteTension(Utf8JsonWriter json, IReadOnlyList<(SeriesTerm Term, double N)> sum)
    {
        json.WriteNumber("Tc", criticalTemperature);
        json.WriteNumbers("a", sum.Select(each => each.N));
        json.WriteNumbers("n", sum.Select(each => each.Term.T));
    }
}
