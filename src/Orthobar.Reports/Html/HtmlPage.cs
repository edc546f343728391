using System.Text;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using static Orthobar.Reports.Html.HtmlText;

namespace Orthobar.Reports.Html;

/// <summary>Writes a document as one HTML file that asks for nothing else.</summary>
internal sealed class HtmlPage(Document document, TextWriter page, CancellationToken cancellation)
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; font-src data:; img-src data: blob:";

    /// <summary>More sources than the sidebar shows at once are listed by name, not as the recipe has them.</summary>
    private const int MostUnsorted = 30;

    /// <summary>Drawn beforehand, on all cores.</summary>
    private readonly Dictionary<string, string> drawings = document.Passages.OfType<Illustration>().AsParallel().WithCancellation(cancellation)
        .Select(each => KeyValuePair.Create(each.Name, SvgWriter.Inline(Drawing.Of(each.Figure), each.Name))).ToDictionary();

    private int figures;
    private int tables;

    public void Write()
    {
        page.Write($$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{{Policy}}">
            <link rel="icon" href="data:,">
            <title>{{Escape(document.Title)}}</title>
            <style id="fonts">{{Typeface.Css}}</style>
            <style>{{Typeface.BoldFontFace}}
            {{Asset("report.css")}}</style>
            </head>
            <body>
            <main>
            <header><h1>{{Of(document.Title)}}</h1><p>{{Of(document.Subtitle)}}</p></header>

            """);
        foreach (var (index, section) in document.Sections.Index())
        {
            string title = $"<h2>{index + 1}. {Of(section.Title)}</h2>";
            page.Write($"<section id=\"section-{index + 1}\">\n{(section.IsOpen ? title : $"<details class=\"fold\"><summary>{title}</summary>")}\n");
            foreach (var passage in section.Passages)
                page.Write(Passage(passage) + "\n");
            page.Write(section.IsOpen ? "</section>\n" : "</details></section>\n");
        }

        page.Write($"</main>\n{Sidebar()}\n<div id=\"tip\" role=\"tooltip\" hidden></div>\n{TipData.Of(document)}\n");
        page.Write($"<script>\n{Asset("report.js")}</script>\n</body>\n</html>\n");
    }

    private static string Asset(string name) => Encoding.UTF8.GetString(Assets.Read(name));

    private string Passage(Passage passage)
    {
        cancellation.ThrowIfCancellationRequested();
        return passage switch
        {
            Heading heading => $"<h3>{Of(heading.Text)}</h3>",
            Paragraph paragraph => $"<p>{Of(paragraph.Text)}</p>",
            Formula formula => $"<p class=\"formula\">{Of(formula.Text)}</p>",
            Bullets bullets => (bullets.AreWarnings ? "<ul class=\"warnings\">" : "<ul>")
                + $"{string.Concat(bullets.Items.Select(item => $"<li>{Of(item)}</li>"))}</ul>",
            Listing listing => $"<details><summary>{Escape(listing.Title)}</summary><pre>{Escape(listing.Text)}</pre></details>",
            Table table => HtmlTable.Of(table, ++tables),
            _ => Figure((Illustration)passage, ++figures),
        };
    }

    private string Figure(Illustration illustration, int number) => $"""
        <figure id="figure-{illustration.Name}" data-name="{illustration.Name}" style="--percent:{(int)(100 * illustration.Figure.Width / Figures.Figure.PageWidth)}%">
        {drawings[illustration.Name]}<figcaption><b>Figure {number}.</b> {Of(illustration.Caption)}
        <span class="save"><button data-save="svg">SVG</button><button data-save="png">PNG</button></span></figcaption>
        </figure>
        """;

    private string Sidebar()
    {
        var links = document.Sections.Select((section, index) => $"<li><a href=\"#section-{index + 1}\">{Of(section.Title)}</a></li>");
        IEnumerable<SourceKey> sources = document.Sources.Count > MostUnsorted
            ? document.Sources.OrderBy(source => source.Name, StringComparer.OrdinalIgnoreCase)
            : document.Sources;
        var switches = sources.Select(source =>
            $"<label><input type=\"checkbox\" checked autocomplete=\"off\" value=\"{source.Index}\">"
            + $"{Original(source)}<span>{Of(source.Name)}</span></label>\n");
        return $"""
            <aside>
            <nav><ol>{string.Concat(links)}</ol></nav>
            <p><button data-fold="open">Unfold all</button><button data-fold="close">Fold all</button></p>
            <details id="switches" open{(document.Sources.Count == 0 ? " hidden" : "")}><summary>Sources</summary>
            <p>Point at a marker for its source, line and values.</p>
            <p><button data-show="all">All</button><button data-show="none">None</button></p>
            {string.Concat(switches)}</details>
            </aside>
            """;
    }
}
