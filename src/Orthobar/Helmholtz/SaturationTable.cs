using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Orthobar.Numerics;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// Chebyshev expansions of both saturated phases, one for each cell of the curve. A cell is built from the equation when
/// it is first needed, and is kept only if it agrees with the equation between its nodes. Elsewhere, as next to the
/// critical point, the equation is solved at each call.
/// </summary>
internal sealed class SaturationTable(Surface surface, SaturationCurve curve, double molarMass)
{
    /// <summary>The largest relative error that a cell may have in p, ρ, h and s, and in their derivatives.</summary>
    public const double Tolerance = 1e-12, DerivativeTolerance = 1e-10;

    /// <summary>Where the terms add up to more than this in magnitude, the equation's own rounding error grows past the tolerance.</summary>
    private const double UsualSize = 1e3;

    /// <summary>Null until it is built, and empty if it has failed. Threads that race may each build one; they are equal.</summary>
    private readonly Vector256<double>[]?[] cells = new Vector256<double>[]?[curve.CellCount];

    public SaturationCurve Curve => curve;

    /// <summary>Halfway between nodes: at the warm end, which lies nearest to any singularity, in the middle, and at the cold end.</summary>
    private static ReadOnlySpan<double> Checks => [-0.985, 0, 0.985];

    /// <summary>False where no expansion covers a position on the curve, which may be NaN.</summary>
    [MethodImpl(Inline)]
    public bool TryAt(double position, out SaturatedPair pair)
    {
        var cells = this.cells;
        pair = default;
        if (!(position >= 0 && position < cells.Length))
            return false;
        int index = double.ConvertToIntegerNative<int>(position);
        var cell = cells[index] ?? Build(index);
        pair = new(cell, 2 * (position - Math.Floor(position)) - 1);
        return cell.Length > 0;
    }

    /// <summary>The saturation state at a temperature no higher than the critical one.</summary>
    [MethodImpl(Hot)]
    public StateStatus At(double temperature, out Saturation saturation)
    {
        if (!TryAt(curve.Position(temperature), out var pair))
            return curve.Solve(temperature, out saturation);
        var line = pair.Line;
        saturation = new(temperature, line.Pressure, line.Liquid, line.Vapor);
        return StateStatus.Ok;
    }

    /// <summary>Both phases at such a temperature.</summary>
    public StateStatus At(double temperature, out State liquid, out State vapor)
    {
        if (!TryAt(curve.Position(temperature), out var pair))
            return curve.Solve(temperature, out liquid, out vapor);
        (liquid, vapor) = (pair.Phase(Branch.Liquid, temperature, molarMass), pair.Phase(Branch.Vapor, temperature, molarMass));
        return StateStatus.Ok;
    }

    /// <summary>Many temperatures. Those that no expansion covers are left with a pressure of NaN.</summary>
    [MethodImpl(Hot)]
    public void At(ReadOnlySpan<double> temperatures, Span<double> pressures, Span<double> liquid, Span<double> vapor)
    {
        for (int i = 0; i < temperatures.Length; i++)
        {
            if (TryAt(curve.Position(temperatures[i]), out var pair))
                (pressures[i], liquid[i], vapor[i], _) = pair.Line;
            else
                pressures[i] = double.NaN;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Vector256<double>[] Build(int index) => cells[index] = Expand(index) is { } cell && Agrees(index, cell) ? cell : [];

    private Vector256<double>[]? Expand(int index)
    {
        var cell = new Vector256<double>[SaturatedPair.Rows * Chebyshev.Terms];
        Span<Vector256<double>> rows = stackalloc Vector256<double>[SaturatedPair.Rows];
        for (int k = 0; k < Chebyshev.Terms; k++)
        {
            if (!TrySolve(index, Chebyshev.Node(k), out var liquid, out var vapor))
                return null;
            SaturatedPair.RowsOf(liquid, vapor, rows);
            for (int row = 0; row < rows.Length; row++)
                cell[row * Chebyshev.Terms + k] = rows[row];
        }

        for (int row = 0; row < rows.Length; row++)
            Chebyshev.Interpolate(cell.AsSpan(row * Chebyshev.Terms, Chebyshev.Terms));
        return cell;
    }

    private bool Agrees(int index, Vector256<double>[] cell)
    {
        Span<Vector256<double>> rows = stackalloc Vector256<double>[SaturatedPair.Rows];
        foreach (double t in Checks)
        {
            if (!TrySolve(index, t, out var liquid, out var vapor))
                return false;
            SaturatedPair.RowsOf(liquid, vapor, rows);
            double worst = 0;
            for (int row = 0; row < rows.Length; row++)
            {
                var size = Vector256.Abs(rows[row]) + SaturatedPair.UnitsOf(row, liquid, vapor, surface.GasConstant);
                var error = Vector256.Abs(new SaturatedPair(cell, t).Row(row) - rows[row]) / size;
                for (int i = 0; i < Vector256<double>.Count; i++)
                    worst = Math.Max(worst, error[i] / (SaturatedPair.HoldsDerivatives(row) ? DerivativeTolerance : Tolerance));
            }

            if (!(worst <= 1 || worst <= surface.SizeOfTerms(liquid.Temperature, liquid.Density) / UsualSize))
                return false;
        }

        return true;
    }

    private bool TrySolve(int index, double t, out State liquid, out State vapor) =>
        curve.Solve(curve.TemperatureAt(index + 0.5 * (t + 1)), out liquid, out vapor) == StateStatus.Ok;
}
