using System.Xml.Linq;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;
using Orthobar.Files;

namespace Orthobar.Data.ThermoML;

/// <summary>A compound that a ThermoML file declares.</summary>
internal sealed class Compound
{
    private readonly List<string> references;

    public Compound(XElement element)
    {
        Names = [.. element.All("sCommonName").Concat(element.All("sIUPACName")).Concat(element.All("sCASName")).Select(name => name.Text())];
        references = [.. References(element)];
        string? formula = element.Text("sFormulaMolec")?.Replace(" ", ""), key = element.Text("sStandardInChIKey");
        string? cas = element.One("RegNum")?.Text("nCASRNum") is { Length: >= 5 } digits && !digits.Contains('-')
            ? $"{digits[..^3]}-{digits[^3..^1]}-{digits[^1]}"
            : null;
        string name = Names is [var first, ..] ? first : formula ?? key ?? $"the compound of line {element.Line()}";
        Substance = new Substance(name, formula, key, cas) { InChI = element.Text("sStandardInChI") };
    }

    public Substance Substance { get; }

    public IReadOnlyList<string> Names { get; }

    public Identity Identity => field ??= Identity.Of(Substance, Names);

    /// <summary>In kg/mol; null where the formula does not give it, as it does not an isotope's.</summary>
    public double? MolarMass => Substances.MolarMassOf(Substance);

    /// <summary>The name with what tells it from its isomers, for messages.</summary>
    public string Described => $"{Spelling.Quote(Substance.Name)} ({string.Join(", ", new[] { Substance.Formula, Substance.InChIKey }.OfType<string>())})";

    /// <summary>The compound that is the fluid; null where none is.</summary>
    /// <exception cref="InputException">Several are.</exception>
    public static Compound? Find(IEnumerable<Compound> compounds, Identity fluid, string place)
    {
        var found = fluid.Among(compounds, compound => compound.Identity);
        return found.Count <= 1 ? found.FirstOrDefault() : throw new InputException(place,
            $"{Spelling.Quote(fluid.Name)} fits {string.Join(" and ", found.Select(compound => compound.Described))}; "
            + "name one, or give its InChIKey");
    }

    /// <summary>A clause for a message, where the fluid could not have been found among these; else empty.</summary>
    public static string WhyUnfound(IEnumerable<Compound> compounds, Identity fluid) =>
        fluid.IsBareCasNumber && compounds.All(compound => compound.Substance.Cas is null)
            ? ", since no compound there has a CAS number (give a name, formula or InChIKey)"
            : "";

    /// <summary>Whether a block's component is this compound.</summary>
    public bool Is(XElement component) => References(component).Any(references.Contains);

    private static IEnumerable<string> References(XElement element) =>
        element.All("nCompIndex").Concat(element.All("RegNum").Elements().Where(number => number.Name.LocalName is "nOrgNum" or "nCASRNum"))
            .Select(number => $"{number.Name.LocalName} {number.Text()}");
}
