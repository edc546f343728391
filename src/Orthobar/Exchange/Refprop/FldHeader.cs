using Orthobar.Files;

namespace Orthobar.Exchange.Refprop;

/// <summary>The lines of a REFPROP fluid file that come before its first model.</summary>
/// <param name="Substance">What they call the fluid.</param>
/// <param name="MolarMass">In kg/mol; null where it is not stated. The equation of state has its own.</param>
/// <param name="Reference">The default reference state.</param>
internal sealed record FldHeader(Substance Substance, double? MolarMass, FldReference Reference)
{
    public static FldHeader Read(FldSection header)
    {
        string name = FldSection.Content(header.Line("the fluid's name"));
        string? cas = IfKnown(header.Line("the CAS number"));
        header.Skip("the full name");
        var substance = new Substance(name, FormulaIn(header.Line("the formula")), Cas: cas);
        header.Skip("the synonym");
        double? molarMass = header.Numbers("the molar mass", 0) is [> 0 and var grams, ..] ? grams / FldAncillaries.Kilo : null;

        FldReference? reference = null;
        while (!header.AtEnd)
        {
            string line = header.Line("the header");
            if (line.Contains(":InChiKey:", StringComparison.OrdinalIgnoreCase))
                substance = substance with { InChIKey = IfKnown(line) };
            if (line.Contains(":InChi:", StringComparison.OrdinalIgnoreCase) && IfKnown(line) is { } inChI)
                substance = substance with { InChI = inChI.StartsWith("InChI=", StringComparison.Ordinal) ? inChI : $"InChI={inChI}" };
            reference ??= FldReference.Read(FldSection.Content(line), header);
        }

        return reference is null
            ? throw header.Error("the header names no default reference state (IIR, NBP, ASH, OTH, OT0 or NA)")
            : new(substance, molarMass, reference);
    }

    /// <summary>The line has a structure in REFPROP's own notation, and often the plain formula in braces in its comment.</summary>
    private static string? FormulaIn(string line) =>
        line.Split('!', 2) is [_, var comment] && comment.Split('{', '}') is [_, [_, ..] plain, _] ? plain : IfKnown(line);

    private static string? IfKnown(string line) => FldSection.Content(line) is var text && text.Trim('?') is not ("" or "unknown") ? text : null;
}
