using Orthobar.Correlations.Formulas;
using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;

using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Starters;

/// <summary>The tables that might fit one property, the most usual first.</summary>
/// <param name="Kind">The property.</param>
/// <param name="What">In words.</param>
/// <param name="Rows">How many rows a table is to take.</param>
/// <param name="Tables">As a recipe has them.</param>
internal sealed record Offer(MeasurementKind Kind, string What, int Rows, params string[] Tables);

/// <summary>Which correlations a specialist would try on some rows, and which rows a named one is for.</summary>
internal sealed class Offers(StepContext context)
{
    private const string Isotherms = "isotherms", Isochores = "isochores";

    /// <summary>Below this compressibility factor, or above the second, two or three virial coefficients no longer do.</summary>
    private const double LeastFactor = 0.55, MostFactor = 1.5;

    /// <summary>Where a gas has more than this share of the liquid's least density, the rows run from one into the other.</summary>
    private const double Apart = 0.5;

    private const string VirialOfIsotherms = "[virial]";
    private const string VirialWithCurve = $"""
        {VirialOfIsotherms}
        coefficients = "virial coefficients"  # passes each B on as a row

        [[correlation]]
        kind = "virial"
        form = "virial"
        """;

    /// <summary>The properties that have a table of their own, with its forms.</summary>
    private static readonly Dictionary<MeasurementKind, (string Key, IReadOnlyList<string> Forms)> Curves = new()
    {
        [VaporPressure] = ("vapor_pressure", VaporPressureFit.KnownForms),
        [LiquidDensity] = ("liquid_density", SaturatedDensityFit.KnownForms(LiquidDensity)),
        [VaporDensity] = ("vapor_density", SaturatedDensityFit.KnownForms(VaporDensity)),
        [MeltingPressure] = ("melting_pressure", MeltingFit.KnownForms),
    };

    /// <summary>The properties that each formula is for. One that is not listed is for any.</summary>
    private static readonly Dictionary<string, MeasurementKind[]> Suited = new()
    {
        [Tait.Form.Name] = [Pvt],
        [Viscosities.Vft.Name] = [Viscosity, KinematicViscosity],
        [Viscosities.Andrade.Name] = [Viscosity, KinematicViscosity],
        [Rackett.Form.Name] = [LiquidDensity, Pvt],
        [VanDerWaals.Form.Name] = [SurfaceTension],
        [ClarkeGlew.Form.Name] = [VaporPressure, SublimationPressure],
        [VirialSeries.Form.Name] = [Pvt, SecondVirial, ThirdVirial],
        [Dippr.Of101.Name] = [VaporPressure, Viscosity],
        [Dippr.Of102.Name] = [Viscosity, ThermalConductivity],
        [Dippr.Of105.Name] = [LiquidDensity, Pvt],
        [Dippr.Of106.Name] = [HeatOfVaporization, SurfaceTension],
        [Isotherms] = [Pvt],
        [Isochores] = [Pvt],
    };

    private readonly MeasurementKind[] kinds = [.. context.Rows.Select(row => row.Kind).Distinct().Where(kind => kind.Entry().NeedsTemperature).Order()];

    /// <summary>Every form that can be named.</summary>
    public static IReadOnlyList<string> Forms { get; } =
        [.. FormulaTable.All.Select(each => each.Name).Concat(Curves.Values.SelectMany(each => each.Forms)).Append(Isotherms).Append(Isochores).Distinct()];

    /// <summary>A form as <see cref="Forms"/> spells it.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public static string FormNamed(string name, string place, params string[] others) =>
        others.Concat(Forms).FirstOrDefault(form => Spelling.Key(form) == Spelling.Key(name))
        ?? throw new InputException(place, $"unknown form {Spelling.Quote(name)}{Misspelling.Suggest(name, [.. others, .. Forms])}");

    /// <summary>The offers of one form, for each property of the rows that it is for.</summary>
    /// <exception cref="InputException">It is for none.</exception>
    public List<Offer> Of(string form)
    {
        MeasurementKind[] suited = Suited.GetValueOrDefault(form)
            ?? (FormulaTable.Find(form) is null ? [.. Curves.Keys.Where(kind => Curves[kind].Forms.Contains(form))] : kinds);
        suited = form == Orthobar.Correlations.Forms.Wagner && kinds.Contains(VaporPressure) ? [VaporPressure] : suited;
        List<Offer> offers =
        [
            .. from kind in suited
               let rows = FormulaStep.RowsOf(context, kind).Rows.Count
               where rows > 0 && (kinds.Contains(kind) || !suited.Contains(LiquidDensity))
               select new Offer(kind, Words(kind), Rows: 0, Tables(kind, form)),
        ];
        string needed = string.Join(" or ", suited.Select(kind => kind.Entry().Words));
        return offers.Count > 0 ? offers : throw new InputException(context.Place, $"the form {form} is for a {needed}, and the data have none");
    }

