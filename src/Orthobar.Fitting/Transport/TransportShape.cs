using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Transport;
using static Orthobar.Fitting.Transport.StateGrid;

namespace Orthobar.Fitting.Transport;

/// <summary>
/// Paths along which a property of every fluid rises, over the whole valid range. The form itself keeps it positive and
/// smooth. A conductivity is taken without its critical enhancement.
/// </summary>
internal sealed class TransportShape
{
    private const int Steps = 14;

    /// <summary>Below this T/Tc, cold water flows more easily under pressure.</summary>
    private const double Anomalous = 0.55;

    /// <summary>
    /// In T/Tc: a saturated liquid is followed up to the first, and an isotherm is not placed between the two.
    /// </summary>
    private const double BelowCritical = 0.98, AboveCritical = 1.02;

    /// <summary>A fall in ln of the property by less than this is the linearisation's.</summary>
    private const double Slack = 1e-3;

    private readonly List<(string Rule, TransportState[] Path)> paths = [];

    /// <param name="fluid">The equation of state, with an equation for the property.</param>
    /// <param name="property">What is to rise.</param>
    /// <param name="start">An equation that is being updated. A path along which it falls is left out.</param>
    public TransportShape(Fluid fluid, TransportProperty property, ScaledEquation? start)
    {
        AddPaths(fluid, property);
        paths.RemoveAll(each => start is not null && Rises(start, each.Path).Any(step => !(step.Rise > -Slack)));
    }

    private void AddPaths(Fluid fluid, TransportProperty property)
    {
        var critical = fluid.CriticalPoint!;
        double coldest = fluid.MinTemperature, hottest = fluid.MaxTemperature;
        void Add(string rule, IEnumerable<(double Temperature, double Density)> states) => paths.Add((rule,
        [
            .. states.Where(state => state.Density > 0)
                .Select(state => TransportRows.PointOf(fluid, property, state.Temperature, state.Density))
                .Where(point => !double.IsNaN(point.Entropy)),
        ]));

        double warmest = BelowCritical * critical.Temperature;
        if (property != TransportProperty.ThermalConductivity && coldest < warmest)
            Add("rises as the saturated liquid cools", Between(warmest, coldest, Steps).Select(t => (t, Liquid(t))));
        if (property == TransportProperty.SurfaceTension)
            return;

        var gas = Between(coldest, hottest, Steps).Select(t => (t, Thin * critical.Density));
        Add("rises with the temperature of the dilute gas", gas);
        foreach (double t in Between(Math.Max(coldest, Anomalous * critical.Temperature), hottest, Steps / 2))
        {
            double lowest = t > critical.Temperature ? critical.Density : Liquid(t);
            fluid.TryAt(InputPair.PressureTemperature, fluid.Domain.HighestPressure(t).Pressure, t, out var densest);
            var isotherm = Between(lowest, densest.Density, Steps / 2).Select(rho => (t, rho));
            if (t / critical.Temperature is < BelowCritical or > AboveCritical && densest.Density > lowest)
                Add("rises with the density of the dense fluid", isotherm);
        }

        double Liquid(double t) =>
            fluid.TrySaturationAt(t, out var saturation) == StateStatus.Ok ? saturation.LiquidDensity : double.NaN;
    }

    /// <summary>The rules as inequalities in the coefficients, linearised about an equation.</summary>
    public List<Constraint> About(ScaledEquation equation) =>
    [
        .. paths.SelectMany(each => Rises(equation, each.Path)).Select(step =>
            new Constraint(step.Gradient, Vectors.Dot(step.Gradient, equation.Coefficients) - step.Rise)),
    ];

    public IEnumerable<ShapeCheck> Check(ScaledEquation equation) =>
        from rule in paths.GroupBy(each => each.Rule, each => each.Path)
        let rises = rule.SelectMany(path => Rises(equation, path).Zip(path, (step, state) => (step.Rise, State: state))).ToList()
        let broken = rises.Where(step => !(step.Rise > -Slack)).Select(step => (step.State.Temperature, step.State.Density)).ToList()
        let name = $"the {TransportSet.Words(equation.Property)} {rule.Key}"
        select broken.Count == 0
            ? new ShapeCheck(name, true, $"met in all {rises.Count} tests.")
            : new ShapeCheck(name, false, $"not met in {broken.Count} of {rises.Count} tests.")
            {
                Region = ShapeCheck.Around(broken, $"the equation fails the check '{name}'"),
            };

    private static IEnumerable<(double Rise, double[] Gradient)> Rises(ScaledEquation equation, TransportState[] path)
    {
        var values = Array.ConvertAll(path, point => Linearised.Of(equation, point, viscosity: null));
        return values.Zip(values.Skip(1), (low, high) =>
            (high.Logarithm - low.Logarithm, (double[])[.. high.Gradient.Zip(low.Gradient, (a, b) => a - b)]));
    }
}
