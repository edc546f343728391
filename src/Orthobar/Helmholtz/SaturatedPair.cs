using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Orthobar.Numerics;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// Both saturated phases at one place in a cell of the <see cref="SaturationTable"/>. The properties come in rows of
/// four, and reading a row costs one polynomial.
/// </summary>
/// <param name="cell">The coefficients of each row in turn.</param>
/// <param name="t">The place, from −1 at the cell's warm end to 1.</param>
[method: MethodImpl(Inline)]
internal readonly struct SaturatedPair(Vector256<double>[] cell, double t)
{
    public const int Rows = 5;

    private const int LineRow = 0, HeatRow = 1, MixtureRow = 2, LiquidRow = 3, VaporRow = 4;

    /// <summary>The vapor pressure, the densities, and dp/dT along the saturation line.</summary>
    public (double Pressure, double Liquid, double Vapor, double Slope) Line { [MethodImpl(Inline)] get => Read(LineRow); }

    public (double LiquidEnthalpy, double VaporEnthalpy, double LiquidEntropy, double VaporEntropy) Heat
    {
        [MethodImpl(Inline)]
        get => Read(HeatRow);
    }

    /// <summary>What obeys the lever rule beside h and s: the volumes, and each phase's <see cref="State.TwoPhaseCv"/>.</summary>
    public (double LiquidVolume, double VaporVolume, double LiquidCv, double VaporCv) Mixture
    {
        [MethodImpl(Inline)]
        get => Read(MixtureRow);
    }

    /// <summary>The rows of two phases that were solved from the equation.</summary>
    public static void RowsOf(in State liquid, in State vapor, Span<Vector256<double>> rows)
    {
        double slope = State.SaturationSlope(liquid, vapor);
        rows[LineRow] = Vector256.Create(vapor.Pressure, liquid.Density, vapor.Density, slope);
        rows[HeatRow] = Vector256.Create(liquid.Enthalpy, vapor.Enthalpy, liquid.Entropy, vapor.Entropy);
        rows[MixtureRow] = Vector256.Create(
            1 / liquid.Density, 1 / vapor.Density, State.TwoPhaseCv(liquid, slope), State.TwoPhaseCv(vapor, slope));
        rows[LiquidRow] = Vector256.Create(liquid.Cv, liquid.DpDrho, liquid.DpDT, liquid.D2pDrho2);
        rows[VaporRow] = Vector256.Create(vapor.Cv, vapor.DpDrho, vapor.DpDT, vapor.D2pDrho2);
    }

    /// <summary>For each entry that may pass through zero, a size to measure its error against beside its own.</summary>
    public static Vector256<double> UnitsOf(int row, in State liquid, in State vapor, double gasConstant)
    {
        double r = gasConstant, rt = r * liquid.Temperature, density = row == LiquidRow ? liquid.Density : vapor.Density;
        return row switch
        {
            HeatRow => Vector256.Create(rt, rt, r, r),
            LiquidRow or VaporRow => Vector256.Create(0, 0, density * r, rt / density),
            _ => Vector256<double>.Zero,
        };
    }

    /// <summary>Whether a row holds heat capacities or slopes, of which the equation itself rounds away more.</summary>
    public static bool HoldsDerivatives(int row) => row >= MixtureRow;

    /// <summary>One phase with all its properties, and no vapor fraction.</summary>
    [MethodImpl(Inline)]
    public State Phase(Branch branch, double temperature, double molarMass)
    {
        var (line, heat) = (Line, Heat);
        bool isLiquid = branch == Branch.Liquid;
        var (cv, dpDrho, dpDT, d2pDrho2) = Read(isLiquid ? LiquidRow : VaporRow);
        var (density, enthalpy, entropy, phase) = isLiquid
            ? (line.Liquid, heat.LiquidEnthalpy, heat.LiquidEntropy, Orthobar.Phase.Liquid)
            : (line.Vapor, heat.VaporEnthalpy, heat.VaporEntropy, Orthobar.Phase.Gas);
        return State.Of(temperature, density, line.Pressure, enthalpy, entropy, cv, dpDrho, dpDT, molarMass, d2pDrho2) with { Phase = phase };
    }

    [MethodImpl(Inline)]
    public Vector256<double> Row(int row) => Chebyshev.At(cell.AsSpan(row * Chebyshev.Terms, Chebyshev.Terms), t);

    [MethodImpl(Inline)]
    private (double, double, double, double) Read(int row)
    {
        var values = Row(row);
        return (values[0], values[1], values[2], values[3]);
    }
}
