using System.Net;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Html;

/// <summary>Small pieces of HTML. All text enters the page through here, escaped.</summary>
internal static class HtmlText
{
    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Of(RichText text) => string.Concat(text.Runs.Select(run =>
    {
        string html = run.Italic ? $"<i>{Escape(run.Text)}</i>" : Escape(run.Text);
        return run.Script switch { Script.Subscript => $"<sub>{html}</sub>", Script.Superscript => $"<sup>{html}</sup>", _ => html };
    }));

    /// <summary>
    /// A source's marker, to stand in a line of text. It refers to the one that <see cref="Original"/> gives.
    /// </summary>
    public static string Sample(SourceKey source) => Icon($"<use href=\"#source-{source.Index}\"/>");

    /// <summary>The same, for the one place in a page that holds its shape.</summary>
    public static string Original(SourceKey source) => Icon($"<g id=\"source-{source.Index}\">{SvgWriter.Path(source.Marker)}</g>");

    private static string Icon(string shape) =>
        $"<svg class=\"marker\" viewBox=\"-6 -6 12 12\" aria-hidden=\"true\">{shape}</svg>";
}
