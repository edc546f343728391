using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using Orthobar.Solvers;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// An equation's saturation curve, traced from its critical point down in equal steps of x = √(1 − T/Tc), in which both
/// densities are smooth. Cubics between the exact nodes give starting values, from which any state is solved.
/// </summary>
internal sealed class SaturationCurve
{
    private const int CellsInRange = 512;

    /// <summary>Below this x, within 1e-10 of Tc, rounding hides the isotherm's loop, and the first cell solves the equation as it is.</summary>
    private const double SmallestResolved = 1e-5;

    /// <summary>
    /// A non-analytic term bends on the scale of the distance to Tc. Within this fraction of Tc, a small step of
    /// Newton's method no longer proves that it has converged.
    /// </summary>
    private const double CuspWidth = 1e-4;

    private readonly Surface surface;
    private readonly Cell[] cells;
    private readonly int cellCount;
    private readonly double spacing, criticalTemperature, cellsSquaredPerKelvin, kelvinPerCellSquared, cuspPosition, narrowGap;

    public SaturationCurve(Surface surface, CriticalPoint critical, double minTemperature)
    {
        (this.surface, Critical, criticalTemperature) = (surface, critical, critical.Temperature);
        spacing = XAt(minTemperature) / CellsInRange;
        kelvinPerCellSquared = criticalTemperature * spacing * spacing;
        cellsSquaredPerKelvin = 1 / kelvinPerCellSquared;
        cells = new Cell[(int)Math.Min(XAt(0.5 * minTemperature) / spacing + 1, 0.999 / spacing)];
        narrowGap = Maxwell<Scalar>.NarrowGapFor(surface.SizeOfTerms(criticalTemperature, critical.Density));
        cellCount = Trace();
        double cusp = surface.Kernel.Direct is null ? 0 : CuspWidth;
        (cuspPosition, ClearAbove) = (Math.Sqrt(cusp) / spacing, criticalTemperature * (1 + cusp));
        while (FirstWideNode < cellCount && (FirstWideNode < cuspPosition || cells[FirstWideNode].Gap < narrowGap))
            FirstWideNode++;

        double XAt(double temperature) => Math.Sqrt(Math.Max(1 - temperature / critical.Temperature, 0.1));
    }

    public CriticalPoint Critical { get; }

    public int CellCount => cellCount;

    /// <summary>From this temperature up there is neither the dome nor a cusp.</summary>
    public double ClearAbove { get; }

    /// <summary>From this node on, the phases are far enough apart for plain steps of Newton's method.</summary>
    public int FirstWideNode { get; }

    /// <summary>The exact saturation state at a temperature no higher than the critical one.</summary>
    public StateStatus Solve(double temperature, out Saturation saturation)
    {
        double position = Position(temperature), tau = surface.ReducingTemperature / temperature;
        if (!(position < cellCount))
        {
            saturation = Saturation.None;
            return temperature > criticalTemperature ? StateStatus.AboveCriticalPoint : StateStatus.Unstable;
        }

        var (logLiquid, logVapor) = Estimate(position);
        Maxwell<Scalar> maxwell = default;
        maxwell.Start(tau, logLiquid, logVapor);
        if (position * spacing < SmallestResolved)
        {
            (maxwell.Liquid, maxwell.Vapor) = (Math.Exp(logLiquid), Math.Exp(logVapor));
            maxwell.Pressure = maxwell.Vapor * surface.At(tau, maxwell.Vapor.Value).Z;
        }
        else if (!maxwell.Solve(surface.Kernel, narrowGap) && !SolveAfresh(tau, ref maxwell))
        {
            saturation = Saturation.None;
            return StateStatus.Unstable;
        }

        double scale = surface.ReducingDensity, pressure = maxwell.Pressure.Value * (scale * surface.GasConstant * temperature);
        saturation = new(temperature, pressure, maxwell.Liquid.Value * scale, maxwell.Vapor.Value * scale);
        return StateStatus.Ok;
    }

