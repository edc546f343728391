using MathNet.Numerics;
using Orthobar.Correlations;
using Orthobar.Correlations.Formulas;
using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Steps;

using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Outputs;

/// <summary>Fits the DIPPR equations to a model, for process simulators, and measures how far each is from it.</summary>
internal sealed class DipprTable(Fluid fluid)
{
    /// <summary>An equation is fitted at so many temperatures, and judged at so many others.</summary>
    private const int Fitted = 60, Judged = 400;

    /// <summary>A property that the model has over less than this fraction of T gets no equation of five parameters.</summary>
    private const double LeastSpan = 0.03;

    /// <summary>In Pa. A gas is dilute here, and below the vapor pressure of all but the coldest liquids.</summary>
    private const double Dilute = 1;

    /// <summary>
    /// The last T/Tc of each equation. Beyond the first two, heat capacity and conductivity turn up and the others down, more
    /// steeply than the equations can. An equation 106 goes on to vanish at the critical point, but is judged up to the third.
    /// </summary>
    private const double Smooth = 0.85, Dense = 0.95, Vanishing = 0.98;

    private static readonly DataSource Source = new("the model", "the model", null, "");

    private readonly double critical = fluid.HasDome ? fluid.CriticalPoint?.Temperature ?? double.PositiveInfinity : double.PositiveInfinity;

    /// <summary>Writes the CSV, and returns a sentence on each equation.</summary>
    /// <exception cref="InputException">The model has none of the properties.</exception>
    public List<string> Write(TextWriter writer)
    {
        List<string> notes = [];
        using var csv = CsvOutput.To(writer);
        csv.Header("property", "equation", "A", "B", "C", "D", "E", "Tmin/K", "Tmax/K", "Tc/K", "unit", "mean deviation/%", "largest deviation/%", "at T/K");
        foreach (var property in Properties())
        {
            if (RangeOf(property) is not var (coldest, hottest))
                continue;
            var (formula, unit) = (property.Formula, FormulaStep.UsualUnit(property.Formula, property.Kind, molarMass: null));
            var constants = Fit(property, unit, coldest, hottest);
            var curve =
                new Correlation { Property = default, Form = formula.Name, Min = coldest, Max = hottest, Constants = constants, Coefficients = [] }.Compile();
            var deviations = Generate.LinearSpaced(Judged, coldest, hottest)
                .Select(t => (T: t, Size: Math.Abs(100 * (curve.Value(t) / property.Value(t) - 1)))).Where(each => double.IsFinite(each.Size)).ToList();
            var (mean, worst, reaches) = (deviations.Average(each => each.Size), deviations.MaxBy(each => each.Size), formula == Dippr.Of106);
            csv.Text(property.Name);
            csv.Text(formula.Name[^3..]);
            foreach (string name in (string[])["A", "B", "C", "D", "E"])
                csv.Number(constants.GetValueOrDefault(name));
            Array.ForEach([coldest, reaches ? critical : hottest, reaches ? critical : double.NaN], number => csv.Number(number));
            csv.Text(unit.Name);
            Array.ForEach([mean, worst.Size, worst.T], number => csv.Number(number));
            csv.EndRecord();
            notes.Add($"{property.Name}, equation {formula.Name[^3..]}: from {coldest:G6} to {hottest:G6} K it is {Digits.Two(mean)} % from the model "
                + $"on average, and {Digits.Two(worst.Size)} % at most, at {worst.T:G5} K");
        }

        return notes.Count > 0 ? notes : throw new InputException(fluid.Definition.Place, "the model has no property that a DIPPR equation could be fitted to");
    }

