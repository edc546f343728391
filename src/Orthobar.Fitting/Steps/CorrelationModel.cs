using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;

namespace Orthobar.Fitting.Steps;

/// <summary>The coefficient file of a recipe that fits no equation of state.</summary>
internal static class CorrelationModel
{
    /// <summary>The properties that a state carries, which would otherwise be NaN without a word.</summary>
    private static readonly CorrelatedProperty[] OfState = [CorrelatedProperty.Density, CorrelatedProperty.SoundSpeed, CorrelatedProperty.HeatCapacity];

    /// <summary>Null where no step gives an equation that a file can hold. Of two for one property, the later is the model's.</summary>
    public static ModelFile? Of(StepContext context, IReadOnlyList<StepResult> results)
    {
        StepResult[] lines = [.. results.SelectMany(result => result.Members).Where(member => member.Line is not null)];
        StepResult[] properties = [.. results.Where(result => result.Line is not null).GroupBy(result => result.Line!.Property, (_, same) => same.Last())];
        Correlation[] curves = [.. context.Ancillaries, .. properties.Select(result => result.Line!)];
        Measurement[] rows = [.. lines.SelectMany(line => line.Rows)];
        double[] temperatures = [.. curves.SelectMany(curve => (double[])[curve.Min, curve.Max]), .. rows.Select(row => row.Temperature!.Value)];
        double highest = context.Ancillaries.Compile(CorrelatedProperty.VaporPressure) is { } pressure ? pressure.Value(pressure.Max) : 0;
        double[] pressures = [highest, .. rows.Select(row => row.Pressure!.Value), .. curves.Select(curve => curve.Region?.HighestPressure ?? 0)];
        return temperatures.Length == 0 ? null : new ModelFile
        {
            Substance = context.Options.Substance,
            MolarMass = context.MolarMass,
            GasConstant = context.Options.GasConstant,

            // A lone isotherm has one temperature, and a range needs two.
            Range = new ValidRange(temperatures.Min(), Math.Max(temperatures.Max(), Math.BitIncrement(temperatures.Min())), pressures.Max()),
            CriticalPoint = context.CriticalPoint,
            TriplePoint = context.Options.TriplePoint,
            Ancillaries = [.. curves, .. lines.Select(line => line.Line!)],
            Doubts = [.. properties.SelectMany(each => Gaps(each, [.. curves.Select(curve => curve.Region).OfType<LiquidRegion>()]))],
        };
    }

    /// <summary>The states at which other properties of the liquid are known, and this one is not.</summary>
    private static IEnumerable<Doubt> Gaps(StepResult fit, LiquidRegion[] all)
    {
        if (fit.Line is not { Region: { } own } || !OfState.Contains(fit.Line.Property))
            yield break;
        string none = $"the model has no {fit.Quantity}";
        if (all.Min(region => region.Coldest) < own.Coldest)
            yield return new($"{none} below {own.Coldest} K, where none was measured") { MaxTemperature = Math.BitDecrement(own.Coldest) };
        if (all.Max(region => region.Hottest) > own.Hottest)
            yield return new($"{none} above {own.Hottest} K, where none was measured") { MinTemperature = Math.BitIncrement(own.Hottest) };
        if (all.Max(region => region.HighestPressure) > own.HighestPressure)
            yield return new(
                $"{none} above {own.HighestPressure / 1e6:G4} MPa, where none was measured")
            { MinPressure = Math.BitIncrement(own.HighestPressure) };
    }
}
