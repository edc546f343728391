using Orthobar.Solvers;

namespace Orthobar.Historical.Pieced;

/// <summary>
/// Looks for answers outside the dome, by starting Newton's method in each <see cref="Patch"/> within reach.
/// </summary>
internal readonly ref struct SinglePhaseSearch(ref Answers answers)
{
    /// <summary>
    /// Within these fractions of Tc and ρc, isotherms are so flat that any ripple may hold an answer.
    /// </summary>
    private const double FlatInTemperature = 0.005, FlatInDensity = 0.15;

    /// <summary>
    /// Nearer to the critical temperature than this fraction, a start differs from it by little but rounding.
    /// </summary>
    private const double NearestToCritical = 1e-13;

    private readonly ref Answers answers = ref answers;

    /// <summary>Searches from one point, at temperatures that have no seam between them.</summary>
    public void From(Interval temperatures, double temperature, double density)
    {
        if (answers.Target.Density is not null)
        {
            InPatch(temperatures, new(density, density), temperature, density);
            return;
        }

        var allowed = new Interval(double.Epsilon, double.PositiveInfinity);
        if (SideOfDome(allowed, temperature, density) is { } side)
        {
            // At a given temperature the search must stay on that side; any other only starts there.
            density = side.Nearest(density);
            allowed = answers.Target.Temperature is null ? allowed : side;
        }

        double critical = answers.Critical.Density;
        bool amongRipples = HasRipplesAt(temperature) && Math.Abs(density / critical - 1) < 2 * FlatInDensity;
        double[] seams = answers.Seams.Densities;
        for (int i = 0; i <= seams.Length; i++)
        {
            var span = allowed.Part(seams, i);
            if (!span.Within(Interval.Around(density, Seams.DensityReach)).IsEmpty)
                InPatch(temperatures, span, temperature, density);
            if (amongRipples)
                BetweenRipples(temperatures, span.Within(Interval.Around(critical, FlatInDensity)), temperature);
        }
    }

    /// <summary>
    /// Where a surface folds, Newton's method ends on the answer on its own side, or overshoots a kink to the colder
    /// one. So it starts from the warm end of its reach too, and an isochore is scanned for what is still warmer.
    /// </summary>
    public void FromBothSides(Interval temperatures, Interval reach, double temperature, double density)
    {
        From(temperatures, reach.Nearest(temperature), density);
        From(temperatures, reach.High, density);
        var warmer = reach.Within(reach with { Low = answers.PastBest });
        if (answers.Target.Density is not null && !warmer.IsEmpty)
            answers.OfferAt(new Scan(answers.Fluid, answers.Target, Scan.Line.Isochore).Find(warmer), density);
    }

    /// <summary>
    /// A surface that is bent to meet the dome is as singular as the dome, and needs a start at about the right
    /// distance from the critical temperature. Each decade is tried, until there is an answer.
    /// </summary>
    public void JustBelowCritical(double lowest, double temperature, double density)
    {
        if (!HasRipplesAt(temperature))
            return;
        double critical = answers.Critical.Temperature;
        for (double distance = FlatInTemperature; !answers.Found && distance > NearestToCritical; distance /= 10)
            From(new(lowest, Math.BitDecrement(critical)), critical * (1 - distance), density);
    }

    /// <summary>The densities on the side that p and T name, or else on the nearer side; null above the dome.</summary>
    private Interval? SideOfDome(Interval densities, double temperature, double density)
    {
        Dome.Across(answers.Fluid, temperature, out var saturation);
        if (!(saturation.Pressure > 0))
            return null;
        bool liquid = answers.Target.Pair != InputPair.PressureTemperature
            ? density > Math.Min(answers.Critical.Density, 2 * saturation.VaporDensity)
            : answers.Target.First >= saturation.Pressure;
        return liquid
            ? densities with { Low = saturation.LiquidDensity }
            : densities with { High = saturation.VaporDensity };
    }

    private bool HasRipplesAt(double temperature) =>
        answers.Seams.Ripples.Length > 0
        && Math.Abs(temperature / answers.Critical.Temperature - 1) < FlatInTemperature;

    /// <summary>
    /// An isotherm may turn over between two kinks, so each such stretch is searched from both its ends.
    /// </summary>
    private void BetweenRipples(Interval temperatures, Interval densities, double temperature)
    {
        double[] ripples = answers.Seams.Ripples;
        for (int i = 0; i <= ripples.Length; i++)
        {
            if (densities.Part(ripples, i) is { IsEmpty: false } stretch)
            {
                InPatch(temperatures, stretch, temperature, stretch.Low);
                InPatch(temperatures, stretch, temperature, stretch.High);
            }
        }
    }

    private void InPatch(Interval temperatures, Interval densities, double temperature, double density)
    {
        new Patch(answers.Fluid, answers.Target, temperatures, densities).Approach(ref temperature, ref density);
        answers.OfferAt(temperature, density);
    }
}