    private Property[] Properties() =>
    [
        new("vapor_pressure", VaporPressure, Dippr.Of101, 1, t => Liquid(t).Pressure),
        new("liquid_density", LiquidDensity, WithCritical(Dippr.Of105), Dense, t => Liquid(t).Density),
        new("heat_of_vaporization", HeatOfVaporization, WithCritical(Dippr.Of106), Vanishing, t => Saturated(t, 1).Enthalpy - Liquid(t).Enthalpy),
        new("liquid_heat_capacity", Cp, Dippr.Of100, Smooth, t => Liquid(t).Cp),
        new("ideal_gas_heat_capacity", IdealGasCp, Dippr.Of100, null, t => fluid.IdealGas(Dilute, t)?.Cp ?? double.NaN),
        new("liquid_viscosity", Viscosity, Dippr.Of101, Dense, t => Of(Liquid(t), TransportProperty.Viscosity)),
        new("vapor_viscosity", Viscosity, Dippr.Of102, null, t => Of(Gas(t), TransportProperty.Viscosity)),
        new("liquid_thermal_conductivity", ThermalConductivity, Dippr.Of100, Smooth, t => Of(Liquid(t), TransportProperty.ThermalConductivity)),
        new("vapor_thermal_conductivity", ThermalConductivity, Dippr.Of102, null, t => Of(Gas(t), TransportProperty.ThermalConductivity)),
        new("surface_tension", SurfaceTension, WithCritical(Dippr.Of106), Vanishing, t => fluid.SurfaceTension(t) ?? double.NaN),
    ];

    /// <summary>A liquid with no critical point gets a polynomial.</summary>
    private PropertyFormula WithCritical(PropertyFormula formula) => double.IsFinite(critical) ? formula : Dippr.Of100;

    private State Saturated(double temperature, double quality) =>
        fluid.TryAt(InputPair.TemperatureQuality, temperature, quality, out var state) == StateStatus.Ok ? state : State.None;

    private State Liquid(double temperature) => Saturated(temperature, 0);

    private State Gas(double temperature) =>
        fluid.TryAt(InputPair.PressureTemperature, Dilute, temperature, out var state) == StateStatus.Ok && state.Phase == Phase.Gas ? state : State.None;

    private double Of(State state, TransportProperty property) => state.Phase == Phase.None ? double.NaN : fluid.TransportValue(property, state) ?? double.NaN;

    /// <summary>The longest stretch of the model's range over which it has the property; null where that is too short.</summary>
    private (double Coldest, double Hottest)? RangeOf(Property property)
    {
        double hottest = Math.Min(fluid.MaxTemperature, property.Last * critical ?? double.MaxValue);
        var ends = fluid.Definition.Ancillaries.SelectMany(each => (double[])[each.Min, each.Max]).Where(t => t > fluid.MinTemperature && t < hottest);
        List<List<double>> stretches = [[]];
        foreach (double t in Generate.LinearSpaced(Judged, fluid.MinTemperature, hottest).Concat(ends).Order())
        {
            if (property.Value(t) > 0)
                stretches[^1].Add(t);
            else if (stretches[^1].Count > 0)
                stretches.Add([]);
        }

        return hottest > fluid.MinTemperature && stretches.MaxBy(each => each.Count) is [var first, .., var last] && last > (1 + LeastSpan) * first
            ? (first, last)
            : null;
    }

    /// <summary>Chebyshev's spacing brings least squares near to the least largest deviation.</summary>
    private IReadOnlyDictionary<string, double> Fit(Property property, (string, double) unit, double coldest, double hottest)
    {
        Measurement[] rows =
        [
            .. from k in Enumerable.Range(0, Fitted)
               let t = double.Lerp(coldest, hottest, (1 - double.CosPi(k / (Fitted - 1.0))) / 2)
               let value = property.Value(t)
               where value > 0
               select new Measurement { Kind = property.Kind, Temperature = t, Value = value, Phase = PhaseLabel.Liquid, Source = Source, Line = k },
        ];
        var options = new CurveOptions($"{fluid.Definition.Place}, {property.Name}")
        {
            Critical = double.IsFinite(critical) && property.Last is not null ? new FixedPoint(critical, null, null) : null,
            ScatterOnly = true,
        };
        return new FormulaFit(property.Formula, new PropertyRows(rows, property.Kind, molarMass: null, isSalt: false), unit, options).Run().Constants;
    }

    /// <param name="Name">In the file.</param>
    /// <param name="Kind">Gives the unit.</param>
    /// <param name="Formula">The usual one for it.</param>
    /// <param name="Last">Its last T/Tc; null for a gas, which has the model's whole range.</param>
    /// <param name="Value">The model's at a temperature, or NaN.</param>
    private sealed record Property(string Name, MeasurementKind Kind, PropertyFormula Formula, double? Last, Func<double, double> Value);
}
