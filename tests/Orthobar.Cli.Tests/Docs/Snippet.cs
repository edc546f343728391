using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Orthobar.Cli.Tests.Docs;

/// <summary>Runs a C# block as the whole of a new console program, which sees only the libraries' public API.</summary>
internal static class Snippet
{
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Example",
        [CSharpSyntaxTree.ParseText("global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;")],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["System", ..] or ["Orthobar", not "Cli", ..])
            .Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

    /// <summary>Fails the test on a compiler warning, an exception, or a NaN in the output.</summary>
    public static void Run(string place, string code)
    {
        using var image = new MemoryStream();
        var result = Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(code, path: place, encoding: Encoding.UTF8)).Emit(image);
        var faults = result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));

        var console = Console.Out;
        using var output = new StringWriter();
        Console.SetOut(output);
        var failure = Record.Exception(() => Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()]));
        Console.SetOut(console);
        Assert.True(failure is null && !output.ToString().Contains("NaN"), $"{place}:\n{output}{failure?.InnerException}");
    }
}
