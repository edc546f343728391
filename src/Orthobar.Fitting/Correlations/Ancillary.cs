using System.Text.RegularExpressions;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>The estimates of a fit, sorted into the members of a <see cref="Correlation"/>.</summary>
internal sealed record Ancillary(
    CorrelatedProperty Property, string Form, string Formula, Estimate[] Constants, Estimate[] Coefficients, Estimate[] Exponents)
{
    /// <summary>The range stretches to a fixed point that lies within this fraction of the nearest row's temperature.</summary>
    private const double Reach = 0.05;

    /// <summary>From this T/Tc up, the scaling law rules a saturated phase.</summary>
    private const double Bending = 0.97;

    /// <summary>Names estimates with a letter and their number from 1.</summary>
    public static Estimate[] Numbered(string letter, IEnumerable<Estimate> estimates, string unit = "") =>
        [.. estimates.Select((estimate, k) => estimate.Named($"{letter}{k + 1}", unit))];

    /// <summary>The critical temperature as given, or free above the highest row.</summary>
    public static NonlinearParameter CriticalTemperature(Sample sample)
    {
        if (sample.Options.Critical is { } critical)
            return NonlinearParameter.Held("Tc", critical.Temperature);
        double highest = sample.MaxX;
        return new NonlinearParameter("Tc", highest * (1 + 1e-5), 3 * highest,
            [.. Enumerable.Range(0, 10).Select(k => highest * (1 + Math.Pow(0.4, k)))]);
    }

    /// <summary>
    /// A series follows its rows about as well with a critical point that is far off, and its standard error does not show
    /// that. So one that was not given goes by another name, unless the rows come near enough to bend towards it.
    /// </summary>
    public static FitSummary WithoutCriticalPoint(FitSummary summary, Sample sample)
    {
        static string Renamed(string text) => Regex.Replace(text, @"\b(T|p|rho)c\b", "$1r");
        if (sample.Options.Critical is not null || summary.Parameters.FirstOrDefault(each => each.Name == "Tc") is not { } fitted)
            return summary;

        // A vapor pressure runs straight into the critical point.
        return sample.MaxX > Bending * fitted.Value && sample.Rows[0].Kind != MeasurementKind.VaporPressure ? summary : summary with
        {
            Formula = Renamed(summary.Formula!),
            Parameters = [.. summary.Parameters.Select(parameter => parameter with { Name = Renamed(parameter.Name) })],
            Covariance = summary.Covariance! with { Parameters = [.. summary.Covariance.Parameters.Select(Renamed)] },
            Notes = [.. summary.Notes.Select(Renamed), "No critical point was given. Tr only reduces the temperature, and is no estimate of it."],
        };
    }

    public Fitted<Correlation> Build(Sample sample, RegressionResult result, params IEnumerable<string> notes)
    {
        var summary = result.Summarise(sample, Formula, [.. Constants, .. Coefficients, .. Exponents], notes);
        var free = Constants.Select(each => (each.Factor, Place: $"constants.{each.Name}"))
            .Concat(Coefficients.Select((each, k) => (each.Factor, Place: $"coefficients[{k}]")))
            .Concat(Exponents.Select((each, k) => (each.Factor, Place: $"exponents[{k}]")))
            .Where(each => each.Factor is not null).ToList();
        var (min, max) = Range(sample, result.Trial.Model.Anchors);
        var correlation = new Correlation
        {
            Property = Property,
            Form = Form,
            Min = min,
            Max = max,
            Constants = Constants.ToDictionary(each => each.Name, each => each.Value),
            Coefficients = Array.ConvertAll(Coefficients, each => each.Value),
            Exponents = Array.ConvertAll(Exponents, each => each.Value),
            Covariance = new Covariance(free.ConvertAll(each => each.Place), free.ConvertAll(each => each.Factor!)),
        };
        return new Fitted<Correlation>(Sound(correlation, sample.Options.Place), WithoutCriticalPoint(summary, sample));
    }

    /// <exception cref="FitException">No file could hold the correlation.</exception>
    public static Correlation Sound(Correlation correlation, string place)
    {
        try
        {
            return ModelJson.Checked(place, correlation);
        }
        catch (InputException unsound)
        {
            throw new FitException($"{unsound.Place}: these rows give no sound equation: {unsound.Cause}");
        }
    }

    /// <summary>The rows' range, stretched to the anchors and to fixed points near its ends.</summary>
    private (double Min, double Max) Range(Sample sample, CurvePoint[] anchors)
    {
        double min = sample.MinX, max = sample.MaxX;
        List<double> ends = [min, max, .. anchors.Select(anchor => anchor.X)];
        if (sample.Options.Triple?.Temperature is { } triple && triple > (1 - Reach) * min && triple < min)
            ends.Add(triple);
        if (Property != CorrelatedProperty.MeltingPressure && sample.Options.Critical?.Temperature is { } critical && critical < (1 + Reach) * max)
            ends.Add(critical);
        return (ends.Min(), ends.Max());
    }
}