    /// <summary>The same with every property of both phases.</summary>
    public StateStatus Solve(double temperature, out State liquid, out State vapor)
    {
        var status = Solve(temperature, out var saturation);
        liquid = surface.StateAt(temperature, saturation.LiquidDensity) with { Pressure = saturation.Pressure, Phase = Phase.Liquid };
        vapor = surface.StateAt(temperature, saturation.VaporDensity) with { Pressure = saturation.Pressure, Phase = Phase.Gas };
        return status;
    }

    /// <summary>
    /// The side of the dome on which a state below Tc lies beyond doubt; null if it is inside, too near to tell from
    /// the table, or beside a cusp.
    /// </summary>
    public Branch? SideOf(double temperature, double density)
    {
        double position = Position(temperature);
        if (!(position < cellCount && position >= cuspPosition))
            return null;
        var (logLiquid, logVapor) = Estimate(position);
        double logDelta = Math.Log(density / surface.ReducingDensity), doubt = cells[(int)position].Doubt;
        return logDelta > logLiquid + doubt ? Branch.Liquid : logDelta < logVapor - doubt ? Branch.Vapor : null;
    }

    /// <summary>The table's value of the saturation temperature.</summary>
    public double EstimateTemperature(double pressure)
    {
        double target = Math.Log(pressure);
        int low = 0, high = Math.Max(cellCount, 1);
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = cells[middle].LogPressure.C0 >= target ? (middle, high) : (low, middle);
        }

