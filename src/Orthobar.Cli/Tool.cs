using System.CommandLine;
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
        foreach (var command in Verbs().Select(verb => verb.Build(terminal)).OrderBy(command => command.Name, StringComparer.Ordinal))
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
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception e) when (CodeOf(e) is { } code)
        {
            terminal.Error.WriteLine(code == ExitCode.Interrupted ? "interrupted" : $"error: {e.Message}");
            return code;
        }
    }

    private static int? CodeOf(Exception e) => e switch
    {
        InputException or IOException or UnauthorizedAccessException => ExitCode.BadInput,
        FitException => ExitCode.Failed,
        OperationCanceledException => ExitCode.Interrupted,
        _ => null,
    };

    public static IEnumerable<ICommand> Verbs() => typeof(Tool).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICommand)))
        .Select(type => (ICommand)Activator.CreateInstance(type)!);
}
