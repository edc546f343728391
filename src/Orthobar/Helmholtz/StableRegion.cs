using System.Runtime.CompilerServices;
using Orthobar.Solvers;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// The part of the T-ρ plane that is single-phase, stable and in range beyond doubt. Each input pair has only one
/// solution there, so a root that Newton's method finds in it is the right one however it was reached.
/// </summary>
internal sealed class StableRegion
{
    /// <summary>What is left of a temperature's bits after this shift numbers its cell, of which there are 64 an octave.</summary>
    private const int CellShift = 46;

    /// <summary>The ceiling's pressure as a fraction of the limit, which leaves room for the limit's kinks and steps within a cell.</summary>
    private const double Headroom = 0.97;

    /// <summary>Below this the lanes' logarithm and exponential give out.</summary>
    private const double LowestDensity = 1e-280;

    private readonly Fluid fluid;
    private readonly SaturationCurve? curve;
    private readonly double minTemperature, maxTemperature, clearAbove, criticalPressure;
    private readonly long firstCell;

    /// <summary>For each cell, a density up to which all is well; zero until first needed. Threads that race write the same value.</summary>
    private readonly double[] ceilings;

    public StableRegion(Fluid fluid, SaturationCurve? curve)
    {
        (this.fluid, this.curve) = (fluid, curve);
        (minTemperature, maxTemperature) = (fluid.MinTemperature, fluid.MaxTemperature);
        (clearAbove, criticalPressure) = (curve?.ClearAbove ?? 0, curve?.Critical.Pressure ?? double.PositiveInfinity);
        firstCell = CellOf(minTemperature);
        ceilings = new double[CellOf(maxTemperature) - firstCell + 1];
    }

    /// <summary>Whether a state is inside, and if so its phase at the given pressure.</summary>
    [MethodImpl(Inline)]
    public bool Contains(double temperature, double density, double pressure, out Phase phase)
    {
        phase = PhaseAboveDome(pressure);
        if (!IsBelowCeiling(temperature, density) || !(pressure > 0))
            return false;
        if (temperature >= clearAbove)
            return true;

        var side = curve!.SideOf(temperature, density);
        phase = side == Branch.Liquid ? Phase.Liquid : Phase.Gas;
        return side is not null;
    }

    [MethodImpl(Inline)]
    public Phase PhaseAboveDome(double pressure) => pressure >= criticalPressure ? Phase.Supercritical : Phase.Gas;

    /// <summary>Whether T is in range, and ρ is short of the solid, of the highest pressure and of any turnover.</summary>
    [MethodImpl(Inline)]
    public bool IsBelowCeiling(double temperature, double density)
    {
        if (!(temperature >= minTemperature && temperature <= maxTemperature && density > LowestDensity))
            return false;
        long cell = CellOf(temperature);
        double ceiling = ceilings[cell - firstCell];
        return density <= ceiling || (ceiling == 0 && density <= Build(cell));
    }

    private static long CellOf(double temperature) => BitConverter.DoubleToInt64Bits(temperature) >> CellShift;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double Build(long cell) => ceilings[cell - firstCell] = Math.Min(CeilingAt(StartOf(cell)), CeilingAt(StartOf(cell + 1)));

    private double StartOf(long cell) => Math.Clamp(BitConverter.Int64BitsToDouble(cell << CellShift), minTemperature, maxTemperature);

    /// <summary>The density a little short of the isotherm's end, or at a lower pressure if the equation fails before that.</summary>
    private double CeilingAt(double temperature)
    {
        double pressure = Headroom * fluid.Domain.HighestPressure(temperature).Pressure;
        for (int i = 0; i < 20; i++, pressure *= 0.7)
        {
            if (Flash.Solve(fluid, fluid.Domain, InputPair.PressureTemperature, pressure, temperature, out var state) == StateStatus.Ok)
                return state.Density;
        }

        return -1;
    }
}
