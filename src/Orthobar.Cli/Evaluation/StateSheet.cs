using Orthobar.Data.Text;

namespace Orthobar.Cli.Evaluation;

/// <summary>Answers requests as rows: the standard columns, phase and status, any further columns, and then any uncertainties.</summary>
internal sealed class StateSheet(Fluid fluid, OutputColumn[] columns, UncertainFluid? uncertain = null)
{
    public const string Ok = "ok";

    private readonly OutputColumn[] leading = Array.FindAll(columns, column => !column.FollowsUncertainties);

    /// <summary>A cell of every row, for a model that has estimates: the names of their columns.</summary>
    private readonly string estimated =
        string.Join(' ', columns.Where(column => column.IsEstimate(fluid)).Select(column => column.Name));

    /// <summary>For each leading column, whether an answered row has had a value in it. Threads that race write the same.</summary>
    private readonly bool[] filled = new bool[columns.Length];

    public Fluid Fluid => fluid;

    public OutputColumn[] Columns => columns;

    public UncertaintyCells? Uncertainties { get; } = uncertain is null ? null : new(uncertain, columns);

    public WarningLog Log { get; } = new(fluid);

    /// <summary>Fixed when first read.</summary>
    public string[] Headers => field ??=
    [
        .. leading[..PhaseIndex].Select(column => column.Header), "phase", "status",
        .. leading[PhaseIndex..].Select(column => column.Header), .. Uncertainties?.Headers ?? [],
        .. estimated == "" ? [] : (string[])["estimated"],
        .. fluid.Doubts.Count == 0 ? [] : (string[])["doubts"],
    ];

    private static int PhaseIndex => Evaluation.Columns.Standard.Length;

    /// <summary>Writes one row and returns its status. A row with no answer keeps its inputs.</summary>
    public string Write(in StateRequest request, ICells cells)
    {
        string status = Solve(request, out var state, out var spread);
        bool answered = status == Ok;
        for (int i = 0; i < leading.Length; i++)
        {
            var column = leading[i];
            cells.Number(column.Factor * (answered ? ValueOf(i, state) : request.Of(column.Input)?.Value ?? double.NaN));
            if (i == PhaseIndex - 1)
            {
                cells.Text(answered ? NameOf(state.Phase) : null);
                cells.Text(status);
            }
        }

        Uncertainties?.Write(request, spread, cells);
        if (estimated != "")
            cells.Text(estimated);
        if (fluid.Doubts.Count > 0)
            cells.Text(answered ? DoubtsAt(state) : null);
        cells.EndRow();
        return status;
    }

    /// <summary>
    /// Says what the rows so far have met, and which of the properties that the user named none of them has. False where
    /// that is for want of an equation of state.
    /// </summary>
    public bool Conclude(Terminal terminal)
    {
        terminal.Warn(Log.Warnings);
        terminal.Warn(Uncertainties?.Warnings() ?? []);
        string empty = Spelling.List(leading.Where((column, i) => column.IsNamed && !filled[i]).Select(column => $"'{column.Name}'"));
        if (empty == "" || !filled.Contains(true))
            return true;

        bool hasEquation = fluid.Definition.Equation is not null;
        if (hasEquation)
            terminal.Warn($"the model gives no {empty} for any state that was asked for");
        else
            terminal.Error.WriteLine($"error: this model gives no {empty} here: it holds correlations, and no equation of state");
        return hasEquation;
    }

    private static string NameOf(Phase phase) => phase switch
    {
        Phase.Liquid => "liquid",
        Phase.Gas => "gas",
        Phase.Supercritical => "supercritical",
        _ => "two-phase",
    };

    private double ValueOf(int index, in State state)
    {
        var column = leading[index];
        double value = column.Property.Value(fluid, state);
        if (!filled[index] && !double.IsNaN(value))
            filled[index] = true;
        if (double.IsNaN(value))
            Log.NoteMissing(column.Property.RestsOn, state);
        return value;
    }

    /// <summary>The texts of the doubts that cover a state; null where there is none.</summary>
    private string? DoubtsAt(State state)
    {
        Log.NoteState(state.Temperature, state.Pressure, state.Density);
        string texts = string.Join(" | ", fluid.Doubts.Where(doubt => doubt.Covers(state)).Select(doubt => doubt.Text));
        return texts == "" ? null : texts;
    }

    private string Solve(in StateRequest request, out State state, out UncertainState? spread)
    {
        (state, spread) = (State.None, null);
        if (request.Error is { } error)
            return error;

        var status = Fluid.TryAt(request.Pair, request.First.Value, request.Second.Value, out state);
        if (status != StateStatus.Ok)
            return Fluid.ExplainFor(status, request.Pair);

        // A neighbouring model may be made only now, and prove unusable.
        try
        {
            spread = Uncertainties?.At(request);
            return Ok;
        }
        catch (Exception e) when (e is StateException or InputException)
        {
            return e.Message;
        }
    }
}
