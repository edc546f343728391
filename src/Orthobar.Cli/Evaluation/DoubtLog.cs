namespace Orthobar.Cli.Evaluation;

/// <summary>Which of a model's doubts the printed states have met. Threads may share it.</summary>
internal sealed class DoubtLog(IReadOnlyList<Doubt> doubts)
{
    public const string Header = "doubts";

    private readonly bool[] met = new bool[doubts.Count];

    /// <summary>Notes the doubts that cover a state, and returns their texts; null where there is none.</summary>
    public string? Note(in State state)
    {
        string? texts = null;
        for (int i = 0; i < met.Length; i++)
        {
            if (!doubts[i].Covers(state))
                continue;
            met[i] = true;
            texts = texts is null ? doubts[i].Text : $"{texts} | {doubts[i].Text}";
        }

        return texts;
    }

    /// <summary>Warns once of each doubt that was met.</summary>
    public void Warn(Terminal terminal)
    {
        foreach (var doubt in doubts.Where((_, i) => met[i]))
            terminal.Warn(doubt.Text);
    }
}
