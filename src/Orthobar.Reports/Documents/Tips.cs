using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Documents;

/// <summary>One line of a tip. Its value is a number or a string.</summary>
internal readonly record struct TipLine(RichText Label, object Value);

/// <summary>What pointing at a marker shows; <paramref name="Line"/> is the row's line in its source's file.</summary>
internal sealed record Tip(SourceKey? Source, int? Line, IReadOnlyList<TipLine> Lines);

/// <summary>A report's tips, numbered so that the markers of one row in all figures share one.</summary>
internal sealed class Tips
{
    private readonly List<Tip> tips = [];

    public IReadOnlyList<Tip> All => tips;

    public int Add(Tip tip)
    {
        tips.Add(tip);
        return tips.Count - 1;
    }
}
