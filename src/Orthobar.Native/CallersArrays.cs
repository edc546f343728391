using System.Runtime.CompilerServices;

namespace Orthobar.Native;

/// <summary>A caller's arrays for the results of one call, or a stretch of them.</summary>
internal readonly unsafe ref struct CallersArrays : IResults
{
    /// <summary>A span cannot hold as many states as a caller may have, so they go this many at a time.</summary>
    private const int MostStates = 1 << 20;

    /// <summary>Where states must be looked at, they go in whole blocks that fit on the stack.</summary>
    private const int MostLoggedStates = 2 * Block.Capacity;

    /// <summary>The log needs T, p, ρ and q of each state. These are their codes.</summary>
    private static readonly int[] Logged = Array.ConvertAll(["T", "p", "rho", "q"], name => Array.IndexOf(PropertyTable.Rows, FluidProperty.Named(name)));

    private readonly Fluid fluid;
    private readonly Doubt[] doubts;
    private readonly ReadOnlySpan<int> properties;
    private readonly long count;
    private readonly double* results;
    private readonly Phase* phases;
    private readonly StateStatus* statuses;

    /// <summary>Whether the model has doubts, or a published transport equation is asked for.</summary>
    private readonly bool mayWarn;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CallersArrays(Held held, ReadOnlySpan<int> properties, long count, double* results, Phase* phases, StateStatus* statuses)
    {
        (fluid, doubts, this.count) = (held.Fluid, held.Doubts, count);
        this.properties = properties;
        this.results = results;
        this.phases = phases;
        this.statuses = statuses;
        mayWarn = Codes.Check(properties, fluid) || doubts.Length > 0;
    }

    public int ColumnCount => properties.Length + (ForLog.IsEmpty ? 0 : Logged.Length);

    public Span<Phase> Phase { get; private init; }

    public Span<StateStatus> Status => statuses is null ? [] : new(statuses + Start, Length);

    private long Start { get; init; }

    private int Length { get; init; }

    /// <summary>Further columns, for the properties that are <see cref="Logged"/>.</summary>
    private Span<double> ForLog { get; init; }

    public int CodeOf(int column) => column < properties.Length ? properties[column] : Logged[column - properties.Length];

    public Span<double> Column(int column) => column < properties.Length
        ? new(results + column * count + Start, Length)
        : ForLog.Slice((column - properties.Length) * Length, Length);

    /// <summary>Returns the number of states refused. The log is null if there is nothing to tell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Fill(InputPair pair, Basis basis, double* first, double* second, out WarningLog? log) =>
        count == 1 ? FillOne(pair, basis, *first, *second, out log) : FillMany(pair, basis, first, second, log = mayWarn ? new(fluid) : null);

    /// <summary>A single call is far quicker than a block that holds one state.</summary>
    [SkipLocalsInit]
    private int FillOne(InputPair pair, Basis basis, double first, double second, out WarningLog? log)
    {
        var status = fluid.TryAt(pair, first, second, out var state, basis);
        var rows = PropertyTable.Rows;
        var codes = properties;
        bool isPlain = status == StateStatus.Ok && basis == Basis.Molar;
        for (int k = 0; k < codes.Length; k++)
            results[k] = isPlain ? rows[codes[k]].Value(fluid, state) : rows[codes[k]].Of(fluid, state, basis);
        if (phases is not null)
            *phases = state.Phase;
        if (statuses is not null)
            *statuses = status;
        log = mayWarn ? LogOf(state) : null;
        return status == StateStatus.Ok ? 0 : 1;
    }

    private WarningLog? LogOf(in State state)
    {
        WarningLog? log = null;
        foreach (var doubt in doubts)
        {
            if (log is null && doubt.Covers(state))
                (log = new(fluid)).NoteState(state.Temperature, state.Pressure, state.Density);
        }

        for (int k = 0; k < properties.Length; k++)
        {
            if (double.IsNaN(results[k]) && PropertyTable.Rows[properties[k]].RestsOn is [_, ..] restsOn)
                (log ??= new(fluid)).NoteMissing(restsOn, state);
        }

        return log;
    }

    [SkipLocalsInit]
    private long FillMany(InputPair pair, Basis basis, double* first, double* second, WarningLog? log)
    {
        Span<double> forLog = stackalloc double[Logged.Length * MostLoggedStates];
        Span<Phase> ownPhases = stackalloc Phase[MostLoggedStates];
        long refused = 0;
        int most = log is null ? MostStates : MostLoggedStates;
        for (long start = 0; start < count; start += most)
        {
            int length = (int)Math.Min(most, count - start);
            var stretch = this with
            {
                Start = start,
                Length = length,
                ForLog = log is null ? [] : forLog,
                Phase = phases is not null ? new(phases + start, length) : log is null ? [] : ownPhases[..length],
            };
            refused += fluid.SolveRange(pair, new(first + start, length), new(second + start, length), stretch, basis, 0, length);
            if (log is not null)
                stretch.NoteAll(log, perMole: basis == Basis.Mass ? 1 / fluid.MolarMass : 1);
        }

        return refused;
    }

    private void NoteAll(WarningLog log, double perMole)
    {
        Span<double> t = Column(properties.Length), p = Column(properties.Length + 1);
        Span<double> rho = Column(properties.Length + 2), q = Column(properties.Length + 3);
        log.NoteStates(t, p, rho, perMole);
        for (int k = 0; k < properties.Length; k++)
        {
            var restsOn = PropertyTable.Rows[properties[k]].RestsOn;
            Span<double> values = restsOn.Length > 0 ? Column(k) : [];
            for (int i = 0; i < values.Length; i++)
            {
                if (double.IsNaN(values[i]))
                    log.NoteMissing(restsOn, new() { Temperature = t[i], Pressure = p[i], Density = perMole * rho[i], Quality = q[i], Phase = Phase[i] });
            }
        }
    }
}
