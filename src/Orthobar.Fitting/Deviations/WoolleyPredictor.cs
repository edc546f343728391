using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Kinds;
using Orthobar.Historical.Woolley;

namespace Orthobar.Fitting.Deviations;

/// <summary>Answers the rows that only a file of Woolley's constants can: those of its liquid, solid and dilute gas.</summary>
internal sealed class WoolleyPredictor(HydrogenSpecies species)
{
    /// <summary>Null for any other kind of model.</summary>
    public static WoolleyPredictor? For(ModelFile file) =>
        file.Equation is WoolleyEquation equation
        && (equation.Gas?.Species ?? Species.Of(file.Substance)) is { } own
        && equation.Find(own.Formula) is not null
            ? new(new HydrogenSpecies(equation, own))
            : null;

    /// <summary>Null for a row that the equation of state or an ancillary equation answers.</summary>
    public Answer? Calculate(Measurement row)
    {
        HydrogenProperty? property = row switch
        {
            { Kind: MeasurementKind.SublimationPressure } => HydrogenProperty.SublimationPressure,
            { Kind: MeasurementKind.VaporPressure } => HydrogenProperty.VaporPressure,
            { Kind: MeasurementKind.LiquidDensity } => HydrogenProperty.LiquidVolume,
            { Kind: MeasurementKind.Viscosity } when IsDilute(row) => HydrogenProperty.DiluteViscosity,
            { Kind: MeasurementKind.ThermalConductivity } when IsDilute(row) => HydrogenProperty.DiluteConductivity,
            _ => null,
        };
        if (property is null)
            return null;

        var outcome = species.Evaluate(property.Value, row.Temperature!.Value, null);
        return !outcome.IsOk ? Answer.None(outcome.Reason) : property == HydrogenProperty.LiquidVolume ? 1 / outcome.Value : outcome.Value;
    }

    /// <summary>A transport property with no state but its temperature is that of the dilute gas.</summary>
    public static bool IsDilute(Measurement row) => row is { Pressure: null, Density: null, Phase: PhaseLabel.None or PhaseLabel.Vapor };
}
