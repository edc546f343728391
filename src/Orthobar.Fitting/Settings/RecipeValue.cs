using System.Text.Json;
using Orthobar.Data.Units;
using Orthobar.Fitting.Outputs;

namespace Orthobar.Fitting.Settings;

/// <summary>A TOML value that knows its place in its file, so that every complaint about it can name that place.</summary>
/// <param name="Content">A string, long, double, bool, <see cref="RecipeTable"/> or list of values.</param>
/// <param name="File">The recipe's path.</param>
/// <param name="Line">The value's line.</param>
/// <param name="Name">Its dotted key.</param>
internal sealed record RecipeValue(object Content, string File, int Line, string Name)
{
    public string Place => $"{File}, line {Line}, {Name}";

    public string Text() => Content as string ?? throw Expected("text in quotes");

    public string Words() => string.IsNullOrWhiteSpace(Text()) ? throw Error("the text is empty") : Text();

    public bool Flag() => Content as bool? ?? throw Expected("true or false");

    public double Number() => Content switch
    {
        long whole => whole,
        double real => double.IsFinite(real) ? real : throw Error("the number must be finite"),
        _ => throw Expected("a number"),
    };

    public double Positive() => Number() is > 0 and var value ? value : throw Error("the number must be positive");

    public int Integer(int min, int max = int.MaxValue) =>
        Content is not long whole ? throw Expected("a whole number")
        : whole >= min && whole <= max ? (int)whole
        : throw Error($"the number must be from {min} to {max}");

    /// <summary>A positive number with its unit, in molar SI.</summary>
    public double Quantity(Quantity quantity, double? molarMass = null) =>
        Quantities.Parse(Content as string ?? throw Expected("a number with its unit, in quotes"), quantity, Place, molarMass) is > 0 and var value
            ? value
            : throw Error("the quantity must be positive");

    /// <summary>A label that may be written as text or as a whole number.</summary>
    public string Label() => Content is long whole ? $"{whole}" : Text();

    /// <summary>One of the given words, in any letter case; returned as listed.</summary>
    public string Choice(params IReadOnlyCollection<string> words) =>
        words.FirstOrDefault(word => word.Equals(Text(), StringComparison.OrdinalIgnoreCase))
        ?? throw Error($"unknown value '{Text()}'{Misspelling.Suggest(Text(), words)}");

    /// <summary>A member of an enumeration, spelled in lower case with hyphens between its words.</summary>
    public T Choice<T>()
        where T : struct, Enum
    {
        var members = Enum.GetValues<T>().ToDictionary(member => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString()));
        return members[Choice(members.Keys)];
    }

    public RecipeTable Table() => Content as RecipeTable ?? throw Expected("a table");

    public T[] Items<T>(Func<RecipeValue, T> read) => Content is List<RecipeValue> items ? [.. items.Select(read)] : throw Expected("a list in [ ]");

    /// <summary>A list, or a single value that stands for a list of one.</summary>
    public T[] OneOrMany<T>(Func<RecipeValue, T> read) => Content is List<RecipeValue> ? Items(read) : [read(this)];

    public double[] Numbers() => Items(item => item.Number());

    public InputException Error(string cause) => new(Place, cause);

    public InputException Expected(string what) => Error($"expected {what}, found {Found}");

    private string Found => Content switch
    {
        string text => $"the text '{text}'",
        bool flag => flag ? "true" : "false",
        long or double => $"the number {Content}",
        RecipeTable => "a table",
        _ => "a list",
    };
}
