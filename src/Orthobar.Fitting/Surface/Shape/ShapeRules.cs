using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Surface.Shape;

/// <summary>What real fluids have in common, helium and water as far as possible included. T and D are T/Tc and ρ/ρc.</summary>
internal static class ShapeRules
{
    /// <summary>
    /// Typical sizes, which bring each condition to the order of one: cv/R; the gas's B ρc, curvature and residual cv/R
    /// per δ; and, in the hot fluid, C ρc² and the slopes of B and C in ln T.
    /// </summary>
    private const double TypicalCv = 10, TypicalOfGas = 0.3, TypicalThirdVirial = 0.2, TypicalHotSlope = 0.05;

    /// <summary>The region in which the critical point shapes the isotherms.</summary>
    private const double CriticalFrom = 0.95, CriticalTo = 1.02, CriticalDensest = 2;

    /// <summary>There the inflection lies within this D of 1; elsewhere every isotherm is convex from the second D up.</summary>
    private const double Inflection = 0.2, Dense = 1.25;

    /// <summary>Beyond this D every fluid is solid, and its heat capacity means nothing.</summary>
    private const double Solid = 4;

    public static readonly ShapeRule OfCriticalPoint = new(
        "One critical point", "The isotherms around the critical point have one inflection", Essential: true, OneCriticalPoint);

    /// <summary>The essential rules first, and the others in the order in which they are worth keeping.</summary>
    public static readonly ShapeRule[] All =
    [
        new("Mechanical stability", "∂p/∂ρ is positive in every stable state of the range", Essential: true,
            grid => [.. Each(grid, s => s.InRange, Stiffness), .. DomeConditions.Tension(grid)]),
        new("Thermal stability", "Cv is positive in every stable state of the range", Essential: true,
            grid => Each(grid, s => s.InRange, s => s.State.Cv / TypicalCv)),
        OfCriticalPoint,
        new("Extrapolated pressure",
            $"Pressure rises with density up to {ShapeGrid.Densest} times the densest row and {ShapeGrid.Hottest} Tc",
            Essential: false, grid => Each(grid, s => !s.InRange, Stiffness)),
        new("Virial coefficients", "B rises through zero to one maximum, and C falls from one maximum and stays positive",
            Essential: false, Virials),
        new("Convex isotherms", "Dense isotherms curve upwards, and the gas's below Tc downwards", Essential: false,
            grid => Each(grid, s => !NearCritical(s) && (s.D > Dense || s.T < 1), Curvature)),
        new("Rectilinear diameter",
            $"From {Borders.StraightDiameter} Tc up, the diameter keeps within {100 * DomeConditions.DiameterTolerance:0.#} % of ρc of a straight line",
            Essential: false, DomeConditions.Diameter),
        new("Heat capacity off the data", "Cv of the gas exceeds the ideal gas's, and Cv stays positive past the range",
            Essential: false, HeatCapacity),
        new("Phase identification parameter", "Π is above 1 in the liquid and below 1 in the vapor", Essential: false,
            PhaseIdentification),
        new("Ideal curves", "Each hot isotherm crosses the Boyle, Joule-Thomson and Joule inversion curves once at most",
            Essential: false, IdealCurves),
        new("No false phase", "No state inside the two-phase region is more stable than the two phases together",
            Essential: false, DomeConditions.NoFalsePhase),
    ];

    public static readonly ShapeRule[] Essential = [.. All.Where(rule => rule.Essential)];

    private static IEnumerable<Condition> Each(ShapeGrid grid, Func<GridState, bool> where, Func<GridState, Dual> quantity) =>
        grid.States.Where(where).Select(s => Condition.At(s.State, quantity(s)));

    private static double Typical(GridState s) => Draft.TypicalStiffness(1 / s.T, s.D);

    private static Dual Stiffness(GridState s) => s.State.Stiffness / Typical(s);

    private static Dual Curvature(GridState s) => s.State.Curvature / (s.D > 1 ? Typical(s) : -TypicalOfGas * s.State.Delta);

