using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;
using Orthobar.Historical.Weber;
using Orthobar.Terms;

namespace Orthobar.Fitting.Historical.Weber;

/// <summary>Builds a surface of Weber's kind: a virial gas, isochores smoothed from isotherms, and a dense liquid.</summary>
internal static class WeberSurfaceStep
{
    private const double MaxIsochores = 500;
    private const double StandardTemperature = 298.15;

    public static readonly StepKind Kind = new("weber_surface", StepStage.Model, ["gas_below", "dense_above", "spacing", "loss"], Read);

    private static Func<StepContext, StepResult> Read(RecipeTable table)
    {
        var loss = table.Optional("loss")?.Choice<Loss>() ?? Loss.Squares;
        RecipeValue gas = table["gas_below"], dense = table["dense_above"], spacing = table["spacing"];
        return context =>
        {
            double Density(RecipeValue value) => value.Quantity(Quantity.Density, context.RequireMolarMass());
            var layout = new WeberLayout(Density(gas), Density(dense), Density(spacing));
            if (!(layout.GasMaxDensity > 0 && layout.GasMaxDensity < context.CriticalPoint?.Density
                && context.CriticalPoint.Density < layout.DenseMinDensity))
                throw table.Error("gas_below and dense_above must lie on either side of the critical density, which [fluid] or an earlier step must give");
            if ((layout.DenseMinDensity - layout.GasMaxDensity) / layout.Spacing is not (>= WeberEquation.DensityPowers and <= MaxIsochores))
                throw spacing.Error(
                    $"the spacing must put from {WeberEquation.DensityPowers} to {MaxIsochores} isochores between gas_below and dense_above");
            return Fit(context, layout, new CurveOptions(context.Place) { Loss = loss, SourceWeights = context.Options.SourceWeights });
        };
    }

    private static StepResult Fit(StepContext context, WeberLayout layout, CurveOptions options)
    {
        var pressure = Require(context, CorrelatedProperty.VaporPressure, "the vapor pressure");
        var liquid = Require(context, CorrelatedProperty.LiquidDensity, "the saturated liquid's density");
        var vapor = Require(context, CorrelatedProperty.VaporDensity, "the saturated vapor's density");
        var ideal = context.IdealGas ?? throw new InputException(context.Place, "this fit needs an earlier step that fits the ideal gas's heat capacity");
        var critical = context.CriticalPoint! with { Pressure = pressure.Value(context.CriticalPoint.Temperature) };
        var rows = context.RowsOf(MeasurementKind.Pvt);

        var regions = new WeberRegions(rows, layout, critical, context.Options.GasConstant, options);
        var gas = regions.Gas();
        var isotherms = regions.Isotherms();
        var isochores = regions.Isochores(isotherms, pressure, liquid, vapor);
        var dense = regions.Dense(context.Options.TriplePoint);
        var range = RangeOf(rows, context.Options.TriplePoint);
        var equation = new WeberEquation
        {
            Ideal = IdealPart(ideal, context.Options.GasConstant),
            GasMaxDensity = layout.GasMaxDensity,
            Second = [gas.Equation.Second],
            Third = [gas.Equation.Third],
            Isochores = Array.ConvertAll(isochores, ToPolynomial),
            DenseMinDensity = layout.DenseMinDensity,
            Dense = dense.Equation,
            LiquidDensity = Math.Clamp(liquid.Value(range.MinTemperature), layout.GasMaxDensity, Math.BitDecrement(layout.DenseMinDensity)),
            LiquidMaxTemperature = critical.Temperature,
            LiquidCv = [0],
        };
        var file = new ModelFile
        {
            Substance = context.Options.Substance,
            MolarMass = context.MolarMass,
            GasConstant = context.Options.GasConstant,
            ReferenceState = "h = 0 for the ideal gas at 0 K, and s = 0 for the ideal gas at 298.15 K and 101325 Pa",
            Range = range,
            CriticalPoint = critical,
            TriplePoint = context.Options.TriplePoint,
            Equation = equation,
            Ancillaries = context.Ancillaries,
        };
        var path = LiquidPathFit.Fit(file, context.Rows, options);
        equation = equation with { LiquidCv = path.Equation };
        file = file with { Equation = equation };

        var joins = new Joins(Fluid.From(file), equation);
        (string Name, FitSummary Fit)[] parts =
        [
            ("gas", gas.Summary), ("dense liquid", dense.Summary), ("liquid's cv", path.Summary),
            .. isotherms.Lines.Select(line => ($"isotherm {line.Level:F3} K", line.Fit.Summary)),
            .. isochores.Select(line => ($"isochore {line.Level:G6} mol/m3", line.Fit.Summary)),
        ];
        return new StepResult
        {
            Title = "PVT surface in three regions",
            Formula = "p = RTρ (1 + Bρ + Cρ²) in the gas; p = Σ Aj T^(3 − j) on isochores between; Weber's eq 4 in the dense liquid",
            Rows = [.. rows, .. path.Summary.Rows],
            Parameters = [.. gas.Summary.Parameters, .. dense.Summary.Parameters, .. path.Summary.Parameters],
            Converged = parts.All(part => part.Fit.Converged),
            Tables = [joins.Table, TableOf(parts)],
            Charts = joins.Charts,
            Notes = [.. dense.Summary.Notes, .. Notes(gas.Summary, path.Summary, equation, isotherms)],
            Model = file,
        };
    }

