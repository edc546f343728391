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
    private readonly ReadOnlySpan<int> properties;
    private readonly long count;
    private readonly double* results;
    private readonly Phase* phases;
    private readonly StateStatus* statuses;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CallersArrays(Held held, ReadOnlySpan<int> properties, long count, double* results, Phase* phases, StateStatus* statuses)
    {
        (fluid, this.count) = (held.Fluid, count);
        this.properties = properties;
        this.results = results;
        this.phases = phases;
        this.statuses = statuses;
        Log = Codes.Check(properties, fluid) || held.HasDoubts ? new(fluid) : null;
    }

    /// <summary>Null unless the model has doubts, or a published transport equation is asked for.</summary>
    public WarningLog? Log { get; }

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

    /// <summary>Returns the number of states refused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Fill(InputPair pair, Basis basis, double* first, double* second) =>
        count == 1 ? FillOne(pair, basis, *first, *second) : FillMany(pair, basis, first, second);

    /// <summary>A single call is far quicker than a block that holds one state.</summary>
    [SkipLocalsInit]
    private int FillOne(InputPair pair, Basis basis, double first, double second)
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
        if (Log is not null)
            Note(0, state);
        return status == StateStatus.Ok ? 0 : 1;
    }

    [SkipLocalsInit]
    private long FillMany(InputPair pair, Basis basis, double* first, double* second)
    {
        Span<double> forLog = stackalloc double[Logged.Length * MostLoggedStates];
        Span<Phase> ownPhases = stackalloc Phase[MostLoggedStates];
        long refused = 0;
        int most = Log is null ? MostStates : MostLoggedStates;
        for (long start = 0; start < count; start += most)
        {
            int length = (int)Math.Min(most, count - start);
            var stretch = this with
            {
                Start = start,
                Length = length,
                ForLog = Log is null ? [] : forLog,
                Phase = phases is not null ? new(phases + start, length) : Log is null ? [] : ownPhases[..length],
            };
            refused += fluid.SolveRange(pair, new(first + start, length), new(second + start, length), stretch, basis, 0, length);
            if (Log is not null)
                stretch.NoteAll(perMole: basis == Basis.Mass ? 1 / fluid.MolarMass : 1);
        }

        return refused;
    }

    private void NoteAll(double perMole)
    {
        Span<double> t = Column(properties.Length), p = Column(properties.Length + 1);
        Span<double> rho = Column(properties.Length + 2), q = Column(properties.Length + 3);
        for (int i = 0; i < Length; i++)
            Note(Start + i, new() { Temperature = t[i], Pressure = p[i], Density = perMole * rho[i], Quality = q[i], Phase = Phase[i] });
    }

    private void Note(long index, in State state)
    {
        Log!.NoteState(state.Temperature, state.Pressure, state.Density);
        for (int k = 0; k < properties.Length; k++)
        {
            if (!double.IsNaN(results[k * count + index]))
                continue;
            foreach (var needed in PropertyTable.Rows[properties[k]].RestsOn)
                Log.NoteMissing(needed, state);
        }
    }
}
