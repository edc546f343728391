using Orthobar.Files;
using Orthobar.Fitting.Steps;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;
using Orthobar.Terms;
using static Orthobar.Reports.Figures.RichText;

namespace Orthobar.Reports.Sections;

/// <summary>A fitted Helmholtz equation, with all that is needed to program it from the page.</summary>
internal sealed class EquationSection(ModelFile model, HelmholtzEquation equation, StepResult step)
{
    /// <summary>The pressure form is given in MPa and mol/dm³.</summary>
    private const double Megapascal = 1e6, MolePerLitre = 1e3;

    /// <summary>Constants scale all terms together, and the ideal gas's terms do not cancel, so these digits give a part in a million.</summary>
    private const int ConstantDigits = 10, IdealDigits = 8;

    private readonly double[] tolerances = CoefficientDigits.Tolerances(model, equation);

    /// <summary>An exponent enters terms that cancel, and needs as many digits as any coefficient.</summary>
    private int ShapeDigits => Math.Max(IdealDigits, equation.Residual.Select((term, i) => Numbers.Digits(Coefficient(term, i).Text)).Max() + 1);

    public Section Build() => new(
        step.Title,
        [
            new Formula(Markup("*a* / (*RT*) = *α*°(*τ*, *δ*) + *α*^{r}(*τ*, *δ*), with *τ* = *T*_{r} / *T* and *δ* = *ρ* / *ρ*_{r}")),
            .. StepSection.Quality(step),
            Constants(),
            .. Mbwr.Matches(equation.Residual) ? PressureForm() : [],
            .. Residual(),
            .. Ideal(),
        ]);

    /// <summary>
    /// The fit's parameters are the residual coefficients and then, unless it was held, the ideal gas's heat capacity. The
    /// model's covariance would not do: it is of the properties, and may vary other terms than these.
    /// </summary>
    private double? Error(int index) => step.Parameters.ElementAtOrDefault(index)?.StandardError;

    private Entry Coefficient(ResidualTerm term, int index) => CoefficientDigits.Within(term.N, tolerances[index]);

    private double? IdealError(int index) =>
        step.Parameters.ElementAtOrDefault(equation.Residual.Count)?.Name == "cv0/R"
            ? Error(equation.Residual.Count + index)
            : null;

    private Table Constants()
    {
        (string Name, Variable Variable, double? Value)[] constants =
        [
            ("Molar mass", new("", "*M*", "g mol^{−1}", 1e-3), model.MolarMass),
            ("Gas constant", new("", "*R*", "J mol^{−1} K^{−1}"), model.GasConstant),
            ("Reducing temperature", Variable.Temperature with { Symbol = "*T*_{r}" }, equation.ReducingTemperature),
            ("Reducing density", Variable.Density with { Symbol = "*ρ*_{r}" }, equation.ReducingDensity),
            ("Critical temperature", Variable.Temperature with { Symbol = "*T*_{c}" }, model.CriticalPoint?.Temperature),
            ("Critical pressure", Variable.Pressure with { Symbol = "*p*_{c}" }, model.CriticalPoint?.Pressure),
            ("Critical density", Variable.Density with { Symbol = "*ρ*_{c}" }, model.CriticalPoint?.Density),
            ("Triple-point temperature", Variable.Temperature with { Symbol = "*T*_{t}" }, model.TriplePoint?.Temperature),
            ("Triple-point pressure", Variable.Pressure with { Symbol = "*p*_{t}" }, model.TriplePoint?.Pressure),
        ];

        // The first four define the equation; the fixed points follow from it or from the data.
        static Entry[] Row((string Name, Variable Variable, double? Value) constant, int index) =>
            [constant.Name, constant.Variable.Title, Entry.Short(constant.Variable.Show(constant.Value), index < 4 ? ConstantDigits : 7)];
        return new(
            "constants",
            "The equation's constants." + (model.ReferenceState is { } reference ? $" Reference state: {reference}." : ""),
            ["Constant", "Symbol and unit", "Value"],
            [.. constants.Where(each => each.Value is not null).Select(Row)]);
    }