    private static bool NearCritical(GridState s) => s.T is > CriticalFrom and < CriticalTo && s.D < CriticalDensest;

    private static IEnumerable<Condition> OneCriticalPoint(ShapeGrid grid) =>
        [.. CriticalConditions.Of(grid.Draft), .. Each(grid, s => NearCritical(s) && Math.Abs(s.D - 1) > Inflection, Curvature)];

    private static IEnumerable<Condition> HeatCapacity(ShapeGrid grid) =>
    [
        .. Each(grid, s => s.D < 1 && s.T <= Borders.Attractive, s => -s.State.A20 / (TypicalOfGas * s.State.Delta / (s.T * s.T))),
        .. Each(grid, s => !s.InRange && s.D < Solid && s.T >= Borders.StraightDiameter, s => s.State.Cv / TypicalCv),
    ];

    private static IEnumerable<Condition> Virials(ShapeGrid grid)
    {
        const double Delta = LocalState.Dilute, Square = Delta * Delta;
        foreach (double t in grid.Temperatures)
        {
            // A01 = Bδ and A02 = Cδ²; A11 and A12 are their slopes in ln τ.
            var s = new LocalState(grid.Draft, grid.Tau(t), Delta);
            if (t <= Borders.RisingVirial)
                yield return Condition.At(s, -t * t / Delta * s.A11);
            if (t >= Borders.FallingVirial)
                yield return Condition.At(s, s.A11 / (TypicalHotSlope * Delta));
            if (t >= Borders.PastBoyle)
                yield return Condition.At(s, s.A01 / (TypicalOfGas * Delta));
            if (t >= Borders.PositiveThirdVirial)
                yield return Condition.At(s, Math.Sqrt(t) / (TypicalThirdVirial * Square) * s.A02);
            if (t <= Borders.Cold)
                yield return Condition.At(s, -s.A12 / Square);
            if (t >= Borders.Hot)
                yield return Condition.At(s, t / (TypicalHotSlope * Square) * s.A12);
        }
    }

    /// <summary>Π − 1 = 1 − ρ (p_ρT/p_T − p_ρρ/p_ρ).</summary>
    private static IEnumerable<Condition> PhaseIdentification(ShapeGrid grid)
    {
        static bool Applies(GridState s) => s.InRange && s.T >= Borders.Cold;
        static bool Defined(LocalState state) => state.Stiffness.Value > 0 && state.ThermalPressure.Value > 0;
        static Dual Excess(LocalState state) => 1 - state.MixedSlope / state.ThermalPressure + state.Curvature / state.Stiffness;
        return
        [
            .. Each(grid, Applies, s => s.State.ThermalPressure),
            .. Each(grid, s => Applies(s) && s.T < 1 && Defined(s.State), s => Excess(s.State) / (s.D > 1 ? 1 : -s.State.Delta)),
        ];
    }

    /// <summary>Z and the residual energy are convex in density, so that the quantity that defines each curve changes sign once.</summary>
    private static IEnumerable<Condition> IdealCurves(ShapeGrid grid)
    {
        // Both curvatures go as D² in the gas and as D⁴ in the dense fluid; Z's changes over at this D².
        const double Crossover = 10;
        static double TypicalOfZ(GridState s) => s.D * s.D * (1 + s.D * s.D / Crossover) / (3 * Math.Sqrt(s.T));
        static double TypicalOfEnergy(GridState s) => TypicalHotSlope * s.D * s.D * (1 + s.D * s.D) / s.T;
        return
        [
            .. Each(grid, s => s.T >= Borders.Supercritical, s => (2 * s.State.A02 + s.State.A03) / TypicalOfZ(s)),
            .. Each(grid, s => s.T >= Borders.Hot, s => s.State.A12 / TypicalOfEnergy(s)),
            .. Each(grid, s => s.T is > 1 and <= Borders.Hot && s.D < CriticalDensest, s => s.State.A11 / -s.D),
        ];
    }
}
