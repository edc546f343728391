using Orthobar.Data.Text;

namespace Orthobar.Cli.Evaluation;

/// <summary>Which properties are printed when, and in what order.</summary>
internal static class Columns
{
    public const string All = "all";

    /// <summary>Always printed, and followed by <c>phase</c> and <c>status</c>.</summary>
    public static readonly OutputColumn[] Standard = Of(PropertyGroup.Standard);

    /// <summary>Printed where the model has them.</summary>
    public static readonly OutputColumn[] Transport = Of(PropertyGroup.Transport);

    /// <summary>Likewise; but of a historical model's own transport equations only on request, so as to move no column.</summary>
    public static readonly OutputColumn[] Flow = Of(PropertyGroup.Flow);

    /// <summary>Printed on request.</summary>
    public static readonly OutputColumn[] Further = [.. Of(PropertyGroup.Further), .. Flow, .. Of(PropertyGroup.Response)];

    /// <summary>Printed on request, and with uncertainties.</summary>
    public static readonly OutputColumn Vaporization = new(PropertyTable.Vaporization);

    public static string FurtherNames => string.Join(", ", Further.Select(column => column.Name));

    /// <summary>The further columns that a list of names asks for.</summary>
    public static IEnumerable<OutputColumn> Named(string names, Fluid fluid, string place) =>
        names.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .SelectMany(name => name == All ? Further.Where(column => column.Property.IsOfferedBy(fluid)) : [Find(name, fluid, place)])
            .Distinct();

    private static OutputColumn[] Of(PropertyGroup group) =>
        Array.ConvertAll(Array.FindAll(PropertyTable.Rows, property => property.Group == group), property => new OutputColumn(property));

    private static OutputColumn Find(string name, Fluid fluid, string place)
    {
        var column = Array.Find(Further, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(place, $"{Spelling.Quote(name)} is none of the further properties; they are {FurtherNames}, or {All}");
        return column.Property.IsOfferedBy(fluid) ? column : throw new InputException(place, column.Property.Lack(fluid));
    }
}
