using System.Collections.Concurrent;
using System.Xml.Linq;
using Orthobar.Data;
using PuppeteerSharp;
using SkiaSharp;

namespace Orthobar.Reports.Tests.Html;

public sealed class BrowserTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Markers = "#figure-density [data-source='1'][data-tips]";

    /// <summary>The second source, whose name is markup, has a single point, clear of the first one's.</summary>
    private static readonly Lazy<string> Html = new(() =>
    {
        var study = Studies.Of([.. Studies.Densities(25, 1), Studies.Row(Studies.Source(Studies.Markup), 42, MeasurementKind.Pvt, 123.5, 2.5e6, 0.17)]);
        return (study with { Title = Studies.Markup, Notes = [Studies.Markup], Warnings = [Studies.Markup] }).Html();
    });

    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string> complaints = [];
    private readonly ConcurrentQueue<string> requests = [];
    private IPage page;

    /// <summary>No test may leave an error or a message in the console.</summary>
    public void Dispose()
    {
        page?.Dispose();
        folder.Dispose();
        Assert.Empty(complaints);
    }

    [SkippableFact]
    public async Task The_page_asks_for_nothing_has_its_font_and_keeps_markup_as_text()
    {
        string address = await OpenAsync();

        Assert.Equal([address], requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
        Assert.True(await page.EvaluateExpressionAsync<bool>(
            "document.fonts.ready.then(fonts => fonts.size === 3 && [...fonts].every(font => font.status === 'loaded'))"));
        Assert.Empty(await page.QuerySelectorAllAsync("img"));
        Assert.Equal(Studies.Markup, await page.GetTitleAsync());
        string[] places = ["h1", "#switches label:last-of-type", "#figure-density text[data-key='1']", "#table-sources tbody tr:last-child td"];
        foreach (string selector in places)
            Assert.Equal(Studies.Markup, await TextAsync(selector));
    }

    [SkippableFact]
    public async Task Pointing_at_a_marker_shows_its_source_line_and_values()
    {
        await OpenAsync();
        await PointAtMarkerAsync();

        string tip = await TextAsync("#tip:not([hidden])");
        Assert.StartsWith($"{Studies.Markup}data/{Studies.Markup}.csv, line 42T / K123.5p / MPa2.5", tip, StringComparison.Ordinal);
        Assert.EndsWith("deviation from model 1 / %0.17", tip, StringComparison.Ordinal);

        await page.Mouse.MoveAsync(5, 5);
        Assert.NotNull(await page.QuerySelectorAsync("#tip[hidden]"));
    }

    [SkippableFact]
    public async Task A_source_is_switched_in_every_figure_from_the_list_or_a_legend()
    {
        await OpenAsync();
        Task<int> Shown(int source) => page.EvaluateFunctionAsync<int>(
            "source => [...document.querySelectorAll(`[data-source='${source}']`)].filter(path => getComputedStyle(path).display !== 'none').length", source);
        var (first, second) = (await Shown(0), await Shown(1));
        Assert.InRange(second, 4, first);

        await page.ClickAsync("#switches input[value='1']");
        await PointAtMarkerAsync();
        Assert.Equal((first, 0), (await Shown(0), await Shown(1)));
        Assert.NotNull(await page.QuerySelectorAsync("#tip[hidden]"));

        await page.ClickAsync("#figure-density text[data-key='1']");
        Assert.Equal(second, await Shown(1));

        await page.ClickAsync("[data-show='none']");
        Assert.Equal((0, 0), (await Shown(0), await Shown(1)));
    }

    [SkippableFact]
    public async Task A_figure_and_a_table_can_be_saved_from_the_page()
    {
        await OpenAsync();
        await page.ClickAsync("[data-fold='open']");
        await page.Client.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = folder.Root });
        async Task<string> SaveAsync(string selector, string file)
        {
            await page.ClickAsync(selector);
            for (int wait = 0; wait < 600 && !File.Exists(folder.PathOf(file)); wait++)
                await Task.Delay(50);
            return folder.PathOf(file);
        }

        var svg = XDocument.Load(await SaveAsync("#figure-density [data-save='svg']", "density.svg"));
        using var png = SKBitmap.Decode(await SaveAsync("#figure-density [data-save='png']", "density.png"));
        string[] csv = await File.ReadAllLinesAsync(await SaveAsync("#table-statistics [download$='csv']", "statistics.csv"));

        Assert.Contains("@font-face", svg.Root.Elements().First().Value, StringComparison.Ordinal);
        Assert.Equal(2050, png.Width);
        Assert.Contains(png.Pixels, pixel => pixel.Blue - pixel.Red > 100);
        Assert.StartsWith("Author 0,density,25,", csv[1], StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task Only_the_opening_shows_until_a_section_is_chosen()
    {
        await OpenAsync();
        Task<bool> Shown(string id) => page.EvaluateFunctionAsync<bool>("id => document.getElementById(id).checkVisibility()", id);
        Assert.Equal((true, false), (await Shown("figure-density"), await Shown("table-summary")));

        await page.ClickAsync("nav [href='#section-3']");

        Assert.Equal((true, false), (await Shown("table-summary"), await Shown("table-sources")));
    }

    private async Task<string> OpenAsync()
    {
        page = await chromium.NewPageAsync();
        page.Console += (_, e) => complaints.Enqueue(e.Message.Text);
        page.PageError += (_, e) => complaints.Enqueue(e.Message);
        page.Request += (_, e) => requests.Enqueue(e.Request.Url);
        string address = new Uri(folder.Write("report.html", Html.Value)).AbsoluteUri;
        await page.GoToAsync(address);
        return address;
    }

    private Task<string> TextAsync(string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    private async Task PointAtMarkerAsync()
    {
        decimal[] at = await page.EvaluateFunctionAsync<decimal[]>(
            """
            async selector => {
              const path = document.querySelector(selector), svg = path.ownerSVGElement;
              svg.scrollIntoView();
              await new Promise(resolve => requestAnimationFrame(() => requestAnimationFrame(resolve)));
              const at = path.points[0].matrixTransform(svg.getScreenCTM());
              return [at.x, at.y];
            }
            """,
            Markers);
        await page.Mouse.MoveAsync(at[0], at[1]);
    }
}
