using Orthobar.Files;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Transport;
using static Orthobar.Reports.Figures.RichText;

namespace Orthobar.Reports.Sections;

/// <summary>A <see cref="ScaledEquation"/> in print, with all that is needed to program it from the page.</summary>
internal sealed class TransportFormulas(ScaledEquation equation, ModelFile model)
{
    private const string Spline = "*b*(*x*) = [max(0, 2 − |*x*|)^{3} − 4 max(0, 1 − |*x*|)^{3}] / 6";

    /// <summary>Enough for a part in a million of the property.</summary>
    private const int ConstantDigits = 8;

    private const int Splines = ScalingBasis.CountOfTension - ScalingBasis.SmoothOfTension;

    private bool IsTension => equation.Property == TransportProperty.SurfaceTension;

    /// <summary>What each coefficient multiplies.</summary>
    public IEnumerable<RichText> Functions() => (IsTension
        ? ["1", "2 (*θ* − 0.4)", "4 (*θ* − 0.4)^{2}", .. Bumps("*θ* / 0.11")]
        : (string[])
        [
            "1", "*t*", "*t*^{2}", "*y* / (1 + *y*)^{3}", "*t y* / (1 + *y*)^{3}",
            "1", "*z*", "(4 + *z*^{2})^{1/2} − 2", "4 / (1 + *y*)^{2}", "*v*", "*v z*", "*v*^{2}",
            .. Bumps("(*y* − 1) / 1.1"), .. Bumps("(*t* + 1.1) / 0.17"), "(the enhancement)",
        ]).Take(equation.Coefficients.Length).Select(Markup);

    public IEnumerable<Formula> Formulas() => (IsTension ? Tension() : Flow()).Select(markup => new Formula(Markup(markup)));

    public Table Constants(string name, string title)
    {
        var (scales, critical) = (equation.Scales, equation.Scales.Critical);
        List<(string Symbol, double Value)> constants =
        [
            ("*T*_{c} / K", critical.Temperature), ("*ρ*_{c} / (mol m^{−3})", critical.Density), ("*ω*", scales.AcentricFactor),
        ];
        if (!IsTension)
            constants.AddRange(("*M* / (kg mol^{−1})", model.MolarMass ?? double.NaN), ("*s*_{0}", scales.Entropy));
        if (equation is { Published: null, Enhancement: { } near })
        {
            constants.AddRange(
                ("*p*_{c} / Pa", critical.Pressure), ("*Γ*", near.Susceptibility), ("*ξ*_{0} / m", near.Length), ("*q*_{D} / m^{−1}", near.Cutoff));
        }
        return new(
            $"{name}-constants",
            $"{title}: the constants. The formulas are in molar SI, and the equation of state gives their thermodynamic properties.",
            ["Constant", "Value"],
            [.. constants.Select(each => (Entry[])[Markup(each.Symbol), Entry.Short(each.Value, ConstantDigits)])]);
    }

    private static IEnumerable<string> Bumps(string argument) =>
        Enumerable.Range(0, Splines).Select(j => j == 0 ? $"*b*({argument})" : $"*b*({argument} − {j})");

    private static string Factor(int first, int last) => $"exp(Σ_{{*j* = {first}–{last}}} *a*_{{*j*}} *B*_{{*j*}})";

    private string[] Tension() =>
    [
        (equation.Published is null
            ? "*σ* = *k T*_{c} (*N*_{A} *ρ*_{c})^{2/3} (4.35 + 4.14 *ω*) *θ*^{1.26} "
            : "*σ* = *σ*_{published} ") + Factor(1, ScalingBasis.CountOfTension),
        $"*θ* = 1 − *T* / *T*_{{c}}, and {Spline}",
    ];

    private IEnumerable<string> Flow()
    {
        bool isViscosity = equation.Property == TransportProperty.Viscosity;
        string symbol = isViscosity ? "*η*" : "*λ*", last = $"exp(*a*_{{{ScaledEquation.MostCoefficients}}})";
        string sum = $"{symbol}_{{0}} {Factor(1, ScalingBasis.Dilute)} + {symbol}_{{1}} {Factor(ScalingBasis.Dilute + 1, ScalingBasis.Count)}";
        yield return (equation.Published is null ? $"{symbol} = {sum}" : $"{symbol} = [{sum}] {symbol}_{{published}} / ({symbol}_{{0}} + {symbol}_{{1}})")
            + (equation.Enhancement is null ? "" : $" + *λ*_{{c}} {last}");
        yield return "*η*_{0} = 2.6692 × 10^{−26} (1000 *M T*)^{1/2} / (*d*^{2} *Ω*), "
            + "with *d* = 8.09 × 10^{−9} *ρ*_{c}^{−1/3} (1 − 0.2756 *ω*)^{−1/2}";
        yield return "*Ω* = 1.16145 *T*_{r}^{−0.14874} + 0.52487 exp(−0.7732 *T*_{r}) + 2.16178 exp(−2.43787 *T*_{r}), with *T*_{r} = 1.2593 *T* / *T*_{c}";
        const string Flux = "(*N*_{A} *ρ*)^{2/3} (*R T* / *M*)^{1/2} *y*";
        yield return isViscosity
            ? $"*η*_{{1}} = 0.25 (*M* / *N*_{{A}}) {Flux} exp(0.4 *y*)"
            : $"*λ*_{{0}} = *η*_{{0}} (*R* / *M*) [3.75 + 1.32 max(0, *c*°_{{*v*}} / *R* − 1.5)], and *λ*_{{1}} = 3.3 *k* {Flux}";
        yield return "*y* = max(0, −*s*^{r}(*T*, *ρ*) / *R*) / *s*_{0}, *z* = (*y* − 4) / 2, *t* = 2 (*T* − *T*_{c}) / (*T* + *T*_{c}), "
            + "*v* = (*t* + 0.6) / (1.18 + 0.3 *t*)";
        yield return Spline;
        if (equation.Enhancement is null)
            yield break;
        if (equation.Published is not null)
        {
            yield return "*λ*_{c} is the published critical enhancement, and *λ*_{published} is without it";
            yield break;
        }
        yield return "*λ*_{c} = 1.02 *ρ c*_{*p*} *k T* (*Z* − *Z*_{0}) / (3 π^{2} *η ξ*), with *x* = *q*_{D} *ξ*";
        yield return "*Z* = (1 − *c*_{*v*} / *c*_{*p*}) arctan *x* + *x c*_{*v*} / *c*_{*p*}, "
            + "and *Z*_{0} = 1 − exp(−1 / [1 / *x* + (*x ρ*_{c} / *ρ*)^{2} / 3])";
        yield return "*ξ* = *ξ*_{0} (Δ*χ* / *Γ*)^{0.63/1.239}, and *λ*_{c} = 0 unless Δ*χ* and *χ*(1.5 *T*_{c}) are positive";
        yield return "Δ*χ* = *χ*(*T*) − *χ*(1.5 *T*_{c}) 1.5 *T*_{c} / *T*, with *χ* = (*p*_{c} *ρ* / *ρ*_{c}^{2}) (∂*ρ*/∂*p*)_{*T*} at the same *ρ*";
    }
}
