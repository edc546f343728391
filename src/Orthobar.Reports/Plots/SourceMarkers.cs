using Orthobar.Data;
using Orthobar.Fitting.Results;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Gives the plainest shapes to the largest sources, and different colours to those that meet in a figure.</summary>
internal static class SourceMarkers
{
    public static Dictionary<string, Marker> Choose(IEnumerable<StudyRow> rows)
    {
        var sources = rows.CountBy(each => (each.Row.Source.Name, each.Row.Kind)).GroupBy(group => group.Key.Name).OrderByDescending(source => source.Sum(group => group.Value));
        var chosen = new List<(string Name, MeasurementKind[] Kinds, Marker Marker)>();
        foreach (var source in sources)
        {
            var shape = Marker.Of(chosen.Count);
            MeasurementKind[] kinds = [.. source.Select(group => group.Key.Kind)];
            (int Twins, int Neighbours) Clashes(Marker marker) =>
                (chosen.Count(other => other.Marker == marker), chosen.Count(other => other.Marker.Color == marker.Color && other.Kinds.Intersect(kinds).Any()));

            // Black is that of the models' curves, so the first few sources of a property go without.
            string[] colors = [.. Enumerable.Range(chosen.Count, Palette.Count).Select(Palette.Color).OrderBy(color => color == Palette.Ink)];
            chosen.Add((source.Key, kinds, colors.Select(color => shape with { Color = color }).MinBy(Clashes) ?? shape));
        }

        return chosen.ToDictionary(source => source.Name, source => source.Marker);
    }
}
