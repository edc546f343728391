using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Finds the names of properties in a line of prose.</summary>
internal static class CaptionWords
{
    /// <summary>A name and its unit, such as "speed of sound (m s-1)".</summary>
    private const int MostWordsInName = 6;

    /// <summary>A word this short is a symbol only by chance, as "a" is.</summary>
    private const int LongestSymbol = 3;

    /// <summary>The runs of a few words in a text, the longest first.</summary>
    public static IEnumerable<string> Phrases(string text)
    {
        string[] words = text.Length > Limits.HeaderLength * 2
            ? []
            : text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return from count in Enumerable.Range(1, MostWordsInName).Reverse()
               from start in Enumerable.Range(0, Math.Max(0, words.Length - count + 1))
               select string.Join(' ', words, start, count).TrimEnd(',', '.', ':', ';');
    }

    /// <summary>Whether one of the phrases names a property that a header has no column for.</summary>
    public static bool NamesOtherProperty(IEnumerable<string> phrases, Header header, ColumnParser parser) => phrases
        .Where(phrase => phrase.Length > LongestSymbol)
        .Select(phrase => parser.Parse(Singular(phrase)))
        .Any(named => named is { Role: ColumnRole.Number, Meaning: { } meaning } && meaning.Quantity switch
        {
            Quantity.Temperature or Quantity.Quality => false,
            Quantity.Pressure =>
                meaning.Entry?.Subject == Subject.Solid && header.Columns.All(column => column.Meaning != meaning),
            var quantity => header.Columns.All(column => Family(column.Meaning?.Quantity) != Family(quantity)),
        });

    /// <summary>The quantities that people call by one word.</summary>
    private static Quantity? Family(Quantity? quantity) => quantity switch
    {
        Quantity.Volume or Quantity.Compressibility => Quantity.Density,
        Quantity.Cv or Quantity.HeatCapacity => Quantity.Cp,
        Quantity.KinematicViscosity => Quantity.Viscosity,
        Quantity.EnthalpyChange => Quantity.Enthalpy,
        _ => quantity,
    };

    private static string Singular(string phrase) =>
        phrase.Replace("ities", "ity").Replace("peeds", "peed").Replace("ressures", "ressure")
            .Replace("ensions", "ension");
}
