using Orthobar.Data.Chemistry;

namespace Orthobar.Data;

/// <summary>What is known about a data file beyond its contents. But for the molar mass, what is set here prevails over the file.</summary>
public sealed record ReadOptions
{
    /// <summary>The source's short name; by default the file's name, or first author and year.</summary>
    public string? Name { get; init; }

    /// <summary>The fluid to read, by name, formula or InChIKey.</summary>
    public string? Fluid { get; init; }

    /// <summary>All that is known of the fluid to read: what a recipe or a model says, or else its name alone.</summary>
    internal Identity? Sought
    {
        get => field ?? (Fluid is null ? null : Identity.Of(Fluid));
        init;
    }

    /// <summary>In kg/mol; converts values that are given by mass, unless the file states the molar mass that it used.</summary>
    public double? MolarMass { get; init; }

    /// <summary>The kinds to read; all by default. Also says what a plain column holds, such as a melting pressure.</summary>
    public IReadOnlyList<MeasurementKind>? Kinds { get; init; }

    /// <summary>The scale of temperatures whose column names none; ITS-90 by default.</summary>
    public TemperatureScale? Scale { get; init; }

    /// <summary>The phase of rows that name none.</summary>
    public PhaseLabel? Phase { get; init; }

    /// <summary>From a column's header, or its number from 1, to the header it should have (<c>p/bar</c>) or <c>ignore</c>.</summary>
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>From a quantity (<c>T</c>, <c>p</c>, <c>rho</c>, <c>cv</c>) to its uncertainty: <c>2 mK</c>, <c>0.01 % + 2 kPa</c>.</summary>
    public IReadOnlyDictionary<string, string>? Uncertainties { get; init; }

    /// <summary>The coverage factor k of <see cref="Uncertainties"/> and of uncertainty columns, where they state none.</summary>
    public double? Coverage { get; init; }

    /// <summary>Whether the values were smoothed or calculated rather than measured.</summary>
    public bool? Derived { get; init; }

    /// <summary>The publication.</summary>
    public string? Citation { get; init; }

    /// <summary>A workbook's sheet, by name or by number from 1; by default, all that are not hidden.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of a text file that has no byte-order mark, such as <c>windows-1253</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>A point or a comma.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The density, in mol/m³, that the source calls one amagat: the fluid's own at 0 °C and 1 atm.</summary>
    public double? Amagat { get; init; }

    /// <summary>From a column's header to the texts that a row must have there to be read.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Where { get; init; }

    /// <summary>In K, where a file states it. A vapor pressure below it is the solid's.</summary>
    internal double? MeltingPoint { get; init; }

    /// <summary>These options for one fluid, which they then know by all its names and keys.</summary>
    internal ReadOptions About(Identity fluid) => this with { Fluid = fluid.Name, Sought = fluid };
}
