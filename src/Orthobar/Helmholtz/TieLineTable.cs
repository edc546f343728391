using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// Finds where on the saturation curve a two-phase state lies, for one pair that does not hold T. One input, z, obeys
/// the lever rule: v, h, s or q. The other, y, is linear in z at each temperature, and rises with temperature at each
/// z: u, h or the <see cref="Height"/> of a pressure. The table has that tie line at each node of the curve.
/// </summary>
internal sealed class TieLineTable
{
    /// <summary>
    /// A state is tried if it lies no further outside a cell's chord than this share of the change across the cell.
    /// </summary>
    private const double Reach = 0.1;

    private readonly InputPair pair;
    private readonly double logCriticalPressure, binsPerHeight, highestZ;
    private readonly int firstNode;

    /// <summary>From warm to cold.</summary>
    private readonly TieLine[] lines;

    /// <summary>For heights in equal bins, the cell in which the bin starts. No bin reaches past the next cell.</summary>
    private readonly int[] bins = [];

    public TieLineTable(Fluid fluid, SaturationCurve curve, InputPair pair)
    {
        (this.pair, logCriticalPressure, firstNode) = (pair, Math.Log(curve.Critical.Pressure), curve.FirstWideNode);
        var found = new List<TieLine>();
        for (int node = firstNode; curve.TemperatureAt(node - 1) >= fluid.MinTemperature; node++)
        {
            if (curve.Solve(curve.TemperatureAt(node), out var liquid, out var vapor) != StateStatus.Ok)
                break;
            found.Add(Between(liquid, vapor, curve.KelvinPerCell(node)));
        }

        lines = [.. found];
        highestZ = double.NegativeInfinity;
        foreach (var line in lines)
            highestZ = Math.Max(highestZ, line.Vapor + Reach * (line.Vapor - line.Liquid));
        if (pair.StartsWithPressure() && lines.Length > 1)
            (binsPerHeight, bins) = Bins(lines);
    }

    /// <summary>−√(ln(pc/p)), which is nearly linear in the position on the curve.</summary>
    [MethodImpl(Inline)]
    public T Height<T>(T pressure)
        where T : struct, ILane<T> => 0 - T.Sqrt(logCriticalPressure - T.Log(pressure));

    /// <summary>The position on the curve, or NaN unless the state is two-phase or very nearly so.</summary>
    /// <param name="first">The pair's first property, or the <see cref="Height"/> of a pressure.</param>
    /// <param name="second">Its second.</param>
    [MethodImpl(Inline)]
    public double Locate(double first, double second)
    {
        bool byPressure = pair.StartsWithPressure();
        var (y, z) = pair == InputPair.DensityEnergy ? (second, 1 / first)
            : (first, pair == InputPair.PressureDensity ? 1 / second : second);
        if (z > highestZ)
            return double.NaN;
        int cell = byPressure ? CellOf(y) : CellOf(y, z);
        if (cell < 0 || cell >= lines.Length - 1)
            return double.NaN;

        ref readonly TieLine warm = ref lines[cell], cold = ref lines[cell + 1];
        var miss = Cubic.Between(warm.Miss(y, z), cold.Miss(y, z));

        // Beside the liquid, y may turn back within the cell, so Newton's method starts from the cold end.
        double u = miss.TowardsRoot(byPressure ? warm.Miss(y, z).Value / (warm.Level - cold.Level) : 1);
        if (!byPressure)
            u = miss.TowardsRoot(miss.TowardsRoot(u));

        double liquid = cold.Liquid - warm.Liquid, vapor = cold.Vapor - warm.Vapor;
        bool isNear = (Math.Abs(u - 0.5) < 0.5 + Reach)
            & (z >= warm.Liquid + u * liquid - Reach * Math.Abs(liquid))
            & (z <= warm.Vapor + u * vapor + Reach * Math.Abs(vapor));
        return isNear ? firstNode + cell + Math.Clamp(u, 0, 1) : double.NaN;
    }

