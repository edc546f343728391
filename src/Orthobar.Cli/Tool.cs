using System.CommandLine;
using Orthobar.Data.Text;
using Orthobar.Fitting;

namespace Orthobar.Cli;

/// <summary>Parses a command line, runs its verb and turns failures into messages and exit codes.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("orthobar", "Fits equations of state to measurements, and evaluates them.")
        {
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption(),
        };
        foreach (var command in Commands(args, terminal))
            root.Add(command);

        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (var error in parsed.Errors)
                terminal.Error.WriteLine($"error: {error.Message}");
            var verb = parsed.CommandResult.Command;
            terminal.Error.WriteLine($"See 'orthobar {(verb == root ? "" : verb.Name + " ")}--help'.");
            return ExitCode.BadInput;
        }

        try
        {
            ArgumentNotes.Print(parsed, terminal);
            int exit = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            terminal.Out.Flush();
            return exit;
        }
        catch (Exception e) when (CodeOf(Cause(e)) is { } code)
        {
            TryTo(terminal.Out.Flush);
            TryTo(() => terminal.Error.WriteLine(Message(Cause(e), args)));
            return code;
        }
    }

    /// <summary>Building every verb takes a tenth of a short command's time, so one that is named is built alone.</summary>
    private static IEnumerable<Command> Commands(string[] args, Terminal terminal)
    {
        if (args is [[_, ..] name, ..] && name.All(char.IsAsciiLetterLower)
            && typeof(Tool).Assembly.GetType($"Orthobar.Cli.{char.ToUpperInvariant(name[0])}{name[1..]}Command") is { } type
            && type.IsAssignableTo(typeof(ICommand)))
        {
            return [((ICommand)Activator.CreateInstance(type)!).Build(terminal)];
        }

        return Verbs().Select(verb => verb.Build(terminal)).OrderBy(command => command.Name, StringComparer.Ordinal);
    }

    /// <summary>A failure on another thread, or while a type is set up, arrives wrapped.</summary>
    private static Exception Cause(Exception e) =>
        e is AggregateException or TypeInitializationException && e.InnerException is { } inner ? Cause(inner) : e;

    private static string Message(Exception e, string[] args) => e switch
    {
        OperationCanceledException => "interrupted",
        OutOfMemoryException => $"error: {Spelling.List(args.Where(Path.Exists).DefaultIfEmpty(args[0]), 3)}: "
            + "there is not enough memory; use fewer rows, or allow more",
        _ => $"error: {e.Message}",
    };

    /// <summary>Where the output itself has failed, only the exit code is left to say so.</summary>
    private static void TryTo(Action write)
    {
        try
        {
            write();
        }
        catch (Exception e)
            when (e is InputException or IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The first failure is the one to report.
        }
    }

    private static int? CodeOf(Exception e) => e switch
    {
        InputException or IOException or UnauthorizedAccessException or OutOfMemoryException => ExitCode.BadInput,
        FitException => ExitCode.Failed,
        OperationCanceledException => ExitCode.Interrupted,
        _ => null,
    };

    public static IEnumerable<ICommand> Verbs() => typeof(Tool).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICommand)))
        .Select(type => (ICommand)Activator.CreateInstance(type)!);
}
