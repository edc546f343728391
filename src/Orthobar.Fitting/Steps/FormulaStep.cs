using Orthobar.Correlations;
using Orthobar.Correlations.Formulas;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Steps;

/// <summary><c>[[correlation]]</c>: one of the formulas that papers print, for any property.</summary>
internal static class FormulaStep
{
    public const string Key = "correlation";

    public static readonly StepKind Kind =
        CurveStep.Of(Key, StepStage.Correlation, ["kind", "form", "terms", "unit", "phase"], Prepare, [.. FormulaTable.All.Select(each => each.Name)]);

    /// <summary>What a coefficient file can hold, and the unit that papers usually give it in.</summary>
    private static readonly Dictionary<MeasurementKind, (CorrelatedProperty? Property, string Unit)> Customs = new()
    {
        [MeasurementKind.Pvt] = (CorrelatedProperty.Density, "kg/m3"),
        [MeasurementKind.LiquidDensity] = (CorrelatedProperty.LiquidDensity, "kg/m3"),
        [MeasurementKind.VaporDensity] = (CorrelatedProperty.VaporDensity, "kg/m3"),
        [MeasurementKind.VaporPressure] = (CorrelatedProperty.VaporPressure, "kPa"),
        [MeasurementKind.MeltingPressure] = (CorrelatedProperty.MeltingPressure, "MPa"),
        [MeasurementKind.SecondVirial] = (CorrelatedProperty.SecondVirial, "cm3/mol"),
        [MeasurementKind.SoundSpeed] = (CorrelatedProperty.SoundSpeed, "m/s"),
        [MeasurementKind.Cp] = (CorrelatedProperty.HeatCapacity, "J/mol/K"),
        [MeasurementKind.Viscosity] = (CorrelatedProperty.Viscosity, "mPa s"),
        [MeasurementKind.KinematicViscosity] = (CorrelatedProperty.KinematicViscosity, "mm2/s"),
        [MeasurementKind.ThermalConductivity] = (CorrelatedProperty.ThermalConductivity, "W/m/K"),
        [MeasurementKind.SurfaceTension] = (CorrelatedProperty.SurfaceTension, "mN/m"),
        [MeasurementKind.HeatOfVaporization] = (null, "kJ/mol"),
    };

    /// <summary>The rows of a kind as this step takes them.</summary>
    public static PropertyRows RowsOf(StepContext context, MeasurementKind kind, bool? ofGas = null) =>
        new(context.Rows, kind, context.MolarMass, context.IsSalt, ofGas);

    /// <summary>The name and size of the unit that a formula has unless the recipe names one.</summary>
    public static (string Name, double Size) UsualUnit(PropertyFormula formula, MeasurementKind kind, double? molarMass)
    {
        string si = kind.UnitName();
        string name = formula == ClarkeGlew.Form ? "bar"
            : formula.Name.StartsWith("dippr", StringComparison.Ordinal) ? si.Replace("mol", "kmol", StringComparison.Ordinal)
            : Customs.TryGetValue(kind, out var custom) && (molarMass is not null || !custom.Unit.StartsWith("kg", StringComparison.Ordinal)) ? custom.Unit
            : si;
        return (name, name == si ? 1 : Quantities.Converter(name, kind.ValueQuantity(), Key, molarMass).Factor);
    }

    private static CurveRun Prepare(RecipeTable table)
    {
        var named = table["kind"];
        var kind = named.Words() == "density" ? MeasurementKind.Pvt : KindTable.Parse(named.Text(), named.Place);
        if (!kind.Entry().NeedsTemperature)
            throw named.Error($"the {kind.Entry().Words} is a constant, and no function of temperature");
        bool? ofGas = table.Optional("phase") is { } phase ? phase.Choice("liquid", "gas") == "gas" : null;
        return (context, options) =>
        {
            var formula = FormulaTable.Find(options.Form) ?? Polynomial.Form;
            if (formula.IsLogarithm && kind.Entry().Range.IsSigned && context.RowsOf(kind).Any(row => row.Value <= 0))
                throw table["form"].Error($"the {formula.Title} gives only positive values");
            var unit = table.Optional("unit") is { } own ? Unit(own, formula, kind, context.MolarMass) : UsualUnit(formula, kind, context.MolarMass);
            var rows = RowsOf(context, kind, ofGas);
            bool isAmongSources = rows.Rows.DistinctBy(row => row.Source).Count() > 1;
            options = isAmongSources && table.Optional("loss") is null ? options with { Loss = Loss.Cauchy } : options;
            return ResultOf(formula, rows, new FormulaFit(formula, rows, unit, options).Run(), options.Place);
        };
    }

    private static (string, double) Unit(RecipeValue unit, PropertyFormula formula, MeasurementKind kind, double? molarMass) =>
        formula == ClarkeGlew.Form ? throw unit.Error($"the {formula.Title} has the standard pressure of 1 bar as its unit")
        : Quantities.Converter(unit.Words(), kind.ValueQuantity(), unit.Place, molarMass) is { Offset: 0, Reciprocal: false, Factor: var size }
            ? (unit.Text(), size)
        : throw unit.Error($"this is no multiple of {kind.UnitName()}");

    private static StepResult ResultOf(PropertyFormula formula, PropertyRows rows, FittedFormula fitted, string place)
    {
        string words = (rows.IsGas ? "gas " : "") + rows.Kind.Entry().Words;
        var held = rows.IsGas ? null : Customs.GetValueOrDefault(rows.Kind).Property;

        // A phase boundary has one title whatever its form, as under its own table.
        string title = char.ToUpperInvariant(words[0]) + words[1..] + (held?.GivesStates() == false ? "" : $", {formula.Title}");
        var result = CurveStep.ResultOf(title, fitted.Summary);
        if (held is not { } property)
            return result;

        var believed = fitted.Summary.Diagnostics.Where(each => each.RobustWeight > 0).Select(each => each.Row).ToList();
        var region = rows.HasPressure ? rows.RegionOf(believed) : null;
        double coldest = believed.Min(row => row.Temperature!.Value), hottest = believed.Max(row => row.Temperature!.Value);
        var correlation = Ancillary.Sound(
            new Correlation
            {
                Property = property,
                Form = formula.Name,
                Min = region?.Coldest ?? coldest,
                Max = region?.Hottest ?? Math.Max(hottest, Math.BitIncrement(coldest)),
                Region = region,
                Constants = fitted.Constants,
                Coefficients = [],
                Covariance = fitted.Covariance,
            },
            place);
        return property.GivesStates() ? result with { Line = correlation } : result with { Ancillary = correlation };
    }
}
