namespace Orthobar.Cli.Tests;

/// <summary>What one command line printed and returned.</summary>
internal sealed record ToolRun(int Exit, string Out, string Error)
{
    public static ToolRun Of(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int exit = Tool.Run(args, new Terminal(output, error, Interactive: false, CancellationToken.None));
        return new ToolRun(exit, output.ToString(), error.ToString());
    }
}
