using System.CommandLine;

namespace Orthobar.Cli;

/// <summary>One verb of the tool. Every implementation in this assembly is registered.</summary>
internal interface ICommand
{
    /// <summary>The verb with its arguments and an action that returns an <see cref="ExitCode"/>.</summary>
    Command Build(Terminal terminal);
}

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A fit or some state failed.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;

    /// <summary>The shell's code for Ctrl-C.</summary>
    public const int Interrupted = 130;
}
