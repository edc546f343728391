namespace Orthobar.Correlations.Formulas;

/// <summary>Every <see cref="PropertyFormula"/>. A new one is a file, and a place here.</summary>
internal static class FormulaTable
{
    public static readonly PropertyFormula[] All =
    [
        Polynomial.Form, Tait.Form, Viscosities.Vft, Viscosities.Andrade, Rackett.Form, VanDerWaals.Form, ClarkeGlew.Form,
        VirialSeries.Form, Dippr.Of100, Dippr.Of101, Dippr.Of102, Dippr.Of105, Dippr.Of106,
    ];

    public static PropertyFormula? Find(string? name) => Array.Find(All, formula => formula.Name == name);
}
