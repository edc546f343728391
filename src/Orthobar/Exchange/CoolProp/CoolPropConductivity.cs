using Orthobar.Files;
using Orthobar.Transport;

namespace Orthobar.Exchange.CoolProp;

/// <summary>A thermal conductivity as the sum of a dilute gas, a residual part and a critical enhancement.</summary>
internal sealed record CoolPropConductivity : ImportedEquation
{
    public const string Ratio = "ratio_of_polynomials", Exponentials = "polynomial_and_exponential";
    public const string Crossover = "simplified_Olchowy_Sengers";

    private readonly Func<double, double> dilute;
    private readonly Func<double, double, double> residual;

    public CoolPropConductivity(JsonField json, CriticalPoint reducing, double molarMass, TransportEquation? viscosity)
        : base(TransportProperty.ThermalConductivity, json.RawText, reducing)
    {
        CoolPropTransport.RequireParts(json);
        dilute = ReadDilute(json["dilute"], viscosity);
        residual = ReadResidual(json["residual"], molarMass);
        if (json.Optional("critical") is { } critical && critical.Optional("hardcoded")?.Text() != "None")
            Enhancement = ReadCritical(critical);
    }

    /// <summary>Whether it is written in terms of the dilute part of the viscosity that it came with.</summary>
    public bool NeedsItsViscosity { get; private set; }

    public override CriticalEnhancement? Enhancement { get; }

    public override double Background(in TransportState state) =>
        dilute(state.Temperature) + residual(state.Temperature, state.Density);

    private Func<double, double> ReadDilute(JsonField json, TransportEquation? viscosity)
    {
        if (CoolPropTransport.FormOf(json, Ratio, "eta0_and_poly") == Ratio)
        {
            CoolPropSum above = new(json, "A", "n"), below = new(json, "B", "m");
            double unit = json["T_reducing"].Positive();
            return t => above.At(t / unit) / below.At(t / unit);
        }

        var gas = (viscosity as CoolPropViscosity)?.Dilute
            ?? throw json.Error("it needs the viscosity that it was made with");
        var terms = new CoolPropSum(json, "A", "t");
        double perMicropascal = json["A"].Numbers() is [var first, ..]
            ? first
            : throw json["A"].Error("the list is empty");
        NeedsItsViscosity = true;
        return t => perMicropascal * 1e6 * gas(t) + terms.At(Reducing.Temperature / t, first: 1);
    }

    private Func<double, double, double> ReadResidual(JsonField json, double molarMass)
    {
        bool plain = CoolPropTransport.FormOf(json, "polynomial", Exponentials) != Exponentials;
        var terms = plain
            ? new CoolPropSum(json, "B", "t", "d")
            : new CoolPropSum(json, "A", "t", "d", "gamma", "l", sign: -1);
        double temperature = plain ? json["T_reducing"].Positive() : Reducing.Temperature;
        double density = plain ? json["rhomass_reducing"].Positive() / molarMass : Reducing.Density;
        return (t, rho) => terms.At(temperature / t, rho / density);
    }

    /// <summary>A constant that the file leaves out has the value that CoolProp then takes.</summary>
    private CriticalEnhancement ReadCritical(JsonField json)
    {
        CoolPropTransport.FormOf(json, Crossover);
        double Constant(string name, double usual) => json.Optional(name)?.Positive() ?? usual;
        var enhancement = new CriticalEnhancement(
            Reducing, Constant("R0", 1.03), Constant("GAMMA", 0.0496), Constant("zeta0", 1.94e-10),
            Constant("qD", 2e9));
        return enhancement with
        {
            Gamma = Constant("gamma", enhancement.Gamma),
            ReferenceTemperature = Constant("T_ref", enhancement.ReferenceTemperature),
        };
    }
}
