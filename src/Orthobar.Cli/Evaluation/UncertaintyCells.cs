using Orthobar.Data.Text;
using Orthobar.Uncertainty;

namespace Orthobar.Cli.Evaluation;

/// <summary>
/// The cells that <c>--uncertainty</c> adds to a row: each column's uncertainty, the heat of vaporization with its own,
/// whether the phase is in doubt, and any differences from another state.
/// </summary>
internal sealed class UncertaintyCells
{
    public const string DoubtHeader = "phase_doubt";

    private readonly UncertainFluid model;
    private readonly OutputColumn[] asked, unasked;
    private (StateRequest Request, UncertainState State)? origin;
    private int doubts;

    public UncertaintyCells(UncertainFluid model, OutputColumn[] columns)
    {
        this.model = model;
        asked = Array.FindAll(columns, column => column.Property.HasUncertainty && !column.FollowsUncertainties);
        unasked = Array.FindAll(columns, column => column.FollowsUncertainties);
    }

    /// <summary>The state that differences are taken from.</summary>
    public UncertainState? Origin => origin?.State;

    /// <summary>The columns that have a difference.</summary>
    public IEnumerable<OutputColumn> Differenced => origin is null ? [] : asked.Concat(unasked);

    public IEnumerable<string> Headers =>
    [
        .. asked.Select(column => column.UncertaintyHeader),
        .. unasked.SelectMany(column => (string[])[column.Header, column.UncertaintyHeader]),
        DoubtHeader,
        .. Differenced.SelectMany(column =>
            (string[])[column.Difference.Header, column.Difference.UncertaintyHeader, column.CorrelationHeader]),
    ];

    public static string? NameOf(PhaseDoubt doubt) => doubt switch
    {
        PhaseDoubt.NearSaturation => "near saturation",
        PhaseDoubt.NearCriticalPoint => "near critical point",
        _ => null,
    };

    /// <summary>Adds the differences from a state. It must be called before any header or row is written.</summary>
    /// <exception cref="InputException">The model has no such state.</exception>
    public void RelateTo(in StateRequest request, string place)
    {
        try
        {
            origin = (request, request.Error is { } error ? throw new InputException(place, error) : At(request));
        }
        catch (StateException refusal)
        {
            throw new InputException(place, refusal.Message);
        }
    }

    public UncertainState At(in StateRequest request)
    {
        // The first row's inputs are the origin's very own, so their errors cancel too.
        var (pair, first, second) = request;
        return origin is var (same, state) && request.Line > 0 && same == request
            ? state
            : model.At(pair, first.Value, second.Value, first.Uncertainty ?? 0, second.Uncertainty ?? 0);
    }

    /// <summary>Writes the cells of a row, whose state is null if it has no answer. Threads may call it at once.</summary>
    public void Write(StateRequest request, UncertainState? state, ICells cells)
    {
        // With no source of uncertainty the cells stay empty: zeros would claim an exact answer.
        var spread = model.HasCovariance || HasUncertainInput(request) ? state : null;
        double Value(OutputColumn column, UncertainState? of) =>
            of is null ? double.NaN : column.Factor * column.Property.Value(model.Fluid, of.Value);
        double Uncertainty(OutputColumn column) => state is null || !model.Knows(column.Property, HasUncertainInput(request)) ? double.NaN
            : column.Factor * (request.Of(column.Input) is { } input
                ? input.Uncertainty ?? 0
                : state.Uncertainty(column.Property, Basis.Molar));

        foreach (var column in asked)
            cells.Number(Uncertainty(column));
        foreach (var column in unasked)
        {
            cells.Number(Value(column, state));
            cells.Number(Uncertainty(column));
        }

        var doubt = spread?.PhaseDoubt ?? PhaseDoubt.None;
        cells.Text(NameOf(doubt));
        if (doubt != PhaseDoubt.None)
            Interlocked.Increment(ref doubts);

        if (origin is not var (given, from))
            return;
        foreach (var column in Differenced)
        {
            bool known = model.Knows(column.Property, HasUncertainInput(request) || HasUncertainInput(given));
            var (uncertainty, correlation) = state is not null && known
                ? state.Compare(from, column.Property)
                : (double.NaN, double.NaN);
            cells.Number(Value(column, state) - Value(column, from));
            cells.Number(column.Factor * uncertainty);
            cells.Number(correlation);
        }
    }

    /// <summary>What the uncertainties of the rows so far leave out.</summary>
    public IEnumerable<string> Warnings()
    {
        if (model.Omission is { } omission)
            yield return omission;
        if (doubts > 0)
            yield return $"the phase of {Spelling.Count(doubts, "state")} is in doubt. Such a state {PhaseMargins.Meaning}";
        if (Origin?.PhaseDoubt is not (null or PhaseDoubt.None))
            yield return $"the state that the differences are taken from {PhaseMargins.Meaning}";
    }

    private static bool HasUncertainInput(in StateRequest request) => (request.First.Uncertainty ?? request.Second.Uncertainty) is not null;
}
