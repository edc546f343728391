namespace Orthobar.Cli;

/// <summary>Lists of files on a command line.</summary>
internal static class FileArguments
{
    /// <summary>The paths, with the wildcards expanded that a shell such as Windows' leaves alone.</summary>
    public static string[] Expand(IEnumerable<string>? arguments) => [.. (arguments ?? []).SelectMany(Expand)];

    private static IEnumerable<string> Expand(string argument)
    {
        if (Path.Exists(argument))
            return [argument];

        // A list takes every word that is no known option, a mistyped option too.
        if (argument.StartsWith("--", StringComparison.Ordinal))
            throw new InputException(argument, "there is no such option or file; see --help");

        string folder = Path.GetDirectoryName(argument) is { Length: > 0 } named ? named : ".", pattern = Path.GetFileName(argument);
        return pattern.AsSpan().ContainsAny('*', '?') && Directory.Exists(folder) && Directory.GetFiles(folder, pattern) is [_, ..] files
            ? files.Order(StringComparer.Ordinal)
            : [argument];
    }
}