    private Passage[] PressureForm()
    {
        double gasConstant = model.GasConstant * MolePerLitre / Megapascal, density = equation.ReducingDensity / MolePerLitre;
        Entry[] Row(MbwrTerm term, int i)
        {
            double scale = Mbwr.Scale(term, gasConstant, equation.ReducingTemperature, density);
            var error = Entry.Rounded(Error(i) / scale, 2);
            return [i + 1, CoefficientDigits.Within(term.N / scale, tolerances[i] / Math.Abs(scale)), error, term.D + 1, Entry.Short(1 - term.T)];
        }

        double gamma = ((MbwrTerm)equation.Residual[^1]).G / (density * density);
        return
        [
            new Formula(
                Markup("*p* = *ρRT* + Σ_{*i* ≤ 19} *N*_{*i*} *ρ*^{*r*} *T*^{*s*} + exp(−*γρ*^{2}) Σ_{*i* ≥ 20} *N*_{*i*} *ρ*^{*r*} *T*^{*s*}")),
            new Table(
                "coefficients-pressure-form",
                Markup("The pressure form, for *p* in MPa, *ρ* in mol dm^{−3} and *T* in K; *γ* = ") + Numbers.Short(gamma, Math.Min(ShapeDigits, 15))
                    + Markup(" dm^{6} mol^{−2}."),
                [Markup("*i*"), Markup("*N*_{*i*}"), "Standard error", Markup("*r*"), Markup("*s*")],
                [.. equation.Residual.Cast<MbwrTerm>().Select(Row)]),
        ];
    }

    private Passage[] Residual()
    {
        // Families share a column where they share a letter. One that would hold only a default is left out.
        var shapes = equation.Residual.Select(term => term.Family.Parameters.Zip(term.Values()).Skip(1)).ToList();
        string[] symbols =
        [
            .. shapes.SelectMany(shape => shape)
                .Where(each => each.Second != each.First.Default).Select(each => each.First.Symbol).Distinct(),
        ];
        int digits = ShapeDigits;
        Entry Cell(int i, string symbol) =>
            shapes[i].Where(each => each.First.Symbol == symbol).ToList() is [var only] ? CoefficientDigits.Held(only.Second, digits) : "";
        Entry[] Row(ResidualTerm term, int i) =>
        [
            i + 1, Coefficient(term, i), Entry.Rounded(Error(i), 2),
            .. symbols.Select(symbol => Cell(i, symbol)),
        ];
        return
        [
            new Formula(Markup("*α*^{r} = Σ *α*_{*i*}")),
            .. equation.Residual.Index().GroupBy(term => term.Item.Family, term => term.Index + 1)
                .Select(numbers => FormulaOf(numbers.Key, [.. numbers], symbols)),
            new Table(
                "coefficients",
                "The residual terms, with the digits that reproduce the equation. The coefficients are strongly correlated, so "
                    + "their standard errors say little of how far a property may be off.",
                [
                    Markup("*i*"), Markup("*n*"), "Standard error",
                    .. symbols.Select(symbol => (TableColumn)Markup(symbol)),
                ],
                [.. equation.Residual.Select(Row)]),
        ];
    }

    private static Formula FormulaOf(TermFamily family, int[] numbers, string[] columns)
    {
        var defaults = family.Parameters.Where(each => each.Default is not null && !columns.Contains(each.Symbol))
            .Select(each => FormattableString.Invariant($", with {each.Symbol} = {each.Default}"));
        var runs = numbers.Index().GroupBy(each => each.Item - each.Index, each => each.Item)
            .Select(run => run.Count() > 1 ? $"{run.First()}–{run.Last()}" : $"{run.First()}");
        string where = string.Join(", ", runs);
        return new(Markup($"*α*_{{*i*}} = {family.Formula}{string.Concat(defaults)}, for *i* = {where}"));
    }

    private Passage[] Ideal()
    {
        var ideal = equation.Ideal;
        Entry[] Row(string symbol, double value, double? error = null, double? exponent = null) =>
        [
            Markup(symbol), CoefficientDigits.Held(value, IdealDigits), Entry.Rounded(error, 2),
            exponent is { } given ? CoefficientDigits.Held(given, IdealDigits) : "",
        ];
        Entry[][] rows =
        [
            Row("*a*_{1}", ideal.Constant),
            Row("*a*_{2}", ideal.Tau),
            Row("*a*_{3}", ideal.LogTau, IdealError(0)),
            .. ideal.TauLogTau.N == 0 ? [] : (Entry[][])[Row("*a*_{4}", ideal.TauLogTau.N)],
            .. ideal.Powers.Select((term, i) => Row($"*b*_{{{i + 1}}}", term.N, null, term.T)),
            .. ideal.PlanckEinstein.Select((term, i) => Row($"*m*_{{{i + 1}}}", term.N, IdealError(i + 1), term.Theta)),
        ];
        return
        [
            new Formula(Markup("*α*° = ln *δ* + *a*_{1} + *a*_{2}*τ* + *a*_{3} ln *τ*"
                + (ideal.TauLogTau.N == 0 ? "" : " + *a*_{4}*τ* ln *τ*")
                + (ideal.Powers.Count > 0 ? " + Σ *b* *τ*^{*θ*}" : "")
                + " + Σ *m* ln(1 − exp(−*θτ*))")),
            new Table("coefficients-ideal-gas", "The ideal-gas part.", ["Coefficient", "Value", "Standard error", Markup("*θ*")], rows),
        ];
    }
}
