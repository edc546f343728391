using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface.Update;

/// <summary>A prior that is centred on a starting equation. The unknowns are zero there.</summary>
/// <param name="Directions">Along which the equation's numbers may move.</param>
/// <param name="Oscillators">Those of its ideal gas.</param>
internal abstract record StartPrior(Subspace Directions, int Oscillators) : TermPrior
{
    public override int IdealCount => 1 + Oscillators;

    public override Subspace Subspace => Directions;
}

/// <summary>What an earlier fit's rows and prior said: the columns of its covariance. New rows that contradict it widen it.</summary>
internal sealed record EarlierFit(Subspace Directions, int Oscillators, bool HasScales) : StartPrior(Directions, Oscillators)
{
    public override bool FreesScales => HasScales;

    /// <summary>The factor on every standard deviation.</summary>
    public double Spread { get; private init; } = 1;

    public override IEnumerable<Constraint> Rows(Unknowns unknowns) =>
        Enumerable.Range(0, unknowns.Count).Select(k => new Constraint(Vectors.Unit(unknowns.Count, k, 1 / Spread), 0));

    public override TermPrior After(Unknowns unknowns, LinearSolution solution, double[] x, bool tempered) =>
        this with { Spread = Evidence.Spread(Vectors.Dot(x, x), Evidence.Determined([.. Rows(unknowns)], solution)) };
}

/// <summary>
/// Corrections to a published equation, which has no covariance. How far it may be off differs tenfold between fluids, so
/// the rows' evidence sets that for each aspect, unless the user has stated it.
/// </summary>
/// <param name="Directions">The corrections.</param>
/// <param name="Oscillators">Those of the ideal gas, the corrections' included.</param>
/// <param name="Factors">Those of <see cref="CorrectionGrid"/>.</param>
internal sealed record Corrections(Subspace Directions, int Oscillators, QrFactor[] Factors) : StartPrior(Directions, Oscillators)
{
    /// <summary>The standard deviation of ln of the errors of published equations: of all aspects together, and of each apart.</summary>
    private const double Together = 0.7, Apart = 0.6;

    /// <summary>
    /// That of all together, on the side of smaller errors. Rows that miss an equation may be at fault themselves, but rows
    /// that meet it leave no doubt that it should stay.
    /// </summary>
    private const double Better = 1.2;

    /// <summary>An uncertainty rests on errors of at least this share of the usual ones, unless the user has stated less.</summary>
    private const double LeastShare = 1 / 3.0;

    /// <summary>The sizes are sought in these steps of their logarithms, in the first so many passes, so that the passes cannot cycle.</summary>
    private const double Step = 0.25;
    private const int ChoosingPasses = 5;

    /// <summary>
    /// The stated sizes are met within a few per cent in this many rounds. None is pushed further than this ln of a factor from
    /// the rest.
    /// </summary>
    private const int Rounds = 12;
    private const double Farthest = 3;

    /// <summary>The saturated liquid at these T/Tc stands for the range.</summary>
    private static readonly double[] Typical = [0.5, 0.6, 0.7, 0.8, 0.9];

    /// <summary>The property of each <see cref="Aspect"/>.</summary>
    public static readonly MeasurementKind[] Kinds = [.. FitOptions.StartKinds.Values];

    /// <summary>The relative error in density of a typical published equation.</summary>
    private const double Usual = 7e-4;

    /// <summary>Most were fitted to vapor pressures, and few to sound speeds. So each aspect's error is this factor on the grid's.</summary>
    private static readonly double[] UsualShares = [1, 0.5, 2, 1];

    /// <summary>For each aspect, ln of the factor on the grid's errors: as it is expected, and as the rows have chosen it.</summary>
    private double[] Expected { get; init; } = new double[Factors.Length];

    private double[] Chosen { get; init; } = new double[Factors.Length];

    private bool[] Stated { get; init; } = new bool[Factors.Length];

    /// <summary>An aspect that no row measures is sized only together with the others, so that it stays put.</summary>
    private HashSet<Aspect> Measured { get; init; } = [];

    private int Passes { get; init; }

    /// <summary>
    /// A published equation's errors are rougher than these corrections. Sound rows would lose weight for that, and so be
    /// missed ever more.
    /// </summary>
    public override bool PredictsRows => false;

    /// <summary>The same, with the sizes that give these relative errors; the usual one in density where none is stated.</summary>
    public Corrections Sized(IReadOnlyDictionary<MeasurementKind, double> stated, Draft draft, Extent extent)
    {
        double[][][] typical = TypicalRows(draft, extent);
        double[] logs = Array.ConvertAll(UsualShares, Math.Log);
        double[] Excess(IEnumerable<int> aspects) =>
            [.. aspects.Select(k => Math.Log(stated.GetValueOrDefault(Kinds[k], Usual) / Error(Whole(logs), typical[k])))];
        int[] given = [.. Enumerable.Range(0, Kinds.Length).Where(k => stated.ContainsKey(Kinds[k]))];

        double common = Excess(given.DefaultIfEmpty((int)Aspect.Density)).Average();
        logs = Array.ConvertAll(logs, log => log + common);
        for (int round = 0; round < Rounds; round++)
        {
            foreach (var (k, excess) in given.Zip(Excess(given)))
                logs[k] = Math.Clamp(logs[k] + excess, common - Farthest, common + Farthest);
        }

        return this with { Expected = logs, Chosen = logs, Stated = Array.ConvertAll(Kinds, stated.ContainsKey) };
    }

