using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Units;

namespace Orthobar.Cli;

/// <summary>Says how an option's value is read where the user may have meant something else, whichever verb has it.</summary>
internal static partial class ArgumentNotes
{
    public static void Print(ParseResult parsed, Terminal terminal)
    {
        var values = parsed.CommandResult.Children.OfType<OptionResult>()
            .SelectMany(result => result.Tokens, (result, token) => (result.Option.Name, token.Value))
            .ToLookup(given => given.Name, given => given.Value);

        foreach (var option in values.Where(option => option.Any(Millipascals().IsMatch)))
            terminal.Warn($"{option.Key}: {UnitSymbols.MillipascalWarning}");
        if (values["--fluid"].FirstOrDefault() is not { } fluid)
            return;

        if (InChIs.Is(fluid) && InChIs.Fault(fluid.Trim()) is { } fault)
            terminal.Warn($"--fluid: {fault}");
        if (!values.Contains("--molar-mass") && Substances.FormulaNotice(fluid) is { } notice)
            terminal.Error.WriteLine($"note: {notice}");
    }

    /// <summary>The whole unit of a value, as in <c>5mPa</c>, <c>p=5 mPa,T=20K</c> or <c>mPa,kg/m3</c>; not that of a viscosity.</summary>
    [GeneratedRegex(@"(^|[0-9., ])mPa *($|[,+])")]
    private static partial Regex Millipascals();
}
