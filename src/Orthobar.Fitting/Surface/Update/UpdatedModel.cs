using Orthobar.Files;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Helmholtz;
using Orthobar.Transport;

namespace Orthobar.Fitting.Surface.Update;

/// <summary>Makes the coefficient file of an update. All that the rows have no bearing on carries over.</summary>
internal static class UpdatedModel
{
    /// <summary>A published equation meets its own reference state to within this many R in s, and RT in h.</summary>
    private const double Met = 1e-4;

    /// <summary>The start itself, with the uncertainty of its prior where it had none.</summary>
    public static ModelFile Unmoved(StartingEquation start, Posterior posterior)
    {
        var (file, own) = (start.File, (HelmholtzEquation)start.File.Equation!);
        if (start.IsEarlierFit)
            return file;
        var equation = start.EquationOf(posterior.Draft, joined: false);
        return file with
        {
            Equation = equation with { Ideal = equation.Ideal with { Constant = own.Ideal.Constant, Tau = own.Ideal.Tau } },
            Covariance = CovarianceOf(start, posterior, joined: false),
            Transport = Following(file.Transport, posterior, isEarlierFit: false),
            Provenance = file.Provenance with { Priors = [.. file.Provenance.Priors, start.Provenance] },
        };
    }

    public static ModelFile Moved(StartingEquation start, Posterior posterior)
    {
        var (file, draft) = (start.File, posterior.Draft);
        string origin = $"Updated from {start.Provenance.Name}{(file.Provenance.Citation is { } citation ? $": {Citations.InFull(citation)}" : "")}";
        var model = file with
        {
            Place = file.Substance.Name,
            Range = file.Range with { MaxTemperature = posterior.Checkpoint.Extent.MaxTemperature, MaxPressure = posterior.Checkpoint.Extent.MaxPressure },
            CriticalPoint = ModelBuilder.CriticalPoint(draft),
            TriplePoint = file.TriplePoint is { } triple && ModelBuilder.TriplePoint(draft, triple.Temperature) is { Pressure: > 0 } point
                ? point
                : file.TriplePoint,
            Equation = start.EquationOf(draft, joined: true),
            Ancillaries = [.. file.Ancillaries.Where(curve => !ModelBuilder.OfSaturation.Contains(curve.Property))],
            Covariance = CovarianceOf(start, posterior, joined: true),
            Transport = Following(file.Transport, posterior, start.IsEarlierFit),
            Provenance = file.Provenance with
            {
                Citation = null,
                Priors = [.. file.Provenance.Priors, start.Provenance],
                Notes = [.. file.Provenance.Notes, $"{origin.TrimEnd('.')}."],
            },
        };
        return WithReferenceState(model, file);
    }

    private static Covariance CovarianceOf(StartingEquation start, Posterior posterior, bool joined) =>
        ModelCovariance.Of(ModelCovariance.Along(posterior.Solution.Axes, posterior.Unknowns, draft => start.EquationOf(draft, joined)));

    /// <summary>
    /// A fitted transport equation knows how a new fit would move it for each column of an earlier fit's covariance. So it
    /// keeps to its own measurements when the equation of state moves under it.
    /// </summary>
    private static TransportSet Following(TransportSet set, Posterior posterior, bool isEarlierFit) =>
        set.All.OfType<ScaledEquation>().Aggregate(set, (moved, each) =>
        {
            var slopes = isEarlierFit ? each.WithEquation : [];
            double[] shifts = slopes.Count == 0 ? new double[each.Coefficients.Length] : Vectors.Project([.. slopes], posterior.Unknowns.Values);
            return moved.With(each.With([.. each.Coefficients.Zip(shifts, (value, shift) => value + shift)]) with
            {
                IsEstimate = each.IsEstimate,
                Factor = each.Factor,
                WithEquation = [.. slopes.Select(row => Vectors.Project([.. posterior.Solution.Axes], row))],
            });
        });

    /// <summary>Where the start has its zeros of h and s at one of the usual saturated liquids, the model has too.</summary>
    private static ModelFile WithReferenceState(ModelFile model, ModelFile start)
    {
        var (before, after) = (Fluid.From(start).WithExtrapolation(), Fluid.From(model).WithExtrapolation());
        (InputPair Pair, double At, double Enthalpy, double Entropy)[] usual =
        [
            (InputPair.PressureQuality, Standard.Atmosphere, 0, 0),
            (InputPair.TemperatureQuality, 273.15, 200e3 * before.MolarMass, 1e3 * before.MolarMass),
            (InputPair.TemperatureQuality, 233.15, 0, 0),
            (InputPair.TemperatureQuality, start.TriplePoint?.Temperature ?? start.Range.MinTemperature, 0, 0),
        ];
        foreach (var (pair, at, enthalpy, entropy) in usual)
        {
            if (before.TryAt(pair, at, 0, out var old) == StateStatus.Ok && after.TryAt(pair, at, 0, out var now) == StateStatus.Ok
                && Math.Abs(old.Entropy - entropy) + Math.Abs(old.Enthalpy - enthalpy) / old.Temperature < Met * start.GasConstant)
            {
                var equation = ModelBuilder.Shifted(
                    (HelmholtzEquation)model.Equation!, start.GasConstant, old.Enthalpy - now.Enthalpy, old.Entropy - now.Entropy);
                return model with { Equation = equation };
            }
        }

        return model;
    }
}
