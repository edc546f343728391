using System.Diagnostics.CodeAnalysis;

namespace Orthobar.Data.Chemistry;

/// <summary>What an InChI says of its compound, and whether it can be believed.</summary>
internal static class InChIs
{
    /// <summary>Whether the text is meant as an InChI, be it sound or not.</summary>
    public static bool Is([NotNullWhen(true)] string? text) => text?.StartsWith("InChI=", StringComparison.Ordinal) == true;

    /// <summary>The whole compound's formula with its isotopes, such as <c>C6D6</c>; null unless the text is a sound InChI.</summary>
    public static string? Formula(string? inChI) => MolecularGraph.Of(inChI)?.Formula.ToString();

    /// <summary>Whether the compound has several parts that no bond joins, as an ionic liquid has.</summary>
    public static bool IsSalt(string? inChI) => MolecularGraph.Of(inChI)?.Components > 1;

    /// <summary>Why the text is not the InChI of a compound, or of one with this formula; null where it is.</summary>
    public static string? Fault(string inChI, string? formula = null)
    {
        try
        {
            var own = InChIReader.Read(inChI).Formula;
            return MolecularFormula.Parse(formula) is { } stated && !Agree(own, stated)
                ? $"the InChI is that of {own}, but the fluid's formula is {formula}"
                : null;
        }
        catch (FormatException fault)
        {
            return fault.Message;
        }
    }

    /// <summary>Either may leave the isotopes to the other.</summary>
    private static bool Agree(MolecularFormula one, MolecularFormula other) =>
        one.HasIsotopes && other.HasIsotopes ? $"{one}" == $"{other}" : $"{one.Natural}" == $"{other.Natural}";
}
