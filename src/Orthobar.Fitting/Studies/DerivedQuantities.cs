using Orthobar.Correlations;
using Orthobar.Correlations.Formulas;
using Orthobar.Files;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;
using Orthobar.Transport;

namespace Orthobar.Fitting.Studies;

/// <summary>What papers work out from their correlations, each with the uncertainty that the coefficients give it.</summary>
internal sealed class DerivedQuantities(StepResult step, ModelFile model)
{
    /// <summary>A paper's table has about so many states at most. More rows are stood for by a sample.</summary>
    private const int MostStates = 100;

    /// <summary>A vapor pressure is extrapolated by no more than this fraction of its temperature.</summary>
    private const double Reach = 0.1;

    private static readonly Column Expansivity = new("alpha_p", "1/kK", state => 1e3 * state.Expansivity);
    private static readonly Column Isentropic = new("kappa_s", "1/GPa", state => 1e9 * state.IsentropicCompressibility);

    private static readonly Column[] OfDensity =
    [
        new("kappa_T", "1/GPa", state => 1e9 * state.IsothermalCompressibility),
        Expansivity,
        new("dp/dT", "MPa/K", state => state.DpDT / 1e6),
        new("p_internal", "MPa", state => (state.Temperature * state.DpDT - state.Pressure) / 1e6),
    ];

    /// <summary>A step with the tables that follow from its equation, and from the others of the model.</summary>
    public static StepResult Added(StepResult step, ModelFile? model)
    {
        if (model is null || (step.Line ?? step.Ancillary) is not { } own || step.Scale != TemperatureScale.Its90)
            return step;
        var others = model.Ancillaries.Where(each => each.Property != own.Property && each.Property.IsOfLiquid() && step.Line is not null);
        var self =
            new DerivedQuantities(step, model with { Equation = null, Covariance = null, Transport = TransportSet.None, Ancillaries = [own, .. others] });
        var table = own.Property switch
        {
            CorrelatedProperty.Density => self.AtRows("Derivatives of the density", OfDensity),
            CorrelatedProperty.SoundSpeed => self.AtRows("Isentropic compressibility, 1/(ρ w²)", [Isentropic]),
            CorrelatedProperty.VaporPressure => self.OfVaporPressure(own),
            _ => null,
        };
        return table is { Rows.Count: > 0 } ? step with { Tables = [table with { IsResult = true }, .. step.Tables] } : step;
    }

    private ResultTable? AtRows(string title, Column[] columns)
    {
        var fluid = new UncertainFluid(model, model.Place, each => each);
        var places = RowChoice.Sample([.. step.Rows], MostStates)
            .Select(row => (T: row.Temperature!.Value, p: row.Pressure is { } p && !Ambient.Includes(p) ? p : Ambient.Pressure)).Distinct().Order();
        var states = places.Select(at => fluid.TryAt(InputPair.PressureTemperature, at.p, at.T, out var state) ? state : null)
            .OfType<UncertainState>().Where(state => columns.Any(column => double.IsFinite(column.Value(state.Value)))).ToList();
        columns = Array.FindAll(columns, column => states.Exists(state => double.IsFinite(column.Value(state.Value))));
        return new ResultTable(
            title,
            ["T / K", "p / MPa", .. columns.SelectMany(column => (string[])[$"{column.Symbol} / ({column.Unit})", $"u({column.Symbol}) / ({column.Unit})"])],
            [
                .. states.Select(state => (object?[])
                [
                    state.Value.Temperature, state.Value.Pressure / 1e6,
                    .. columns.SelectMany(column => (object?[])[Finite(column.Value(state.Value)), Finite(state.Uncertainty(column.Value))]),
                ]),
            ]);
    }

    private ResultTable OfVaporPressure(Correlation own)
    {
        // The curve is let go a little beyond its rows, and the table says where it did.
        var (coldest, hottest) = ((1 - Reach) * own.Min, Math.Min((1 + Reach) * own.Max, own.Constants.GetValueOrDefault("Tc", double.MaxValue)));
        var wider = model with
        {
            Ancillaries = [own with { Min = coldest, Max = hottest }],
            Range = new(coldest, hottest, model.Range.MaxPressure),
            TriplePoint = null,
        };
        List<object?[]> rows = [];
        var fluid = new UncertainFluid(wider, model.Place, each => each);
        void Add(string name, string unit, InputPair pair, double given, Func<Fluid, State, double> value)
        {
            if (fluid.TryAt(pair, given, 1, out var state))
            {
                bool isInside = state.Value.Temperature >= own.Min && state.Value.Temperature <= own.Max;
                rows.Add([name, value(fluid.Fluid, state.Value), state.Uncertainty(value), unit, isInside ? "" : "extrapolated"]);
            }
        }

        Add("normal boiling point", "K", InputPair.PressureQuality, Standard.Atmosphere, (_, state) => state.Temperature);
        if (model.CriticalPoint is { Temperature: var critical, Pressure: { } pressure })
        {
            // A critical pressure that was not measured is the curve's own, and moves with it.
            Add("acentric factor", "", InputPair.TemperatureQuality, Standard.AcentricTemperature * critical, (each, state) =>
                -1 - Math.Log10(state.Pressure / (each.Ancillaries.VaporPressure!.TryValue(critical, out double top) && own.Max >= critical ? top : pressure)));
        }

        double middle = Math.Round((own.Min + own.Max) / 2, 2);
        foreach (double temperature in own.Form == ClarkeGlew.Form.Name ? ((double[])[own.Constants["theta"], middle]).Distinct() : [])
        {
            Add($"enthalpy of vaporization to the ideal gas at {temperature} K", "kJ/mol", InputPair.TemperatureQuality, temperature, (each, state) =>
                Standard.GasConstant * temperature * temperature * each.Ancillaries.VaporPressure!.Slope(temperature) / state.Pressure / 1e3);
        }

        return new ResultTable("From the vapor pressure", ["quantity", "value", "u", "unit", "note"], rows);
    }

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    private sealed record Column(string Symbol, string Unit, Func<State, double> Value);
}
