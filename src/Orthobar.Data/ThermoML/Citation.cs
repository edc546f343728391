using System.Xml.Linq;

namespace Orthobar.Data.ThermoML;

/// <summary>The publication that a ThermoML file comes from.</summary>
internal sealed class Citation(XElement element)
{
    // NIST writes "Perkins, R. A.[Richard A.]".
    private readonly List<string> authors =
        [.. element.All("sAuthor").Select(author => author.Text().Split('[')[0].Trim()).Where(author => author != "")];

    public string? Year => element.Text("yrPubYr");

    /// <summary>First author and year; null without an author.</summary>
    public string? ShortName => authors is [var first, ..] ? $"{first.Split(',')[0]} {Year}".Trim() : null;

    public string? Full
    {
        get
        {
            string journal = Joined(" ", element.Text("sPubName"), Joined(", ", Year, element.Text("sVol"), element.Text("sPage")));
            string? doi = element.Text("sDOI") is { } number ? $"doi:{number}" : null;
            return Joined(". ", string.Join("; ", authors).TrimEnd('.'), element.Text("sTitle")?.TrimEnd('.'), journal, doi) is { Length: > 0 } text
                ? text
                : null;
        }
    }

    private static string Joined(string separator, params string?[] parts) => string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));
}
