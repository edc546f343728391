using Orthobar.Solvers;

namespace Orthobar.Historical.Pieced;

/// <summary>
/// Finds a state of a model with <see cref="Seams"/>. <see cref="Flash"/> takes its lines to be monotonic, so beside a
/// step it may end on the step, or on either of two answers. Its answer is therefore checked against both inputs. If it
/// fails or lies near a step, the dome and the smooth patches around it are searched, and the best answer is given.
/// </summary>
internal static class SeamSearch
{
    /// <summary>
    /// A mixture with less vapor than the first, or more than the second, is near an edge of the dome.
    /// </summary>
    private const double NearlyLiquid = 0.01, NearlyVapor = 0.9;

    public static StateStatus Solve(
        Fluid fluid, Seams seams, Domain domain, InputPair pair, double first, double second, out State state)
    {
        var status = fluid.Solve(pair, first, second, domain, out state);
        if (status == StateStatus.OnSaturationLine)
            return status;
        if (pair is InputPair.TemperatureDensity or InputPair.TemperatureQuality)
            return status == StateStatus.Ok && seams.Forbids(state) ? StateStatus.Unstable : status;

        var answers = new Answers(fluid, seams, domain, new Target(pair, first, second, fluid.GasConstant));
        if (status == StateStatus.Ok)
            answers.Offer(state);
        if (!answers.Found || MayHaveTwin(answers, state))
            SearchAround(ref answers, state);

        state = answers.Best;
        if (answers.Found)
            return StateStatus.Ok;
        if (answers.MetUnstable)
            return StateStatus.Unstable;
        return status == StateStatus.Ok ? StateStatus.NoSolution : status;
    }

    /// <summary>Whether a second answer may lie near this one.</summary>
    private static bool MayHaveTwin(in Answers answers, in State state)
    {
        if (answers.Seams.AreNear(state))
            return true;
        if (answers.Target.Pair is InputPair.PressureTemperature or InputPair.PressureQuality)
            return false;

        // The dome's edges are steps too, but only a mixture or a gas can have a warmer or denser twin across them.
        Dome.Across(answers.Fluid, state.Temperature, out var saturation);
        return state.Quality is < NearlyLiquid or > NearlyVapor
            || Math.Abs(state.Density / saturation.VaporDensity - 1) < Seams.DensityReach;
    }

    /// <summary>Searches around the state on which the first search ended, or else around the critical point.</summary>
    private static void SearchAround(ref Answers answers, in State end)
    {
        var (target, critical) = (answers.Target, answers.Critical);
        double temperature = target.Temperature ?? (end.Temperature > 0 ? end.Temperature : critical.Temperature);
        double density = target.Density ?? (end.Density > 0 ? end.Density : critical.Density);
        if (target.Temperature is null)
            SearchInTemperature(ref answers, temperature, density);
        else
            new SinglePhaseSearch(ref answers).From(new(temperature, temperature), temperature, density);
    }

    /// <summary>Takes each span between two seams in turn: its part of the dome, and then its single phases.</summary>
    private static void SearchInTemperature(ref Answers answers, double temperature, double density)
    {
        var dome = new DomeSearch(ref answers);
        var singlePhase = new SinglePhaseSearch(ref answers);
        bool mayBeSinglePhase = answers.Target.Pair != InputPair.PressureQuality;
        double[] seams = answers.Seams.Temperatures;

        var range = new Interval(answers.Domain.MinTemperature, answers.Domain.MaxTemperature);
        var near = Interval.Around(temperature, Seams.TemperatureReach);

        // Once there is an answer, only a warmer one nearby matters.
        if (answers.Found)
            near = near with { Low = temperature * (1 - Answers.SameTemperature) };
        var onDome = (answers.Found ? near : range).Within(range with { High = answers.Critical.Temperature });

        for (int i = 0; i <= seams.Length; i++)
        {
            dome.Over(onDome.Part(seams, i));
            var span = range.Part(seams, i);
            if (mayBeSinglePhase && span.Within(near) is { IsEmpty: false } reach)
                singlePhase.FromBothSides(span, reach, temperature, density);
        }

        // The patches leave out the seams themselves, and the critical point is the limit of none of them.
        answers.OfferSaturated(answers.Critical.Temperature, 0);
        if (mayBeSinglePhase)
            singlePhase.JustBelowCritical(near.Low, temperature, density);
    }
}
