using Orthobar.Files;
using Orthobar.Transport;

namespace Orthobar.Exchange;

/// <summary>σ = Σ a (1 − T/Tc)ⁿ, the surface tension of CoolProp's files and of REFPROP's model ST1.</summary>
internal sealed record TensionSeries : ImportedEquation
{
    /// <summary>From the member of a CoolProp file.</summary>
    public TensionSeries(JsonField json, CriticalPoint reducing)
        : base(TransportProperty.SurfaceTension, json.RawText, reducing)
    {
        double[] coefficients = json["a"].Numbers();
        Terms = [.. coefficients.Zip(json["n"].Numbers(coefficients.Length))];
        CriticalTemperature = json["Tc"].Positive();
    }

    /// <summary>Each a in N/m, with its n.</summary>
    public (double Coefficient, double Exponent)[] Terms { get; }

    public double CriticalTemperature { get; }

    /// <summary>From the numbers alone. They are spelled as CoolProp does, since that is how a coefficient file keeps them.</summary>
    public static TensionSeries Of(IReadOnlyList<double[]> terms, double criticalTemperature, CriticalPoint reducing, string place)
    {
        string text = JsonLayout.Format(writer =>
        {
            writer.WriteStartObject();
            writer.WriteNumber("Tc", criticalTemperature);
            writer.WriteNumbers("a", terms.Select(term => term[0]));
            writer.WriteNumbers("n", terms.Select(term => term[1]));
            writer.WriteEndObject();
        });
        return JsonField.Parse(text, place, json => new TensionSeries(json, reducing));
    }

    public override double Background(in TransportState state)
    {
        double theta = Math.Max(0, 1 - state.Temperature / CriticalTemperature), sum = 0;
        foreach (var (a, n) in Terms)
            sum += a * Math.Pow(theta, n);
        return sum;
    }
}
