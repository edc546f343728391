using System.Runtime.ExceptionServices;

namespace Orthobar.Fitting.Sources;

/// <summary>Where a long job reports to, and what stops it.</summary>
/// <param name="Progress">Told what is going on.</param>
/// <param name="Warn">Told of each warning as it arises, so that it is heard even if the job then fails.</param>
/// <param name="Cancellation">Stops the job.</param>
internal sealed record JobContext(
    IProgress<string>? Progress = null, Action<string>? Warn = null, CancellationToken Cancellation = default)
{
    /// <summary>Whether every warning is passed on, rather than a digest of them.</summary>
    public bool Verbose { get; init; }

    /// <summary>Whether the caller shows the failed checks of shape itself, and needs no warning of them.</summary>
    public bool ShowsChecks { get; init; }

    /// <summary>Told what is routine, in one line.</summary>
    public Action<string>? Note { get; init; }

    /// <summary>Passes warnings on, and returns them all.</summary>
    public string[] Warned(IEnumerable<string> warnings)
    {
        string[] all = [.. warnings];
        foreach (string warning in Verbose ? all : Digest.Of(all))
            Warn?.Invoke(warning);
        return all;
    }

    /// <summary>Works through the items on all cores. A failure is thrown as it is, not wrapped.</summary>
    public void ForEach<T>(IReadOnlyList<T> items, Action<T> work)
    {
        var options = new ParallelOptions
        {
            CancellationToken = Cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, items.Count, options, index => work(items[index]));
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }
    }
}
