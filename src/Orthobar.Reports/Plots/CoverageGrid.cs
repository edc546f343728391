using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>A rectangle of the p-T plane, in K and Pa.</summary>
internal readonly record struct Region(double MinT, double MaxT, double MinP, double MaxP)
{
    public RichText Text(Variables variables) => variables.Temperature.Range(MinT, MaxT) + " at " + variables.Pressure.Range(MinP, MaxP, 3);

    public Point[] Corners(Variables variables) =>
        [variables.Place(MinT, MinP), variables.Place(MaxT, MinP), variables.Place(MaxT, MaxP), variables.Place(MinT, MaxP)];
}

/// <summary>What a fit had to go on in each cell of a coarse grid over its valid range.</summary>
internal sealed class CoverageGrid
{
    private const int FewestForAad = 5;

    private static readonly double[] TemperatureSteps = [1, 1.5, 2, 3, 4, 5, 7], PressureSteps = [1, 2, 5];

    private readonly double[] temperatures;
    private readonly double[] pressures;
    private readonly Tally[,] cells;

    /// <summary>Starts at a hundredth of the critical pressure: beneath it the gas is nearly ideal, and the liquid no different.</summary>
    public CoverageGrid(Comparison fit, ModelFile file, PhaseLines phases)
    {
        var (minT, maxT, maxP) = file.Range;
        double step = Scale.RoundUp((maxT - minT) / 14);
        double minP = Math.Min(file.CriticalPoint?.Pressure ?? fit.Fluid?.CriticalPoint?.Pressure ?? maxP, maxP) / 100;
        temperatures = Edges(
            minT,
            maxT,
            maxT > 10 * minT ? Ladder(minT, TemperatureSteps) : Enumerable.Range(0, 20).Select(i => (Math.Floor(minT / step) + i) * step));
        pressures = Edges(Ladder(minP, PressureSteps).Last(edge => edge <= minP), maxP, Ladder(minP, PressureSteps));
        cells = new Tally[temperatures.Length - 1, pressures.Length - 1];
        foreach (var (i, j) in Indices)
            cells[i, j].Solid = phases.IsSolid(temperatures[i + 1], pressures[j]);

        foreach (int index in fit.Groups.Where(group => group.Use == RowUse.Fitted && ShapesTheSurface(group.Key.Kind)).SelectMany(group => group.Members))
        {
            var deviation = fit[index];
            int i = Find(temperatures, deviation.Row.Temperature ?? double.NaN), j = Find(pressures, phases.Pressure(deviation.Row));
            if (i >= 0 && j >= 0)
                cells[i, j].Add(deviation);
        }
    }

    public Region Whole => new(temperatures[0], temperatures[^1], pressures[0], pressures[^1]);

    /// <summary>The fluid states without any fitted row, as rectangles, the largest first.</summary>
    public IEnumerable<Region> Empty => Rectangles(cell => !cell.Solid && cell.Measured + cell.Derived == 0);

    /// <summary>Likewise where the fit had only derived values.</summary>
    public IEnumerable<Region> DerivedOnly => Rectangles(cell => cell.Measured == 0 && cell.Derived > 0);

    /// <summary>The cell whose fitted densities are met worst.</summary>
    public (Region Region, int Count, double Aad)? WorstDensities => Indices
        .Select(at => (Region: RegionOf(at.I, at.I, at.J, at.J), Tally: cells[at.I, at.J]))
        .Where(cell => cell.Tally.Densities >= FewestForAad)
        .Select(cell => (cell.Region, cell.Tally.Densities, Aad: cell.Tally.Sum / cell.Tally.Densities))
        .OrderByDescending(cell => cell.Aad).Cast<(Region, int, double)?>().FirstOrDefault();

    private IEnumerable<(int I, int J)> Indices =>
        Enumerable.Range(0, cells.GetLength(0)).SelectMany(i => Enumerable.Range(0, cells.GetLength(1)).Select(j => (i, j)));

    private static bool ShapesTheSurface(MeasurementKind kind) =>
        kind.Entry().Subject is Subject.Thermal or Subject.Caloric or Subject.Energetic
        && kind.Entry().Locus != Locus.Temperature;

    private static IEnumerable<double> Ladder(double from, double[] steps) =>
        Enumerable.Range((int)Math.Floor(Math.Log10(from)), 8).SelectMany(exponent => steps.Select(step => step * Math.Pow(10, exponent)));

    /// <summary>Leaves no sliver at either end.</summary>
    private static double[] Edges(double min, double max, IEnumerable<double> round)
    {
        double[] edges = [.. round];
        return [min, .. edges.Where((edge, i) =>
            i > 0 && i < edges.Length - 1 && min < (edges[i - 1] + edge) / 2 && max > (edge + edges[i + 1]) / 2), max];
    }

    private static int Find(double[] edges, double value) =>
        value >= edges[0] && value <= edges[^1] ? Math.Min(edges.AsSpan().BinarySearch(value) is var at && at >= 0 ? at : ~at - 1, edges.Length - 2) : -1;

    private Region RegionOf(int firstT, int lastT, int firstP, int lastP) =>
        new(temperatures[firstT], temperatures[lastT + 1], pressures[firstP], pressures[lastP + 1]);

    private IEnumerable<Region> Rectangles(Func<Tally, bool> holds)
    {
        var left = Indices.Where(at => holds(cells[at.I, at.J])).ToHashSet();
        while (left.Count > 0)
        {
            var (from, to) = left.SelectMany(corner => Grown(corner, left).Select(far => (From: corner, To: far)))
                .MaxBy(box => (box.To.I - box.From.I + 1) * (box.To.J - box.From.J + 1));
            left.RemoveWhere(at => at.I >= from.I && at.I <= to.I && at.J >= from.J && at.J <= to.J);
            yield return RegionOf(from.I, to.I, from.J, to.J);
        }
    }

    /// <summary>For each width, the far corner of the tallest rectangle of free cells that starts at a corner.</summary>
    private static IEnumerable<(int I, int J)> Grown((int I, int J) corner, HashSet<(int, int)> free)
    {
        int top = int.MaxValue;
        for (int i = corner.I; free.Contains((i, corner.J)); i++)
        {
            int j = corner.J;
            while (j < top && free.Contains((i, j + 1)))
                j++;
            yield return (i, top = j);
        }
    }

    private record struct Tally(bool Solid, int Measured, int Derived, int Densities, double Sum)
    {
        public void Add(Deviation deviation)
        {
            (Measured, Derived) = deviation.Row.Derived ? (Measured, Derived + 1) : (Measured + 1, Derived);
            if (deviation is { Row.Kind: MeasurementKind.Pvt, Answered: true })
                (Densities, Sum) = (Densities + 1, Sum + Math.Abs(deviation.Value));
        }
    }
}