    public Corrections JudgedBy(IEnumerable<Measurement> rows) => this with { Measured = [.. rows.Select(row => AspectOf(row.Kind))] };

    /// <summary>
    /// The same with the sizes that an uncertainty should rest on; null where it has them. An equation's authors may have had
    /// the very rows that it meets so well, and those then say little of its error elsewhere.
    /// </summary>
    public Corrections? Cautious()
    {
        double[] raised = [.. Chosen.Zip(Expected, (chosen, expected) => Math.Max(chosen, expected + Math.Log(LeastShare)))];
        return raised.SequenceEqual(Chosen) ? null : this with { Chosen = raised, Passes = ChoosingPasses };
    }

    /// <summary>For each aspect, the relative error that the equation is taken to have had.</summary>
    public double[] Errors(Draft draft, Extent extent) => Array.ConvertAll(TypicalRows(draft, extent), rows => Error(Whole(Chosen), rows));

    public override IEnumerable<Constraint> Rows(Unknowns unknowns) => Whole(Chosen).R.Select(row => new Constraint(row, 0));

    public override TermPrior Before(QrFactor rows)
    {
        int[] free = [.. Enumerable.Range(0, Factors.Length).Where(k => !Stated[k])];
        if (Passes >= ChoosingPasses || free.Length == 0)
            return this;

        double[][] moves = [.. free.Where(k => Measured.Contains((Aspect)k))
            .Select(k => Vectors.Unit(Factors.Length, k)), Array.ConvertAll(Stated, held => held ? 0.0 : 1)];
        var best = (Logs: Chosen, Cost: Cost(Chosen));
        for (double before = double.PositiveInfinity; best.Cost < before;)
        {
            before = best.Cost;
            foreach (var (move, step) in moves.Reverse().SelectMany(move => new[] { (move, Step), (move, -Step) }))
            {
                double[] logs = [.. best.Logs.Zip(move, (log, along) => log + step * along)];
                if (Cost(logs) is var cost && cost < best.Cost)
                    best = (logs, cost);
            }
        }

        return this with { Chosen = best.Logs, Passes = Passes + 1 };

        double Cost(double[] logs)
        {
            double[] shifts = Vectors.Difference(logs, Expected);
            double mean = shifts.Average(), ofMean = Math.Pow(mean < 0 ? Better : Together, 2) + Apart * Apart / shifts.Length;
            double surprise = mean * mean / ofMean + shifts.Sum(shift => Math.Pow((shift - mean) / Apart, 2));
            return Evidence.Improbability(rows, Whole(logs)) + surprise / 2;
        }
    }

    private static Aspect AspectOf(MeasurementKind kind) => kind switch
    {
        MeasurementKind.VaporPressure or MeasurementKind.HeatOfVaporization or MeasurementKind.CriticalPressure or MeasurementKind.AcentricFactor
            => Aspect.VaporPressure,
        MeasurementKind.SoundSpeed or MeasurementKind.IsothermalCompressibility => Aspect.SoundSpeed,
        _ => kind.Entry().IsCaloric || kind == MeasurementKind.IdealGasCp ? Aspect.HeatCapacity : Aspect.Density,
    };

    private static double Error(QrFactor prior, double[][] rows) => rows.Select(row => Vectors.Norm(prior.ForwardSubstitute(row))).Median();

    private QrFactor Whole(double[] logs)
    {
        var sum = new QrAccumulator(Factors[0].Columns);
        foreach (var (factor, log) in Factors.Zip(logs))
            sum.Merge(factor, Math.Exp(-log));
        return sum.Factor();
    }

    /// <summary>For each aspect, the relative slopes of its property in the unknowns, at the typical states.</summary>
    private double[][][] TypicalRows(Draft draft, Extent extent)
    {
        var unknowns = new Unknowns(draft.Basis, draft, this);
        double[] Slopes(double t, Aspect aspect)
        {
            double tau = Math.Min(draft.Dome.Critical.Tau / t, draft.Scales.Tau(extent.MinTemperature));
            var phases = (draft.Saturated(tau, liquidFirst: true) ?? throw new FitException("the starting equation has no saturated liquid")).Following();
            var value = aspect switch
            {
                Aspect.Density => phases.First.Density,
                Aspect.VaporPressure => (phases with { First = phases.First with { Shift = 0 }, Second = phases.Second with { Shift = 0 } }).Pressure,
                Aspect.SoundSpeed => phases.First.IsentropicStiffness,
                _ => phases.First.Cp,
            };
            return unknowns.Weighted(new(phases.Linearise(value), (aspect == Aspect.SoundSpeed ? 0.5 : 1) / value.Value)).Row;
        }

        return Array.ConvertAll(Enum.GetValues<Aspect>(), aspect => Array.ConvertAll(Typical, t => Slopes(t, aspect)));
    }
}
