using MathNet.Numerics;
using Orthobar.Fitting.Surface.Drafts;
using Orthobar.Fitting.Surface.Rows;

namespace Orthobar.Fitting.Surface.Shape;

/// <summary>What real fluids have in common, helium and water as far as possible included. T and D are T/Tc and ρ/ρc.</summary>
internal static class ShapeRules
{
    /// <summary>How far the diameter may leave a straight line, over the critical density.</summary>
    private const double DiameterTolerance = 0.015;

    /// <summary>The T/Tc at which conditions begin or end. Every grid has these isotherms, so that none holds a rule over less than its whole region.</summary>
    public static readonly double[] Borders = [0.6, 0.75, 0.9, 1.2, 2, 4, 6, 8, 60];

    /// <summary>The essential rules first, and the others in the order in which they are worth keeping.</summary>
    public static readonly ShapeRule[] All =
    [
        new("Mechanical stability", "∂p/∂ρ is positive in every stable state of the range", true, grid => Each(grid, s => s.InRange, Stiffness)),
        new("Thermal stability", "Cv is positive in every stable state of the range", true, grid => Each(grid, s => s.InRange, s => s.State.Cv / 10)),
        new("One critical point", "The isotherms around the critical point have one inflection", true, OneCriticalPoint),
        new("Extrapolated pressure", $"Pressure rises with density up to {ShapeGrid.Densest} times the densest row and {ShapeGrid.Hottest} Tc", false,
            grid => Each(grid, s => !s.InRange, Stiffness)),
        new("Virial coefficients", "B rises through zero to one maximum, and C falls from one maximum and stays positive", false, Virials),
        new("Convex isotherms", "Dense isotherms curve upwards, and the gas's below Tc downwards", false, Convexity),
        new("Rectilinear diameter", $"From 0.75 Tc up, the diameter keeps within {100 * DiameterTolerance:0.#} % of ρc of a straight line", false, Diameter),
        new("Heat capacity off the data", "Cv of the gas exceeds the ideal gas's, and Cv stays positive past the range", false, HeatCapacity),
        new("Phase identification parameter", "Π is above 1 in the liquid and below 1 in the vapor", false, PhaseIdentification),
        new("Ideal curves", "Each hot isotherm crosses the Boyle, Joule-Thomson and Joule inversion curves once at most", false, IdealCurves),
        new("No false phase", "No state inside the two-phase region is more stable than the two phases together", false, FalsePhases),
    ];

    public static readonly ShapeRule[] Essential = [.. All.Where(rule => rule.Essential)];

    private static IEnumerable<Condition> Each(ShapeGrid grid, Func<GridState, bool> where, Func<GridState, Dual> quantity) =>
        grid.States.Where(where).Select(s => Condition.At(s.State, quantity(s)));

    private static double Typical(GridState s) => Draft.TypicalStiffness(1 / s.T, s.D);

    private static Dual Stiffness(GridState s) => s.State.Stiffness / Typical(s);

    private static Dual Curvature(GridState s) => s.State.Curvature / (s.D > 1 ? Typical(s) : -0.3 * s.State.Delta);

    private static bool NearCritical(GridState s) => s.T is > 0.95 and < 1.02 && s.D < 2;

    /// <summary>
    /// Across the critical isotherm the curvature rises with density and the slope with temperature, so that both vanish at
    /// one point only. The conditions closest to it also keep that point within reach of one pass's linearisation.
    /// </summary>
    public static IEnumerable<Condition> AtCriticalPoint(Draft draft)
    {
        var critical = draft.Dome.Critical;
        LocalState At(double t, double d, bool second = false) => new(draft, critical.Tau / t, d * critical.Delta, second);

        const double Step = 0.05;
        for (int i = -6; i < 6; i++)
        {
            var pair = new Coexistence(At(1, 1 + i * Step), At(1, 1 + (i + 1) * Step, second: true));
            var rise = (pair.Second.Curvature - pair.First.Curvature) / (2 * Step);
            yield return new Condition(pair.Linearise(rise), rise.Value);
            yield return Condition.At(pair.First, pair.First.MixedSlope);
        }

        LocalState thinner = At(1, 1 - Step), denser = At(1, 1 + Step), colder = At(0.997, 1), warmer = At(1.003, 1);
        yield return Condition.At(thinner, -100 * thinner.Curvature);
        yield return Condition.At(denser, 100 * denser.Curvature);
        yield return Condition.At(colder, -100 * colder.Stiffness);
        yield return Condition.At(warmer, 100 * warmer.Stiffness);
    }

    private static IEnumerable<Condition> OneCriticalPoint(ShapeGrid grid) =>
        [.. AtCriticalPoint(grid.Draft), .. Each(grid, s => NearCritical(s) && Math.Abs(s.D - 1) > 0.2, Curvature)];

    private static IEnumerable<Condition> Convexity(ShapeGrid grid) => Each(grid, s => !NearCritical(s) && (s.D > 1.25 || s.T < 1), Curvature);