        // ln p is nearly linear in x², even in the first cell, where its slope in x vanishes.
        var cubic = cells[low].LogPressure;
        double squarePerLog = (2 * low + 1) / (cubic.At(1) - cubic.C0), square = low * low;
        for (int i = 0; i < 4 && cellCount > 0; i++)
            square = Math.Clamp(square + (target - cubic.At(Math.Sqrt(square) - low)) * squarePerLog, low * low, high * high);
        return TemperatureAt(Math.Sqrt(square));
    }

    /// <summary>x in cells; NaN above the critical temperature.</summary>
    [MethodImpl(Inline)]
    public double Position(double temperature) => Positions<Scalar>(temperature).Value;

    [MethodImpl(Inline)]
    public T Positions<T>(T temperatures)
        where T : struct, ILane<T> => T.Sqrt((criticalTemperature - temperatures) * cellsSquaredPerKelvin);

    [MethodImpl(Inline)]
    public double TemperatureAt(double position) => criticalTemperature - position * position * kelvinPerCellSquared;

    /// <summary>dT per cell at a position, which is negative.</summary>
    [MethodImpl(Inline)]
    public double KelvinPerCell(double position) => -2 * position * kelvinPerCellSquared;

    /// <summary>The table's values at a position that it covers.</summary>
    [MethodImpl(Inline)]
    private (double LogLiquid, double LogVapor) Estimate(double position)
    {
        ref readonly var cell = ref cells[double.ConvertToIntegerNative<int>(position)];
        double u = position - Math.Floor(position);
        return (cell.LogLiquid.At(u), cell.LogVapor.At(u));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool SolveAfresh(double tau, ref Maxwell<Scalar> maxwell)
    {
        var (liquid, vapor) = CommonTangent.Find(surface, tau, Critical.Density / surface.ReducingDensity);
        maxwell.Start(tau, Math.Log(liquid), Math.Log(vapor));
        return maxwell.Solve(surface.Kernel, narrowGap);
    }

    /// <summary>Follows the curve as far as it goes, each node starting from the cubic of the cell before, and counts the cells.</summary>
    private int Trace()
    {
        if (NodeAt(spacing, double.NaN, double.NaN) is not { } first)
            return 0;
        var node = CriticalNode(steepest: 1.5 * (first.LogLiquid.Value - first.LogVapor.Value));
        double logLiquid = node.LogLiquid.Value + node.LogLiquid.Slope, logVapor = node.LogVapor.Value + node.LogVapor.Slope, lastMiss = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            var next = i == 0 ? first : NodeAt((i + 1) * spacing, logLiquid, logVapor);
            if (next is null || !(next.LogPressure.Value < node.LogPressure.Value))
                return i;

            // A cubic misses the next node by 64 times as much as it errs between its own two.
            double miss = Math.Abs(next.LogLiquid.Value - logLiquid) + Math.Abs(next.LogVapor.Value - logVapor);
            cells[i] = new(
                Cubic.Between(node.LogLiquid, next.LogLiquid), Cubic.Between(node.LogVapor, next.LogVapor),
                Cubic.Between(node.LogPressure, next.LogPressure), Doubt: miss + lastMiss + 1e-9 + 2 * Math.Max(node.LineWidth, next.LineWidth));
            (node, lastMiss, logLiquid, logVapor) = (next, miss, cells[i].LogLiquid.At(2), cells[i].LogVapor.At(2));
        }

        return cells.Length;
    }

    /// <summary>Near the critical point ln δ = ln δc ± b x, with b from the isotherm's cubic form unless that is too flat.</summary>
    private Node CriticalNode(double steepest)
    {
        const double Step = 1e-4;
        double tau = surface.ReducingTemperature / criticalTemperature, delta = Critical.Density / surface.ReducingDensity;
        double byTau = (surface.At(tau * (1 + Step), delta).DpDrho - surface.At(tau * (1 - Step), delta).DpDrho).Value;
        double byDelta2 = (surface.At(tau, delta * (1 + Step)).D2pDrho2 - surface.At(tau, delta * (1 - Step)).D2pDrho2).Value;
        double width = double.MinNumber(Math.Sqrt(-6 * byTau / byDelta2) * spacing, steepest);
        return new((Math.Log(delta), width), (Math.Log(delta), -width), (Math.Log(Critical.Pressure), 0));
    }

    /// <summary>The exact node at x, from starting values or, if they are NaN or too poor, from none.</summary>
    private Node? NodeAt(double x, double logLiquid, double logVapor)
    {
        double temperature = criticalTemperature * (1 - x * x), tau = surface.ReducingTemperature / temperature;
        Maxwell<Scalar> maxwell = default;
        maxwell.Start(tau, logLiquid, logVapor);
        if (!maxwell.Solve(surface.Kernel, narrowGap) && !SolveAfresh(tau, ref maxwell))
            return null;

        var liquid = surface.StateAt(temperature, maxwell.Liquid.Value * surface.ReducingDensity);
        var vapor = surface.StateAt(temperature, maxwell.Vapor.Value * surface.ReducingDensity);
        double clapeyron = State.SaturationSlope(liquid, vapor), kelvinPerCell = KelvinPerCell(x / spacing);
        return new(LogDelta(liquid), LogDelta(vapor), (Math.Log(vapor.Pressure), kelvinPerCell * clapeyron / vapor.Pressure))
        {
            LineWidth = Dome.LineWidth * vapor.Pressure * vapor.IsothermalCompressibility,
        };

        (double, double) LogDelta(in State phase) =>
            (Math.Log(phase.Density / surface.ReducingDensity), kelvinPerCell * (clapeyron - phase.DpDT) / (phase.DpDrho * phase.Density));
    }

    /// <summary>ln δ′, ln δ″ and ln p, with their slopes per cell.</summary>
    private sealed record Node((double Value, double Slope) LogLiquid, (double Value, double Slope) LogVapor, (double Value, double Slope) LogPressure)
    {
        /// <summary>How far in ln δ″ the pressures reach that count as the vapor pressure. The liquid is stiffer.</summary>
        public double LineWidth { get; init; }
    }

    /// <summary>The cubics of one cell, and a bound on the error of those for ln δ that includes the width of the line.</summary>
    private readonly record struct Cell(Cubic LogLiquid, Cubic LogVapor, Cubic LogPressure, double Doubt)
    {
        /// <summary>ln(δ′/δ″) at the warm end.</summary>
        public double Gap => LogLiquid.C0 - LogVapor.C0;
    }
}
