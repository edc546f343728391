namespace Orthobar.Data.Readings;

/// <summary>Collects what a reader assumed and what it passed over.</summary>
internal sealed class ReadLog
{
    private const int MostWarnings = 100;
    private readonly HashSet<string> causes = [];

    public List<string> Warnings { get; } = [];

    public List<PassedOver> PassedOver { get; } = [];

    /// <summary>Records a cause at the first place where it arises.</summary>
    public void Warn(string place, string cause)
    {
        if (Warnings.Count <= MostWarnings && causes.Add(cause))
            Warnings.Add($"{place}: {(Warnings.Count < MostWarnings ? cause : "further warnings are left out")}");
    }

    public void PassRow(int line, string reason)
    {
        if (PassedOver is [.., { IsBlock: false } last] && last.Reason == reason
            && line - last.Line - last.Rows is 0 or -1)
            PassedOver[^1] = last with { Rows = line - last.Line + 1 };
        else
            PassedOver.Add(new PassedOver(line, 1, reason));
    }

    public void PassBlock(int line, int rows, string reason) => PassedOver.Add(new PassedOver(line, rows, reason, IsBlock: true));
}
