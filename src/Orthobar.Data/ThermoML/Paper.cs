using System.Xml.Linq;
using Orthobar.Data.Text;

namespace Orthobar.Data.ThermoML;

/// <summary>A ThermoML document, in XML or JSON: its compounds, and which of them each block is about.</summary>
internal sealed class Paper
{
    public const string RootName = "DataReport";

    private readonly string path;

    private Paper(XElement root, string path)
    {
        (Root, this.path) = (root, path);
        Compounds = [.. Few(root, "Compound").Select(compound => new Compound(compound))];
        Pure = [.. Blocks.Select(PureCompound).OfType<Compound>().Distinct()];
    }

    public XElement Root { get; }

    public IReadOnlyList<Compound> Compounds { get; }

    /// <summary>The compounds that have blocks of their own.</summary>
    public IReadOnlyList<Compound> Pure { get; }

    public IEnumerable<XElement> Blocks => Root.All("PureOrMixtureData");

    public static bool Holds(InputFile file) => XmlSource.Holds(file) || JsonSource.Holds(file);

    public static Paper Load(InputFile file, string? encoding, CancellationToken cancellation)
    {
        var root = RootOf(file, encoding, withValues: true, cancellation);
        return root.Name.LocalName == RootName ? new Paper(root, file.Path) : throw new InputException(
            root.Place(file.Path),
            $"this XML is not ThermoML: its root is {Spelling.Quote(root.Name.LocalName)}, not '{RootName}'");
    }

    /// <summary>
    /// A file's pure compounds, at a fraction of the cost of reading it; null where it is not ThermoML.
    /// </summary>
    public static IReadOnlyList<Compound>? PureCompoundsIn(InputFile file, CancellationToken cancellation)
    {
        if (!Holds(file))
            return null;
        try
        {
            var root = RootOf(file, null, withValues: false, cancellation);
            return root.Name.LocalName == RootName ? new Paper(root, file.Path).Pure : null;
        }
        catch (InputException)
        {
            // Only the whole file tells the right line of a fault.
            return Load(file, null, cancellation).Pure;
        }
    }

    /// <summary>Null for a block of a mixture.</summary>
    public Compound? PureCompound(XElement block) => block.All("Component").ToList() is [var component]
        ? Compounds.FirstOrDefault(compound => compound.Is(component)) ?? throw new InputException(
            component.Place(path), "the block's component is none of the compounds that the file declares")
        : null;

    /// <summary>Children that are searched again for each block or row, and so must not be many.</summary>
    public List<XElement> Few(XElement parent, string name) =>
        parent.All(name).ToList() is { Count: <= Limits.Columns } few
            ? few
            : throw new InputException(
                parent.Place(path), $"there are more than the limit of {Limits.Columns} <{name}> elements");

    private static XElement RootOf(
        InputFile file, string? encoding, bool withValues, CancellationToken cancellation)
    {
        if (file.Bytes.Length > Limits.XmlBytes)
            throw new InputException(
                file.Path, $"the file is larger than the limit for ThermoML of {Limits.XmlBytes >> 20} MiB");
        return XmlSource.Holds(file)
            ? XmlSource.Load(withValues ? file : XmlSource.WithoutValues(file), encoding, cancellation)
            : JsonSource.Load(file, encoding, withValues, cancellation);
    }
}