    private static (double PerHeight, int[] Cells) Bins(TieLine[] lines)
    {
        double narrowest = double.PositiveInfinity;
        for (int i = 1; i < lines.Length; i++)
            narrowest = Math.Min(narrowest, lines[i - 1].Level - lines[i].Level);

        int[] cells = new int[(int)((lines[0].Level - lines[^1].Level) / narrowest) + 1];
        for (int bin = 0, cell = 0; bin < cells.Length; cells[bin++] = cell)
        {
            if (cell < lines.Length - 2 && lines[0].Level - bin * narrowest < lines[cell + 1].Level)
                cell++;
        }

        return (1 / narrowest, cells);
    }

    [MethodImpl(Inline)]
    private int CellOf(double height)
    {
        double bin = bins.Length == 0 ? -1 : (lines[0].Level - height) * binsPerHeight;
        if (!(bin >= 0 && bin < bins.Length))
            return -1;
        int cell = bins[double.ConvertToIntegerNative<int>(bin)];
        return cell + (height < lines[cell + 1].Level ? 1 : 0);
    }

    /// <summary>The coldest node that is too warm, by a bisection that has no branch to mispredict.</summary>
    [MethodImpl(Inline)]
    private int CellOf(double y, double z)
    {
        var lines = this.lines;
        if (lines.Length == 0 || !lines[0].IsTooWarm(y, z))
            return -1;
        int cell = 0;
        for (int count = lines.Length; count > 1; count -= count >> 1)
            cell += (count >> 1) & -(lines[cell + (count >> 1)].IsTooWarm(y, z) ? 1 : 0);
        return cell;
    }

    private TieLine Between(in State liquid, in State vapor, double kelvinPerCell)
    {
        double slope = State.SaturationSlope(liquid, vapor), small = 1 / liquid.Density, large = 1 / vapor.Density;
        if (pair == InputPair.DensityEnergy)
        {
            double liquidCv = State.TwoPhaseCv(liquid, slope), vaporCv = State.TwoPhaseCv(vapor, slope);
            return new(small, large, liquid.InternalEnergy, liquid.Temperature * slope - liquid.Pressure,
                kelvinPerCell * liquidCv, kelvinPerCell * (vaporCv - liquidCv) / (large - small));
        }

        if (pair == InputPair.EnthalpyEntropy)
        {
            return new(liquid.Entropy, vapor.Entropy, liquid.Enthalpy, liquid.Temperature,
                kelvinPerCell * small * slope, kelvinPerCell);
        }

        var (ofLiquid, ofVapor) = pair switch
        {
            InputPair.PressureDensity => (small, large),
            InputPair.PressureEnthalpy => (liquid.Enthalpy, vapor.Enthalpy),
            InputPair.PressureEntropy => (liquid.Entropy, vapor.Entropy),
            _ => (0, 1),
        };
        double height = Height<Scalar>(vapor.Pressure).Value;
        return new(ofLiquid, ofVapor, height, 0, -kelvinPerCell * slope / (2 * height * vapor.Pressure), 0);
    }

    /// <summary>y = Level + Gradient (z − Liquid). At constant z it changes by Rate + GradientRate (z − Liquid) a cell.</summary>
    private readonly record struct TieLine(
        double Liquid, double Vapor, double Level, double Gradient, double Rate, double GradientRate)
    {
        [MethodImpl(Inline)]
        public (double Value, double Slope) Miss(double y, double z) => (
            double.MultiplyAddEstimate(Gradient, z - Liquid, Level - y),
            double.MultiplyAddEstimate(GradientRate, z - Liquid, Rate));

        /// <summary>The liquid's z grows with T, so a state short of it is two-phase only where it is colder.</summary>
        [MethodImpl(Inline)]
        public bool IsTooWarm(double y, double z) => (Miss(y, z).Value > 0) | (z < Liquid);
    }
}
