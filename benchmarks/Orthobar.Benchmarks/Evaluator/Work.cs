using static Orthobar.Benchmarks.Evaluator.Ground;
using static Orthobar.InputPair;

namespace Orthobar.Benchmarks.Evaluator;

/// <summary>What is asked of each state. CoolProp gives only the first of a <see cref="Flash"/>'s four.</summary>
internal enum Asked
{
    /// <summary>p, h, s, cv, cp and w.</summary>
    Properties,

    Density,

    TemperatureAndDensity,

    /// <summary>The vapor pressure and both densities. CoolProp gives only the first.</summary>
    Saturation,

    /// <summary>T, p, ρ and q, beginning with p where T is an input.</summary>
    Flash,
}

/// <summary>A kind of work that is timed. Where it has several grounds, the lowest ratio counts.</summary>
internal sealed record Work(string Name, InputPair Pair, Asked Asked, params Ground[] Grounds)
{
    public static IReadOnlyList<Work> All { get; } =
    [
        new("rhoT", TemperatureDensity, Asked.Properties, WideParahydrogen),
        new("pT", PressureTemperature, Asked.Density, WideParahydrogen),
        new("ph", PressureEnthalpy, Asked.TemperatureAndDensity, WideParahydrogen),
        new("ps", PressureEntropy, Asked.TemperatureAndDensity, WideParahydrogen),
        new("sat", TemperatureQuality, Asked.Saturation, WideParahydrogen),
        new("rhou", DensityEnergy, Asked.Flash, ColdParahydrogen, R134a),
        new("hs", EnthalpyEntropy, Asked.Flash, ColdParahydrogen, R134a),
        new("wet-rhoT", TemperatureDensity, Asked.Flash, ColdParahydrogen, R134a) { WetShare = 1 },
        new("wet-ph", PressureEnthalpy, Asked.Flash, ColdParahydrogen, R134a) { WetShare = 1 },
        new("wet-rhou", DensityEnergy, Asked.Flash, ColdParahydrogen, R134a) { WetShare = 1 },
        new("wet-hs", EnthalpyEntropy, Asked.Flash, R134a) { WetShare = 1 },
        new("water", PressureEnthalpy, Asked.Flash, Water) { WetShare = 0.5 },
    ];

    /// <summary>The chance that a state is two-phase.</summary>
    public double WetShare { get; private init; }

    public static Work Named(string name) => All.FirstOrDefault(work => work.Name == name)
        ?? throw new InputException(name, $"this is none of {string.Join(", ", All.Select(work => work.Name))}");
}
