namespace Orthobar.Helmholtz;

/// <summary>
/// An equation's saturation curve, traced from its critical point down in equal steps of x = √(1 − T/Tc), in which both
/// densities are smooth. Cubics between the exact nodes give starting values; every answer is solved from the equation.
/// </summary>
internal sealed class SaturationCurve
{
    private const int CellsInRange = 256;

    /// <summary>Below this x, 1e-10 of Tc, rounding hides the loop of the isotherm and the curve's leading term is exact.</summary>
    private const double SmallestResolved = 1e-5;

    private readonly Surface surface;
    private readonly Cell[] cells;
    private readonly double spacing, perSpacing, perCriticalTemperature;

    public SaturationCurve(Surface surface, CriticalPoint critical, double minTemperature)
    {
        (this.surface, Critical) = (surface, critical);
        perCriticalTemperature = 1 / critical.Temperature;
        spacing = Math.Sqrt(Math.Max(1 - minTemperature / critical.Temperature, 0.1)) / CellsInRange;
        perSpacing = 1 / spacing;
        cells = Trace(lastX: Math.Sqrt(Math.Max(1 - 0.5 * minTemperature / critical.Temperature, 0.1)));
    }

    public CriticalPoint Critical { get; }

    /// <summary>The exact saturation state at a temperature no higher than the critical one.</summary>
    public StateStatus At(double temperature, out Saturation saturation)
    {
        saturation = Saturation.None;
        if (temperature > Critical.Temperature)
            return StateStatus.AboveCriticalPoint;
        double position = Position(temperature);
        if (!(position < cells.Length))
            return StateStatus.Unstable;

        ref readonly var cell = ref cells[(int)position];
        double u = position - (int)position, tau = surface.ReducingTemperature / temperature;
        double liquid = cell.Liquid.At(u), vapor = Math.Exp(cell.LogVapor.At(u)), pressure;
        if (position * spacing < SmallestResolved)
            pressure = vapor * (1 + surface.Residual(tau, vapor).A01);
        else if (!Maxwell.Solve(surface, tau, ref liquid, ref vapor, out pressure))
            return StateStatus.Unstable;

        double scale = surface.ReducingDensity;
        saturation = new(temperature, pressure * scale * surface.GasConstant * temperature, liquid * scale, Math.Min(vapor, liquid) * scale);
        return StateStatus.Ok;
    }

    /// <summary>The table's value of the saturation temperature.</summary>
    public double EstimateTemperature(double pressure)
    {
        double target = Math.Log(pressure);
        int low = 0, high = cells.Length;
        if (high == 0)
            return Critical.Temperature;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = cells[middle].LogPressure.At(0) >= target ? (middle, high) : (low, middle);
        }

        // ln p is nearly linear in x², even in the first cell, where its slope in x vanishes.
        var cubic = cells[low].LogPressure;
        double perSquare = (cubic.At(1) - cubic.At(0)) / (2 * low + 1), square = low * low;
        for (int i = 0; i < 4; i++)
            square = Math.Clamp(square + (target - cubic.At(Math.Sqrt(square) - low)) / perSquare, low * low, high * high);
        return Critical.Temperature * (1 - square * spacing * spacing);
    }

    private double Position(double temperature) => Math.Sqrt((Critical.Temperature - temperature) * perCriticalTemperature) * perSpacing;

    /// <summary>Follows the curve as far as it goes, each node starting from the cubic of the cell before.</summary>
    private Cell[] Trace(double lastX)
    {
        var traced = new List<Cell>();
        var node = CriticalNode();
        double liquid = node.Liquid.Value + node.Liquid.Slope, vapor = Math.Exp(node.LogVapor.Value + node.LogVapor.Slope);
        for (int i = 1; (i - 1) * spacing < lastX && i * spacing < 1; i++)
        {
            if (Solve(i * spacing, liquid, vapor) is not { } next || !(next.LogPressure.Value < node.LogPressure.Value))
                break;

            var cell = new Cell(Cubic.Between(node.Liquid, next.Liquid), Cubic.Between(node.LogVapor, next.LogVapor), Cubic.Between(node.LogPressure, next.LogPressure));
            traced.Add(cell);
            (node, liquid, vapor) = (next, cell.Liquid.At(2), Math.Exp(cell.LogVapor.At(2)));
        }

        return [.. traced];
    }

    /// <summary>Near the critical point δ = δc ± b x, and b follows from the isotherm's cubic form.</summary>
    private Node CriticalNode()
    {
        const double Step = 1e-3;
        double tau = surface.ReducingTemperature / Critical.Temperature, delta = Critical.Density / surface.ReducingDensity;
        double byTau = (Slope(tau * (1 + 0.01 * Step), delta) - Slope(tau * (1 - 0.01 * Step), delta)) / (0.02 * Step);
        double byDelta2 = (Slope(tau, delta * (1 + Step)) + Slope(tau, delta * (1 - Step)) - 2 * Slope(tau, delta)) / (Step * Step);
        double width = Math.Sqrt(-6 * byTau / byDelta2) * spacing;
        return new((delta, delta * width), (Math.Log(delta), -width), (Math.Log(Critical.Pressure), 0));

        double Slope(double tau, double delta)
        {
            var a = surface.Residual(tau, delta);
            return 1 + 2 * a.A01 + a.A02;
        }
    }

    private Node? Solve(double x, double liquidDelta, double vaporDelta)
    {
        double temperature = Critical.Temperature * (1 - x * x);
        if (!Maxwell.Solve(surface, surface.ReducingTemperature / temperature, ref liquidDelta, ref vaporDelta, out _))
            return null;

        var liquid = surface.StateAt(temperature, liquidDelta * surface.ReducingDensity);
        var vapor = surface.StateAt(temperature, vaporDelta * surface.ReducingDensity);
        double clapeyron = (vapor.Entropy - liquid.Entropy) / (1 / vapor.Density - 1 / liquid.Density);
        double temperatureStep = -2 * x * Critical.Temperature * spacing;
        return new(
            (liquidDelta, temperatureStep * (clapeyron - liquid.DpDT) / (liquid.DpDrho * surface.ReducingDensity)),
            (Math.Log(vaporDelta), temperatureStep * (clapeyron - vapor.DpDT) / (vapor.DpDrho * vapor.Density)),
            (Math.Log(vapor.Pressure), temperatureStep * clapeyron / vapor.Pressure));
    }

    /// <summary>δ′, ln δ″ and ln p, with their slopes per cell.</summary>
    private readonly record struct Node((double Value, double Slope) Liquid, (double Value, double Slope) LogVapor, (double Value, double Slope) LogPressure);

    private readonly record struct Cell(Cubic Liquid, Cubic LogVapor, Cubic LogPressure);

    private readonly record struct Cubic(double C0, double C1, double C2, double C3)
    {
        /// <summary>Hermite's cubic on 0 ≤ u ≤ 1.</summary>
        public static Cubic Between((double Value, double Slope) start, (double Value, double Slope) end)
        {
            double rise = end.Value - start.Value;
            return new(start.Value, start.Slope, 3 * rise - 2 * start.Slope - end.Slope, start.Slope + end.Slope - 2 * rise);
        }

        public double At(double u) => C0 + u * (C1 + u * (C2 + u * C3));
    }
}
