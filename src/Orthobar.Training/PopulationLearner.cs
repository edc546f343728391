using System.Text;
using System.Text.Json;
using Orthobar.Files;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;

namespace Orthobar.Training;

/// <summary>One fluid as a population learns from it.</summary>
/// <param name="Features">What describes it.</param>
/// <param name="Evidence">What is known of its unknowns, which may leave some of them open.</param>
internal sealed record Specimen(double[] Features, QrFactor Evidence);

/// <summary>Learns how some unknowns vary among fluids, and writes that down.</summary>
internal static class PopulationLearner
{
    /// <summary>The scatter settles to a few per cent in this many rounds.</summary>
    private const int Rounds = 25;

    /// <summary>A feature of unit size is expected to move the unknowns by the inverse of this, in units of their scatter.</summary>
    private const double Ridge = 0.3;

    /// <summary>Fluids scatter as Student's t with this many degrees of freedom, so that a few odd ones do not rule.</summary>
    private const double Freedom = 8;

    /// <summary>Learns by expectation-maximisation, so that what no specimen determines does not pass for variation.</summary>
    /// <param name="specimens">The fluids. The first feature of each is a constant.</param>
    /// <param name="least">For each unknown, independent scatter that is always added, for what so few fluids cannot show.</param>
    public static Population Learn(IReadOnlyList<Specimen> specimens, double least)
    {
        int features = specimens[0].Features.Length, unknowns = specimens[0].Evidence.Columns, width = features + unknowns;
        var population = new Population(features, [.. Enumerable.Range(0, width).Select(j => Vectors.Unit(width, j))]);
        for (int round = 0; round < Rounds; round++)
        {
            var qr = new QrAccumulator(width);
            for (int j = 1; j < width; j++)
                qr.Add(Vectors.Unit(width, j, j < features ? Ridge : least * Math.Sqrt(specimens.Count)), 0);
            var scatter = NormalPrior.Of(new double[unknowns], population.Scatter);
            foreach (var specimen in specimens)
                AddPosterior(qr, specimen, scatter with { Mean = population.Mean(specimen.Features) }, weighted: round > 2);

            double[][] triangle = qr.Factor().R;
            foreach (double[] row in triangle[features..])
                Vectors.Scale(row, 1 / Math.Sqrt(specimens.Count));
            population = new Population(features, triangle);
        }

        return population;
    }

    /// <summary>How a specimen most probably departs from what its features suggest, if it may scatter this many times as far as most.</summary>
    public static double[] Departure(Population population, Specimen specimen, double spread)
    {
        var prior = NormalPrior.Of(population.Mean(specimen.Features), population.Scatter) with { Spread = spread };
        return Vectors.Difference(PosteriorOf(specimen, prior).X, prior.Mean);
    }

    /// <summary>The contents of a <see cref="PriorFile"/>.</summary>
    public static byte[] ToJson(IEnumerable<string> fluids, IEnumerable<(string Name, Population Part)> parts, double[][]? bonded = null) =>
        Encoding.UTF8.GetBytes(JsonLayout.Format(writer =>
        {
            writer.WriteStartObject();
            writer.WriteStrings("fluids", [.. fluids.Select(name => name.Replace(".json", "", StringComparison.Ordinal))]);
            foreach (var (name, part) in parts)
            {
                writer.WritePropertyName(name);
                JsonSerializer.Serialize(writer, new { features = part.Features, triangle = part.Triangle.Select((row, i) => row[i..]) });
            }

            if (bonded is not null)
            {
                writer.WritePropertyName("bonded");
                JsonSerializer.Serialize(writer, bonded);
            }

            writer.WriteEndObject();
        }));

    private static LinearSolution PosteriorOf(Specimen specimen, NormalPrior prior) =>
        new LinearProblem(specimen.Evidence.With(prior.Rows(0, prior.Count))).Solve("learning a prior");

    /// <summary>Adds a specimen's most probable unknowns as a row, and their covariance as rows with no features.</summary>
    private static void AddPosterior(QrAccumulator qr, Specimen specimen, NormalPrior prior, bool weighted)
    {
        var posterior = PosteriorOf(specimen, prior);
        double distance = prior.SquaredDistance(posterior.X) + prior.Whitening.Sum(row => posterior.Leverage(row));
        double weight = weighted ? Math.Sqrt((Freedom + prior.Count) / (Freedom + distance)) : 1;
        qr.Add([.. specimen.Features, .. posterior.X], 0, weight);
        foreach (double[] axis in posterior.Axes)
            qr.Add([.. new double[specimen.Features.Length], .. axis], 0, weight);
    }
}
