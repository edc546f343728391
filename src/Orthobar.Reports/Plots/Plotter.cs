using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>What a report's figures share: each source's marker, the rows that are drawn, and their tips.</summary>
internal sealed class Plotter
{
    private const double MinorSize = 0.7;

    private readonly OrderedDictionary<string, SourceKey> sources = [];
    private readonly Dictionary<Comparison, IReadOnlyList<Deviation>> samples = [];
    private readonly Dictionary<Measurement, (int Number, List<TipLine> Lines)> tips = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Measurement, FittedRow> fitted = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Measurement, double> propagated = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, Marker> markers;
    private readonly HashSet<(string Source, MeasurementKind Kind)> minors;
    private readonly HashSet<Measurement> suspects;
    private readonly HashSet<Measurement>? kept;

    /// <summary>Of the rows that get markers, among the study's.</summary>
    private readonly int[] places;
    private readonly RowTip rowTip;
    private readonly int limit;

    public Plotter(Study study, int limit)
    {
        Study = study;
        Variables = new(study.Style);
        Phases = new(study.Models, Variables);
        rowTip = new(Variables);
        markers = SourceMarkers.Choose(study.Groups);
        minors = SourceMarkers.Minors(study);
        foreach (var source in study.Sources)
            Key(source);

        Deviation DeviationOf(int i) => study.Models is [var first, ..] ? first[i] : new(study.Rows[i].Row, study.Rows[i].Use, double.NaN, "no model");
        this.limit = limit;
        places = study.Rows.Count > limit ? MarkerSample.Choose(study, DeviationOf, limit) : [.. Enumerable.Range(0, study.Rows.Count)];
        Rows = Array.ConvertAll(places, DeviationOf);
        kept = study.Rows.Count > limit ? new(Rows.Select(each => each.Row), ReferenceEqualityComparer.Instance) : null;
        suspects = new(study.Suspects.Select(suspect => suspect.Row), ReferenceEqualityComparer.Instance);
        foreach (var row in study.Steps.OrderBy(step => step.Model is not null).SelectMany(step => step.Diagnostics).Where(row => IsKept(row.Row)))
            fitted[row.Row] = row;
        foreach (var row in study.WideRangeSteps.SelectMany(step => step.Diagnostics).Where(row => IsKept(row.Row)))
            propagated[row.Row] = row.Uncertainty;
        foreach (var model in study.Models)
            Sample(model);
    }

    public Study Study { get; }

    public Variables Variables { get; }

    public PhaseLines Phases { get; }

    public Tips Tips { get; } = new();

    public IReadOnlyList<SourceKey> Sources => sources.Values;

    /// <summary>The study's rows that get markers, against its first model.</summary>
    public IReadOnlyList<Deviation> Rows { get; }

    public SourceKey Key(DataSource source)
    {
        if (!sources.TryGetValue(source.Name, out var key))
            sources.Add(
                source.Name,
                key = new(sources.Count, source.Name, source.Path, markers.GetValueOrDefault(source.Name) ?? Marker.Of(sources.Count)));
        return key;
    }

    /// <summary>A table's entry for a source's name, or for another group's.</summary>
    public Entry Named(string name) => sources.TryGetValue(name, out var key) ? key : name;

    public bool IsSuspect(Measurement row) => suspects.Contains(row);

    /// <summary>The row as the fit that gave the model saw it, or else as the last one that took it.</summary>
    public FittedRow? Fitted(Measurement row) => fitted.TryGetValue(row, out var found) ? found : null;

    /// <summary>The standard uncertainty that the wide-range fit used, or else the stated one: other fits' weights may be merely relative.</summary>
    public double? Uncertainty(Measurement row) => propagated.TryGetValue(row, out double used) ? used : row.Uncertainty;

