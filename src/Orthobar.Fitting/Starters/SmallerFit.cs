using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Starters;

/// <summary>A fit of one property, for rows that support no wide-range equation or whose user names a form.</summary>
/// <param name="What">In words.</param>
/// <param name="Table">The recipe's table that asks for it, and any that goes on from its result.</param>
internal sealed record SmallerFit(string What, string Table)
{
    /// <summary>A more usual form is kept unless its scatter is this many times another's.</summary>
    private const double Tolerance = 1.5;

    public PlannedStep[] Steps => StepKinds.ReadAll(Toml.Parse(Table, Recipe.FileName), molarMass: null);

    /// <summary>For each offer, the table that suits the rows, found by trying; or why there is none.</summary>
    public static (IReadOnlyList<SmallerFit> Fits, IReadOnlyList<string> Failures) Among(IEnumerable<Offer> offers, StepContext context)
    {
        List<SmallerFit> fits = [];
        List<string> failures = [];
        foreach (var offer in offers)
        {
            var trials = Array.ConvertAll(offer.Tables, table => new SmallerFit(offer.What, table).Try(context, offer.Rows));
            if (trials.Min(trial => trial.Scatter) is { } least)
                fits.Add(trials.First(trial => trial.Scatter <= Tolerance * least).Fit);
            else
                failures.Add($"{offer.What}: {trials[^1].Failure}");
        }

        return (fits, failures);
    }

    /// <summary>Families of polynomials have no one scatter, and count as equal.</summary>
    private (SmallerFit Fit, double? Scatter, string? Failure) Try(StepContext context, int offered)
    {
        var steps = Steps;
        try
        {
            var result = StepChain.Run(steps, context, []).Results[0];
            int taken = result.Rows.Count + result.Discords.Count;
            return 2 * taken < offered
                ? (this, null, $"only {taken} of the {offered} rows can be fitted")
                : (this, result.Quality?.StandardDeviation is > 0 and var scatter ? scatter : 0, null);
        }
        catch (Exception e) when (e is FitException or InputException)
        {
            return (this, null, steps.Aggregate(e.Message, (message, step) => message.Replace($"{step.Place}: ", "", StringComparison.Ordinal)));
        }
    }
}
