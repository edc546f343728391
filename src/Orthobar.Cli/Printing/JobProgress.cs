using Orthobar.Fitting.Sources;
using Spectre.Console;

namespace Orthobar.Cli.Printing;

/// <summary>Shows on standard error what is going on and for how long, where a person is watching. Disposal wipes it.</summary>
internal sealed class JobProgress : IProgress<string>, IDisposable
{
    /// <summary>A job that is over sooner shows nothing, and does not pay for the display.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.25);

    private readonly Terminal terminal;
    private readonly TaskCompletionSource ended = new();
    private readonly Task display;
    private readonly Lock gate = new();
    private string activity = "working";

    // Null until the display has started.
    private IAnsiConsole? console;
    private ProgressTask? task;

    public JobProgress(Terminal terminal)
    {
        this.terminal = terminal;

        // On a thread of its own, since a job may keep all those of the pool busy.
        display = terminal.Interactive
            ? Task.Factory.StartNew(Show, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            : Task.CompletedTask;
    }

    /// <summary>Shows a job's progress here, and its warnings above.</summary>
    public JobContext Job => new(this, message => Print($"warning: {message}"), terminal.Cancellation)
    {
        Note = message => Print($"note: {message}; --verbose lists them"),
    };

    /// <summary>Whether each step is also a line of its own, for a program that reads them.</summary>
    public bool PrintsSteps { get; init; }

    /// <summary>How much of a screen the warnings have taken.</summary>
    public int LinesPrinted { get; private set; }

    public void Report(string value)
    {
        if (string.IsNullOrWhiteSpace(value))
            return;
        if (PrintsSteps)
            Print($"progress: {value}");
        lock (gate)
        {
            activity = Markup.Escape(Terminal.Printable(value));
            task?.Description = activity;
        }
    }

    public void Dispose()
    {
        ended.TrySetResult();
        display.Wait();
    }

    private void Show()
    {
        if (ended.Task.Wait(Patience))
            return;

        var screen = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal.Error), Interactive = InteractionSupport.Yes });
        if (!screen.Profile.Capabilities.Ansi)
            return;
        screen.Progress().AutoClear(true).Columns(new ElapsedTimeColumn(), new TaskDescriptionColumn { Alignment = Justify.Left }).Start(context =>
        {
            lock (gate)
                (console, task) = (screen, context.AddTask(activity));
            ended.Task.Wait();
        });
    }

    private void Print(string line)
    {
        lock (gate)
        {
            if (console is null)
                terminal.Error.WriteLine(Terminal.Printable(line));
            else
                console.WriteLine(Terminal.Printable(line));
            LinesPrinted += 1 + (line.Length - 1) / StudyScreen.Width;
        }
    }
}
