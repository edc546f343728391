using Orthobar.Correlations.Formulas;
using static Orthobar.Correlations.CorrelatedProperty;

namespace Orthobar.Correlations;

/// <summary>The formulas that a <see cref="Correlation"/> can name, and what each needs.</summary>
internal static class Forms
{
    public const string Goodwin = "goodwin";
    public const string Wagner = "wagner";
    public const string Antoine = "antoine";
    public const string Fink = "fink";
    public const string Weber = "weber";
    public const string Scaling = "scaling";
    public const string LogScaling = "log-scaling";
    public const string GoodwinMelting = "goodwin-melting";
    public const string Simon = "simon";
    public const string MeltingPolynomial = "melting-polynomial";
    public const string MeltingSeries = "melting-series";
    public const string LogMeltingSeries = "log-melting-series";
    public const string ClausiusMossotti = "clausius-mossotti";
    public const string PowerSeries = "power-series";

    /// <summary>The name of the constant that reduces a series about the critical point.</summary>
    public static string CriticalValueName(CorrelatedProperty property) => property == VaporPressure ? "pc" : "rhoc";

    /// <summary>The curve of one property, joined from all its correlations; null where there is none. Isotherms and isochores do not join.</summary>
    /// <exception cref="InputException">One is unsound, or they leave a gap.</exception>
    public static Curve? Compile(this IEnumerable<Correlation> correlations, CorrelatedProperty property, string place = "ancillaries")
    {
        if (property is IsothermPressure or IsochorePressure)
            return null;
        Curve[] pieces = [.. correlations.Where(c => c.Property == property).OrderBy(c => c.Max).Select(c => c.Compile(place))];
        for (int i = 1; i < pieces.Length; i++)
        {
            if (pieces[i].Min > pieces[i - 1].Max)
                throw new InputException(place, $"the equations of one property leave a gap from {pieces[i - 1].Max} to {pieces[i].Min}");
        }

        return pieces.Length > 1 ? new PiecewiseCurve(pieces) : pieces.FirstOrDefault();
    }

    /// <exception cref="InputException">The form is unknown, or its constants do not suit it.</exception>
    public static Curve Compile(this Correlation correlation, string place = "ancillary equation")
    {
        var known = FormsOf(correlation.Property);
        if (Array.Find(known, f => f.Name == correlation.Form) is not { } form)
        {
            var names = known.Select(f => f.Name).Concat(FormulaTable.All.Select(f => f.Name));
            return FormulaTable.Find(correlation.Form) is { } formula
                ? new FormulaCurve(formula, correlation, place)
                : throw new InputException(place, $"unknown form '{correlation.Form}' for this property; known are {string.Join(", ", names)}");
        }

        if ((FaultOfCounts(correlation, form) ?? FaultOfConstants(correlation, form)) is { } fault)
            throw new InputException(place, $"the {form.Name} equation {fault}");

        var curve = form.Create(correlation);
        foreach (double x in (ReadOnlySpan<double>)[curve.Min, 0.5 * (curve.Min + curve.Max), curve.Max])
        {
            if (!double.IsFinite(curve.Value(x)))
                throw new InputException(place, $"the {form.Name} equation has no finite value at {x}, inside its range");
        }

        return curve;
    }

    private static Form[] FormsOf(CorrelatedProperty property)
    {
        string[] critical = ["Tc", CriticalValueName(property)];
        Form[] series =
        [
            new(Wagner, critical, c => new WagnerCurve(c)),
            new(Scaling, critical, c => new ScalingCurve(c)),
            new(LogScaling, critical, c => new LogScalingCurve(c)),
        ];
        return property switch
        {
            VaporPressure =>
            [
                new(Goodwin, ["Tt", "Tc", "pt"], c => new GoodwinCurve(c), (4, 1)),
                new(Antoine, [], c => new AntoineCurve(c), (3, 0)),
                new(Fink, [], c => new FinkCurve(c), (4, 0)),
                new(Weber, ["T0"], c => new WeberCurve(c), (7, 0)),
                .. series,
            ],
            MeltingPressure =>
            [
                new(GoodwinMelting, ["Tt", "pt"], c => new GoodwinMeltingCurve(c), (2, 1)),
                new(Simon, ["T0", "p0"], c => new SimonCurve(c)),
                new(MeltingPolynomial, ["T0", "p0"], c => new MeltingPolynomialCurve(c)),
                SeriesOfMelting(MeltingSeries, isLogarithm: false),
                SeriesOfMelting(LogMeltingSeries, isLogarithm: true),
            ],
            DielectricConstant => [new(ClausiusMossotti, [], c => new ClausiusMossottiCurve(c))],
            IsothermPressure => [new(PowerSeries, ["T"], c => new PowerSeriesCurve(c))],
            IsochorePressure => [new(PowerSeries, ["rho"], c => new PowerSeriesCurve(c))],
            LiquidDensity or VaporDensity => series,
            _ => [],
        };
    }

    private static Form SeriesOfMelting(string name, bool isLogarithm) =>
        new(name, ["T0", "p0"], c => new MeltingSeriesCurve(c, isLogarithm))
        {
            ExponentsOfTerm = MeltingSeriesCurve.ExponentsOfTerm,
        };

    private static string? FaultOfCounts(Correlation c, Form form)
    {
        var found = (Coefficients: c.Coefficients.Count, Exponents: c.Exponents.Count);
        if (form.Counts is { } counts)
        {
            string exponents = counts.Exponents == 1 ? "1 exponent" : "no exponents";
            return found == counts ? null : $"takes {counts.Coefficients} coefficients and {exponents}, not {found.Coefficients} and {found.Exponents}";
        }

        string each = form.ExponentsOfTerm == 1 ? "an exponent" : $"{form.ExponentsOfTerm} exponents";
        return found.Coefficients > 0 && form.ExponentsOfTerm * found.Coefficients == found.Exponents
            ? null
            : $"takes one or more coefficients with {each} each, not {found.Coefficients} and {found.Exponents}";
    }

    private static string? FaultOfConstants(Correlation c, Form form)
    {
        if (form.Constants.FirstOrDefault(name => !c.Constants.ContainsKey(name)) is { } missing)
            return $"lacks the constant '{missing}'";
        if (c.Constants.Keys.FirstOrDefault(name => !form.Constants.Contains(name)) is { } unknown)
            return $"has no constant '{unknown}'; it takes {(form.Constants.Length == 0 ? "none" : string.Join(", ", form.Constants))}";

        // Simon's p0 is an offset, and published ones are often negative.
        if (form.Constants.FirstOrDefault(name => name != "p0" && !(c.Constants[name] > 0)) is { } negative)
            return $"needs a positive '{negative}'";
        if (form.Name == Goodwin && c.Constants["Tt"] >= c.Constants["Tc"])
            return "needs Tt below Tc";
        return c.Min >= 0 && c.Min < c.Max ? null : $"needs a range that rises from zero or above, not {c.Min} to {c.Max}";
    }

    /// <summary>A formula. One without <c>Counts</c> is a series of any length.</summary>
    private sealed record Form(
        string Name,
        string[] Constants,
        Func<Correlation, Curve> Create,
        (int Coefficients, int Exponents)? Counts = null)
    {
        public int ExponentsOfTerm { get; init; } = 1;
    }
}
