using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Orthobar.Fitting.Recipes;

namespace Orthobar.Cli.Tests.Docs;

/// <summary>Runs a script in bash, which hands each <c>orthobar</c> command back to this process to save starting the tool.</summary>
internal static partial class Shell
{
    // A request is the folder, the number of arguments and the arguments; the reply is the exit code and the output. Each ends in a NUL.
    private const string Prelude = """
        exec 3>&1 4<&0 >&2 </dev/null
        set -euo pipefail
        orthobar() {
          local code output
          printf '%s\0' "$PWD" "$#" "$@" >&3
          IFS= read -r -d '' code <&4
          IFS= read -r -d '' output <&4
          printf '%s' "$output" || true
          return "$code"
        }
        dotnet() {
          [[ "$*" == "run "*"--project src/Orthobar.Cli -- "* ]] || return 0
          while [ "$1" != -- ]; do shift; done
          orthobar "${@:2}"
        }
        git() { :; }

        """;

    /// <summary>Fails the test unless every command of the script succeeds. <c>git</c> does nothing, nor <c>dotnet</c> unless it runs the tool.</summary>
    public static void Run(string place, string script)
    {
        Skip.If(OperatingSystem.IsWindows(), "the examples are written for bash");
        string folder = Environment.CurrentDirectory;
        var errors = new StringBuilder();
        using var bash = Process.Start(new ProcessStartInfo("bash", ["-c", Prelude + script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var printed = bash.StandardError.ReadToEndAsync();
        while (Field(bash.StandardOutput) is { } current)
        {
            Environment.CurrentDirectory = current;
            int count = int.Parse(Field(bash.StandardOutput), provider: null);
            string[] args = [.. Enumerable.Range(0, count).Select(_ => Field(bash.StandardOutput))];
            if (args is ["fit", var recipe, ..])
                Shorten(Directory.Exists(recipe) ? Path.Combine(recipe, Recipe.FileName) : recipe);
            var run = ToolRun.Of(args);
            errors.Append("orthobar ").AppendJoin(' ', args).AppendLine().Append(run.Error);
            bash.StandardInput.Write($"{run.Exit}\0{run.Out}\0");
        }

        bash.WaitForExit();
        Environment.CurrentDirectory = folder;
        Assert.True(bash.ExitCode == 0, $"{place} exits with {bash.ExitCode}:\n{errors}\n{printed.Result}");
    }

    /// <summary>The search for a Helmholtz equation's terms takes minutes, so it is left to .ci/install, and an MBWR stands in for it.</summary>
    private static void Shorten(string recipe)
    {
        if (File.Exists(recipe) && File.ReadAllText(recipe) is var text && Helmholtz().IsMatch(text))
            File.WriteAllText(recipe, SlowParts().Replace(Helmholtz().Replace(text, "form = \"mbwr\""), ""));
    }

    private static string? Field(StreamReader reader)
    {
        var field = new StringBuilder();
        while (reader.Read() is var next and >= 0)
        {
            if (next == 0)
                return field.ToString();
            field.Append((char)next);
        }

        return null;
    }

    [GeneratedRegex("^form = \"helmholtz\"", RegexOptions.Multiline)]
    private static partial Regex Helmholtz();

    [GeneratedRegex(@"^max_terms.*|^\[validation\].*(\n(?!\[).*)*", RegexOptions.Multiline)]
    private static partial Regex SlowParts();
}
