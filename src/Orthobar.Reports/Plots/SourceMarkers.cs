using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Gives the plainest shapes to the sources with most measurements, and different colours to those that meet in a figure.</summary>
internal static class SourceMarkers
{
    /// <summary>So many sources of one property can be told apart by their markers, and named in a legend.</summary>
    private const int MostDistinct = 30;

    /// <summary>Of more than that, so many keep their markers.</summary>
    private const int Leading = 15;

    /// <summary>The marker of the rest.</summary>
    public static Marker Minor { get; } = new(Marker.Circle, Palette.Grey);

    /// <summary>
    /// The sources of each property that are too many and too small to be told apart. Added ones lead.
    /// </summary>
    public static HashSet<(string Source, MeasurementKind Kind)> Minors(Study study) =>
    [
        .. study.Groups.AggregateBy(each => (each.Key.Name, each.Key.Kind), 0, (count, each) => count + each.Members.Count).GroupBy(group => group.Key.Kind)
            .Where(kind => kind.Count() > MostDistinct)
            .SelectMany(kind => kind
                .OrderByDescending(
                    group => (study.Change?.Added.Any(added => added.Name == group.Key.Name), group.Value))
                .Skip(Leading))
            .Select(group => group.Key),
    ];

    public static Dictionary<string, Marker> Choose(IEnumerable<RowGroup> groups)
    {
        var sources = groups.AggregateBy(each => each.Key, 0, (count, each) => count + each.Members.Count).GroupBy(group => group.Key.Name)
            .OrderByDescending(source => (source.Sum(group => group.Key.Derived ? 0 : group.Value), source.Sum(group => group.Value)));
        var chosen = new List<(string Name, MeasurementKind[] Kinds, Marker Marker)>();
        foreach (var source in sources)
        {
            var shape = Marker.Of(chosen.Count);
            MeasurementKind[] kinds = [.. source.Select(group => group.Key.Kind)];
            (int Twins, int Neighbours, bool Black, int Others) Clashes(Marker marker)
            {
                var alike = chosen.FindAll(other => other.Marker.Color == marker.Color);
                int neighbours = alike.Count(other => other.Kinds.Intersect(kinds).Any());
                return (alike.Count(other => other.Marker == marker), neighbours, marker.Color == Palette.Ink, alike.Count);
            }

            // Black is that of the models' curves, so the first few sources of a property go without.
            chosen.Add((source.Key, kinds, Palette.Colors.Select(color => shape with { Color = color }).MinBy(Clashes) ?? shape));
        }

        return chosen.ToDictionary(source => source.Name, source => source.Marker);
    }
}
