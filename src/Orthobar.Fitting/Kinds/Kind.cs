using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>What the fitter knows of one kind of measurement. Every subclass in this assembly is registered.</summary>
internal abstract class Kind(MeasurementKind measured)
{
    private static readonly Dictionary<MeasurementKind, Kind> Registered = typeof(Kind).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Kind)) && !type.IsAbstract)
        .Select(type => (Kind)Activator.CreateInstance(type)!)
        .ToDictionary(kind => kind.Measured);

    public MeasurementKind Measured => measured;

    /// <summary>The relative standard uncertainty of ordinary good work, which stands in where a source states none.</summary>
    public virtual double Ordinary => 0.01;

    /// <summary>The relative standard error that a passing measurement has beyond what its source states.</summary>
    public virtual double Overlooked(Measurement row) => 0.5 * Ordinary;

    public static Kind Of(MeasurementKind measured) =>
        Registered.GetValueOrDefault(measured) ?? throw new NotSupportedException($"The fitter has no class for {measured}.");

    /// <summary>A model's value for a row, in the row's unit.</summary>
    public abstract Answer Predict(ModelStates model, Measurement row);
}

/// <summary>A kind of measurement that a wide-range equation is fitted to.</summary>
internal abstract class FittedKind(MeasurementKind measured) : Kind(measured)
{
    public static bool Takes(MeasurementKind measured) => Kind.Of(measured) is FittedKind;

    public static FittedKind Of(Measurement row) => (FittedKind)Of(row.Kind);

    /// <summary>The row as one equation of a pass, or the reason why it gives none.</summary>
    public static Observation Observe(Measurement row, Draft draft)
    {
        var observation = Of(row).Linearise(row, draft);
        bool finite = double.IsFinite(observation.Misfit + observation.Form.Offset + observation.Sigma);
        return !observation.Usable || (finite && observation.Sigma > 0) ? observation : Observation.NotFinite;
    }

    /// <summary>The standard uncertainty of ordinary good work, in the row's unit.</summary>
    public virtual double OrdinaryUncertainty(Measurement row, Scales scales) => Ordinary * row.Value;

    protected abstract Observation Linearise(Measurement row, Draft draft);

    /// <summary>An observation whose uncertainty is that of the row's value and a further part, in quadrature.</summary>
    protected Observation Observed(
        Measurement row, Draft draft, in LinearForm form, double misfit, double perValue, double further = 0)
    {
        double own = row.Uncertainty is > 0 and var stated ? stated : OrdinaryUncertainty(row, draft.Scales);
        return new Observation(form, misfit, double.Hypot(perValue * own, further), perValue);
    }
}
