using System.Diagnostics;

namespace Orthobar.Benchmarks;

/// <summary>A run of the tool in a process of its own.</summary>
/// <param name="Exit">Its exit code.</param>
/// <param name="Error">What it wrote to standard error.</param>
/// <param name="Seconds">From its start to its end.</param>
/// <param name="Megabytes">Its peak working set. That cannot be asked for once it has ended, so it is polled.</param>
internal sealed record ToolProcess(int Exit, string Error, double Seconds, double Megabytes)
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(20);

    public static ToolProcess Run(IEnumerable<string> arguments, string? tool = null)
    {
        // The portable tool beside the benchmarks, unless an installed one is named.
        var start = (tool ?? Environment.GetEnvironmentVariable("ORTHOBAR_TOOL")) is { } installed
            ? new ProcessStartInfo(installed, arguments)
            : new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "Orthobar.Cli.dll"), .. arguments]);
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(Poll))
            peak = Math.Max(peak, PeakMemory(process));
        output.Wait();
        return new ToolProcess(process.ExitCode, error.Result, clock.Elapsed.TotalSeconds, peak / 1e6);
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just ended.
        }
    }
}
