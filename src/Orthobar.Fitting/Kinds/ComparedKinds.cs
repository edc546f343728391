using Orthobar.Data;

namespace Orthobar.Fitting.Kinds;

// The kinds that a model is compared with, but that do not enter the wide-range fit.

internal sealed class TripleTemperatureKind() : Kind(MeasurementKind.TripleTemperature)
{
    public override Answer Predict(ModelStates model, Measurement row) => model.KnownTemperature(model.File.TriplePoint?.Temperature);
}

internal sealed class MeltingPressureKind() : Kind(MeasurementKind.MeltingPressure)
{
    public override Answer Predict(ModelStates model, Measurement row) => model.OnCurve(row, model.Fluid.Ancillaries.MeltingPressure);
}

/// <summary>On the model's own zero.</summary>
internal sealed class EnthalpyKind() : Kind(MeasurementKind.Enthalpy)
{
    public override Answer Predict(ModelStates model, Measurement row) => model.SinglePhase(row, state => state.Enthalpy);
}

/// <summary>On the model's own zero.</summary>
internal sealed class EntropyKind() : Kind(MeasurementKind.Entropy)
{
    public override Answer Predict(ModelStates model, Measurement row) => model.SinglePhase(row, state => state.Entropy);
}

/// <summary>An equation of the fluid knows no solid.</summary>
internal sealed class SublimationPressureKind() : Kind(MeasurementKind.SublimationPressure)
{
    public override Answer Predict(ModelStates model, Measurement row) => model.NotCovered;
}

/// <summary>No coefficient file holds one: the recipe's own fit of these rows answers for them.</summary>
internal sealed class RefractiveIndexKind() : Kind(MeasurementKind.RefractiveIndex)
{
    public override double Ordinary => 2e-4;

    public override Answer Predict(ModelStates model, Measurement row) => model.NotCovered;
}