    /// <summary>The deviations that get markers. They are added to their rows' tips, under the comparison's name or a given one.</summary>
    public IReadOnlyList<Deviation> Sample(Comparison comparison, string? name = null)
    {
        if (samples.TryGetValue(comparison, out var sample))
            return sample;

        samples[comparison] = sample = Study.Models.Contains(comparison)
            ? Array.ConvertAll(places, i => comparison[i])
            : [.. comparison.Deviations.Where(each => comparison.Count <= limit || IsKept(each.Row))];
        bool first = samples.Count == 1 && comparison.Quantity is null;
        foreach (var kind in sample.GroupBy(each => each.Row.Kind))
        {
            var variable = Variables.Of(kind.Key);
            RichText calculated = RichText.Markup(variable.Over(variable.Marked("calc"))), label = $"deviation from {name ?? comparison.Name} / ";
            label += Deviation.IsRelative(kind.Key) ? "%" : $"({Deviation.UnitOf(kind.Key)})";
            foreach (var deviation in kind)
            {
                var lines = TipOf(deviation.Row).Lines;
                if (first && deviation.Answered)
                    lines.Add(new(calculated, variable.Show(deviation.Calculated)));
                lines.Add(new(label, deviation.Reason ?? (object)Numbers.Round(deviation.Value, 3)));
            }
        }

        return sample;
    }

    /// <summary>A series for each source, with the suspect and the excluded rows flagged.</summary>
    public List<Markers> Markers(IEnumerable<Deviation> rows, Func<Deviation, (double X, double Y)> place, Func<Deviation, string>? fill = null)
    {
        var (series, flags) = (new List<Markers>(), new List<Markers>());
        var placed = rows.Select(each => (Deviation: each, At: place(each))).Where(each => !double.IsNaN(each.At.X) && !double.IsNaN(each.At.Y))
            .Select(each => (each.Deviation, Point: new Point(each.At.X, each.At.Y, TipOf(each.Deviation.Row).Number)));

        // The largest series go to the back, with smaller markers.
        foreach (var source in placed.GroupBy(each => Key(each.Deviation.Row.Source)).OrderByDescending(source => source.Count()))
        {
            string name = source.Key.Name + (source.All(each => each.Deviation.Row.Derived) ? " (derived)" : "");
            double size = source.Count() switch { > 1000 => 0.6, > 250 => 0.8, _ => 1 };
            var whole = new Markers([], source.Key.Marker) { Name = name, Source = source.Key.Index, Size = fill is null ? size : Math.Max(size, 0.8) };
            if (source.All(each => minors.Contains((source.Key.Name, each.Deviation.Row.Kind))))
                whole = AsMinor(whole);
            var byColor = source.GroupBy(each => fill?.Invoke(each.Deviation), each => each.Point);
            series.AddRange(byColor.Select(points => whole with { Points = [.. points], Fill = points.Key }));

            Markers Flag(string meaning, string outline, Func<Deviation, bool> holds) =>
                new([.. source.Where(each => holds(each.Deviation)).Select(each => each.Point)], new(outline, Palette.Ink))
                {
                    Name = meaning,
                    Source = source.Key.Index,
                    IsFlag = true,
                };
            if (fill is null)
                flags.AddRange(
                    Flag("suspect", Marker.Ring, each => IsSuspect(each.Row)),
                    Flag("excluded", Marker.Cross, each => each.Use == RowUse.Excluded));
        }

        return [.. series.OrderBy(each => !each.IsMinor), .. flags.Where(flag => flag.Points.Count > 0)];
    }

    private static Markers AsMinor(Markers markers) =>
        markers with { Style = SourceMarkers.Minor, Name = "smaller sources", IsMinor = true, Size = MinorSize };

    private bool IsKept(Measurement row) => kept?.Contains(row) ?? true;

    private (int Number, List<TipLine> Lines) TipOf(Measurement row)
    {
        if (!tips.TryGetValue(row, out var tip))
        {
            var lines = rowTip.Lines(row, Uncertainty(row), Fitted(row)?.Studentised);
            tips.Add(row, tip = (Tips.Add(new(Key(row.Source), row.Line, lines)), lines));
        }

        return tip;
    }
}