    private static Curve Require(StepContext context, CorrelatedProperty property, string what) =>
        context.Ancillaries.Compile(property, context.Place)
            ?? throw new InputException(context.Place, $"this fit needs an earlier step that fits {what}");

    private static ValidRange RangeOf(Measurement[] rows, FixedPoint? triple)
    {
        const double ReachToTriplePoint = 0.95;
        double coldest = rows.Min(row => row.Temperature!.Value);
        double lowest = triple?.Temperature > ReachToTriplePoint * coldest ? triple.Temperature : coldest;

        // Up to the next tenth of a kelvin, lest a change of scale put a round temperature out of range.
        return new ValidRange(lowest, Math.Ceiling(10 * rows.Max(row => row.Temperature!.Value)) / 10, rows.Max(row => row.Pressure!.Value));
    }

    private static IdealGasPart IdealPart(IdealHeatCapacity cp, double gasConstant)
    {
        var part = new IdealGasPart(0, 0, cp.Constant - 1, [], [.. cp.Oscillators.Select(term => new PlanckEinsteinTerm(term.N, term.Theta))]);
        double entropy = WeberFluid.IdealGasOf(part, gasConstant, molarMass: 1)
            .IdealGasAt(Standard.Atmosphere, StandardTemperature).Entropy;
        return part with { Constant = entropy / gasConstant };
    }

    private static IsochorePolynomial ToPolynomial(PolynomialLine line)
    {
        var a = new double[WeberEquation.TemperaturePowers];
        foreach (var (value, exponent) in line.Fit.Equation.Coefficients.Zip(line.Fit.Equation.Exponents))
            a[2 - exponent] = value;
        return new IsochorePolynomial(line.Level, a);
    }

    private static ResultTable TableOf((string Name, FitSummary Fit)[] parts) => new(
        "The fits that make up the surface",
        ["Part", "Rows", "Rank", "Condition number", "Standard deviation / uncertainty"],
        [.. parts.Select(part => (object?[])[part.Name, part.Fit.Rows.Count, part.Fit.Quality!.Rank,
            part.Fit.Quality.ConditionNumber, part.Fit.Quality.StandardDeviation])]);

    private static IEnumerable<string> Notes(FitSummary gas, FitSummary path, WeberEquation equation, PolynomialFamily isotherms)
    {
        yield return $"In the gas, {gas.Formula}.";
        yield return $"The liquid's energy and entropy come down the isochore of {equation.LiquidDensity:F0} mol/m3, on which {path.Formula}.";
        yield return "The surface is fitted in stages, so the model has no covariance.";
        if (isotherms.Unused.Count > 0)
            yield return $"{isotherms.Unused.Count} rows share their temperature with too few others to form an isotherm, and do not shape the isochores.";
    }
}