    private static IEnumerable<Condition> HeatCapacity(ShapeGrid grid) =>
    [
        .. Each(grid, s => s.D < 1 && s.T <= 4, s => -s.State.A20 / (0.3 * s.State.Delta / (s.T * s.T))),
        .. Each(grid, s => !s.InRange && s.D < 4 && s.T >= 0.75, s => s.State.Cv / 10),
    ];

    private static IEnumerable<Condition> Virials(ShapeGrid grid)
    {
        const double Dilute = VolumeRows.Dilute;
        foreach (double t in grid.Temperatures)
        {
            // A01 = Bδ and A02 = Cδ²; A11 and A12 are their slopes in ln τ.
            var s = new LocalState(grid.Draft, grid.Tau(t), Dilute);
            if (t is <= 8 or >= 60)
                yield return Condition.At(s, s.A11 / Dilute * (t <= 8 ? -t * t : 20));
            if (t >= 6)
                yield return Condition.At(s, s.A01 / (0.3 * Dilute));
            if (t >= 0.9)
                yield return Condition.At(s, s.A02 / (Dilute * Dilute) * (5 * Math.Sqrt(t)));
            if (t is <= 0.6 or >= 2)
                yield return Condition.At(s, s.A12 / (Dilute * Dilute) * (t <= 0.6 ? -1 : 20 * t));
        }
    }

    private static IEnumerable<Condition> Diameter(ShapeGrid grid)
    {
        var draft = grid.Draft;
        var phases = grid.Temperatures.Where(t => t is >= 0.75 and < 1 && !draft.Rough)
            .Select(t => draft.Saturated(grid.Tau(t), liquidFirst: true)?.Following()).OfType<Coexistence>().ToList();
        if (phases.Count < 3)
            yield break;

        Dual[] diameters = [.. phases.Select(pair => (pair.First.Density + pair.Second.Density) / (2 * draft.Dome.Critical.Delta))];
        var (intercept, slope) = Fit.Line([.. phases.Select(pair => 1 / pair.First.Tau)], [.. diameters.Select(diameter => diameter.Value)]);
        for (int i = 0; i < phases.Count; i++)
        {
            var departure = (-intercept - slope / phases[i].First.Tau + diameters[i]) / DiameterTolerance;
            foreach (var room in new[] { 1 + departure, 1 - departure })
                yield return new Condition(phases[i].Linearise(room), room.Value);
        }
    }

    /// <summary>The Helmholtz energy lies above the common tangent of the phases, whose own small change is left out.</summary>
    private static IEnumerable<Condition> FalsePhases(ShapeGrid grid)
    {
        foreach (double t in grid.Temperatures.Where(t => t < 0.98 && !grid.Draft.Rough))
        {
            if (grid.Draft.Saturated(grid.Tau(t), liquidFirst: true) is not { First: var liquid, Second: var vapor } phases)
                continue;
            foreach (double delta in grid.Steps(vapor.Delta, liquid.Delta, 6).Skip(1).SkipLast(1))
            {
                var s = new LocalState(grid.Draft, liquid.Tau, delta);
                double tangent = liquid.Helmholtz.Value - phases.Pressure.Value * (1 / delta - 1 / liquid.Delta);
                yield return Condition.At(s, (-tangent + s.Helmholtz) / (0.5 * (1 - t) * (1 - t)));
            }
        }
    }

    /// <summary>Π − 1 = 1 − ρ (p_ρT/p_T − p_ρρ/p_ρ). Cold water's p_T changes sign, so the coldest liquid is left out.</summary>
    private static IEnumerable<Condition> PhaseIdentification(ShapeGrid grid) =>
    [
        .. Each(grid, s => s.InRange && s.T >= 0.6, s => s.State.ThermalPressure),
        .. Each(
            grid, s => s.InRange && s.T is >= 0.6 and < 1 && s.State.Stiffness.Value > 0 && s.State.ThermalPressure.Value > 0,
            s => (1 - s.State.MixedSlope / s.State.ThermalPressure + s.State.Curvature / s.State.Stiffness) / (s.D > 1 ? 1 : -s.State.Delta)),
    ];

    /// <summary>Z and the residual energy are convex in density, so that the quantity that defines each curve changes sign once.</summary>
    private static IEnumerable<Condition> IdealCurves(ShapeGrid grid) =>
    [
        .. Each(grid, s => s.T >= 1.2, s => (2 * s.State.A02 + s.State.A03) * (3 * Math.Sqrt(s.T) / (s.D * s.D * (1 + 0.1 * s.D * s.D)))),
        .. Each(grid, s => s.T >= 2, s => s.State.A12 * (20 * s.T / (s.D * s.D * (1 + s.D * s.D)))),
        .. Each(grid, s => s.T is > 1 and <= 2 && s.D < 2, s => s.State.A11 / -s.D),
    ];
}
