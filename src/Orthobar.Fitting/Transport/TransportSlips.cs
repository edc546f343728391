using Orthobar.Data;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Transport;

/// <summary>Finds the rows of a transport property that its prior rules out by itself.</summary>
internal static class TransportSlips
{
    /// <summary>The standard deviations of a row that has no state: enough to look for a slip, and too few to condemn it without one.</summary>
    private const double Unplaced = 10;

    /// <summary>A series with more rows than this that have no state is of another phase, or beyond the range.</summary>
    private const int MostUnplaced = 2;

    /// <summary>The wrong rows, and the rest. A row that has no state stays among those, to be listed with its reason.</summary>
    public static (List<Discord> Discords, IReadOnlyList<Measurement> Others) Of(TransportProblem problem)
    {
        var (prior, start) = (QrFactor.Of(problem.Prior.Rows(), problem.Prior.Count), problem.Prior.Start);
        var expected = problem.Carrying(problem.Ground.Fluid, start);
        var rows = new TransportRows(expected, problem.Property, problem.Rows);
        var placed = rows.Usable.ToLookup(each => each.Row, (IEqualityComparer<Measurement>)ReferenceEqualityComparer.Instance);

        // A row with a slip mended is a new one, and has yet to be placed.
        double Deviations(Measurement row)
        {
            if ((placed.Contains(row) ? [.. placed[row]] : new TransportRows(expected, problem.Property, [row]).Usable) is not [var usable, ..])
                return Unplaced;
            var value = Linearised.Of(start, usable.Point, problem.Viscosity);
            double own = double.Hypot(TransportKind.OrdinaryWork, row.Uncertainty / row.Value ?? 0);
            return (Math.Log(usable.Value) - value.Logarithm) / double.Hypot(Vectors.Norm(prior.ForwardSubstitute(value.Gradient)), own);
        }

        var unplaced = rows.Unused.Select(each => each.Row).BySeries().Where(same => same.Count <= MostUnplaced).SelectMany(same => same);
        var found = Discord.WithPrior([.. rows.Usable.Select(each => each.Row), .. unplaced], Deviations);
        bool HasState(Discord discord) => placed.Contains(discord.Rows[0]);

        // Hydrogen bonds can make a liquid far more viscous than any that the prior knows.
        bool mayBeThick = problem is { Property: TransportProperty.Viscosity, Prior.IsCarried: false, Ground.MayAssociate: true };
        found.RemoveAll(each => mayBeThick && HasState(each) && Deviations(each.Rows[0]) > 0);
        return (found, Discord.Without(problem.Rows, found.Where(HasState)));
    }
}