    /// <summary>The offers for each property of the rows.</summary>
    public IEnumerable<Offer> Usual()
    {
        foreach (var offer in OfDensities())
            yield return offer;
        foreach (var kind in kinds.Where(kind => kind is not (Pvt or LiquidDensity) && kind.Entry().IsRelative))
        {
            var rows = FormulaStep.RowsOf(context, kind);
            yield return kind == IdealGasCp
                ? new(kind, "The ideal-gas heat capacity, as Planck-Einstein terms", rows.Rows.Count, "[ideal_gas]")
                : Offered(rows, UsualForms(rows));
        }
    }

    private static string Words(MeasurementKind kind) => $"The {kind.Entry().Words}";

    private static Offer Offered(PropertyRows rows, params string[] forms) =>
        new(rows.Kind, Words(rows.Kind), rows.Rows.Count, [.. forms.SelectMany(form => Tables(rows.Kind, form))]);

    private static string[] Tables(MeasurementKind kind, string form)
    {
        if (form is Isotherms or Isochores)
            return [$"[{form}]"];
        if (kind == Pvt && form == VirialSeries.Form.Name)
            return [VirialWithCurve, VirialOfIsotherms];
        if (FormulaTable.Find(form) is null)
            return [$"[{Curves[kind].Key}]\nform = \"{form}\"  # or {string.Join(", ", Curves[kind].Forms.Except([form]))}"];
        var others = Suited.Where(each => each.Value.Contains(kind) && FormulaTable.Find(each.Key) is { } other && other != VirialSeries.Form)
            .Select(each => each.Key);
        return
        [
            $"""
            [[{FormulaStep.Key}]]
            kind = "{(kind == Pvt ? "density" : kind.Name())}"
            form = "{form}"  # or {string.Join(", ", others.Append(Polynomial.Form.Name).Append(Dippr.Of100.Name).Except([form]))}
            """,
        ];
    }

    /// <summary>Without a critical point, the constants of Wagner's and van der Waals's equations can run away.</summary>
    private string[] UsualForms(PropertyRows rows) => (rows.Kind, context.CriticalOrMeasured is not null) switch
    {
        (VaporPressure, true) => ["wagner", "goodwin", "antoine", "clarke-glew"],
        (VaporPressure, false) => ["clarke-glew", "goodwin", "wagner", "antoine"],
        (SublimationPressure, _) => ["clarke-glew"],
        (VaporDensity, _) => ["wagner"],
        (MeltingPressure, _) => ["simon", "goodwin-melting"],
        (Viscosity or KinematicViscosity, _) when !rows.IsGas => ["vft", "andrade", "polynomial"],
        (SurfaceTension, true) => ["van-der-waals", "polynomial"],
        (SecondVirial or ThirdVirial, _) => ["virial"],
        _ => ["polynomial"],
    };

    /// <summary>A liquid gets a model, and a dilute gas its virial coefficients. Rows between the two get polynomials along their lines.</summary>
    private IEnumerable<Offer> OfDensities()
    {
        var liquid = FormulaStep.RowsOf(context, Pvt, ofGas: false);
        var gas = FormulaStep.RowsOf(context, Pvt, ofGas: true).Rows;
        double? thinnest = liquid.Rows.Min(row => row.Density);
        bool isFluid = gas.Any(row => Gases.Factor(row) is < LeastFactor or > MostFactor || row.Density > Apart * thinnest);
        if (isFluid)
            yield return new(Pvt, "A polynomial along each isochore or isotherm", context.RowsOf(Pvt).Length, $"[{Isochores}]", $"[{Isotherms}]");
        if (!isFluid && liquid.Rows.Count > 0)
            yield return liquid.Support((0, 1)) ? Offered(liquid, "tait", "polynomial") : Offered(liquid, "polynomial");
        if (!isFluid && gas.Count > 0)
            yield return new(Pvt, "The virial coefficients of each isotherm", gas.Count, VirialWithCurve, VirialOfIsotherms, $"[{Isochores}]");

        var saturated = FormulaStep.RowsOf(context, LiquidDensity);
        if (saturated.Rows.Except(isFluid ? [] : liquid.Rows).Any())
            yield return context.CriticalOrMeasured is null ? Offered(saturated, "polynomial", "scaling") : Offered(saturated, "scaling", "rackett");
    }
}
