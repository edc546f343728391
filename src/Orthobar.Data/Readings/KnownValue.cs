using Orthobar.Data.Text;
using Orthobar.Data.Units;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Data.Readings;

/// <summary>One value of a datasheet or of a recipe, as stated. <see cref="KnownValues"/> makes a row of it.</summary>
/// <param name="Meaning">What it is.</param>
/// <param name="Value">The number and its uncertainty.</param>
/// <param name="Conditions">The state that is stated.</param>
/// <param name="Place">For messages.</param>
/// <param name="Line">In its file.</param>
internal sealed record KnownValue(
    Meaning Meaning, PrintedValue Value, PrintedConditions Conditions, string Place, int Line)
{
    public Labels Labels { get; init; }

    public KindEntry Entry => Meaning.Entry!;

    /// <summary>With the stated uncertainty, or else with that of a usual datasheet and of the rounding.</summary>
    public Reading Reading => Value.Reading is { Uncertainty: null, Value: var value } && Usual is { } usual
        ? Value.Reading with { Uncertainty = double.Hypot(usual.At(value), Value.Rounding) }
        : Value.Reading;

    /// <summary>
    /// A judgement of how far handbooks and suppliers disagree about a common chemical. It is several times the
    /// uncertainty of a paper, since neither the sample nor the method is known, and a value may be an estimate.
    /// </summary>
    private StatedUncertainty? Usual => Entry.Kind switch
    {
        CriticalTemperature => new(0, 0.003),
        _ when Meaning.Quantity == Quantity.Temperature => new(0.5, 0),
        AcentricFactor => new(0.01, 0),
        Pvt => new(0, 0.001),
        SoundSpeed => new(0, 0.005),
        IdealGasCp => new(0, 0.01),
        HeatOfVaporization or Cp or CriticalPressure or CriticalDensity => new(0, 0.02),
        VaporPressure or Expansivity or IsothermalCompressibility => new(0, 0.03),
        SurfaceTension => new(0, 0.02),
        Viscosity or KinematicViscosity or ThermalConductivity or ThermalDiffusivity => new(0, 0.04),
        _ => null,
    };

    /// <summary>
    /// What a liquid or gas has in the states that datasheets give, far from the critical point and from absolute zero.
    /// A value outside is in another unit than it says, such as J/(kg K) for J/(g K).
    /// </summary>
    private static ValueRange RangeOf(KindEntry entry) => entry.Kind switch
    {
        Cp or Cv or IdealGasCp => ValueRange.Between(4, 2e4),
        SoundSpeed => ValueRange.Between(30, 1e4),
        HeatOfVaporization => entry.Range with { Smallest = 40 },
        KinematicViscosity => ValueRange.Between(1e-9, 10),
        ThermalDiffusivity => ValueRange.Between(1e-9, 1e-2),
        _ => entry.Range,
    };

    /// <summary>Reads text such as <c>1.049 ± 0.001 g/mL at 25 °C</c>, with any conditions known already.</summary>
    public static KnownValue Parse(
        string text, Meaning meaning, PrintContext context, int line, PrintedConditions conditions = default)
    {
        var entry = meaning.Entry!;
        var quantity = meaning == Meaning.BoilingPoint ? Quantity.Temperature : entry.Quantity;
        string rest = Spelling.Plain(text).Replace("+/-", "±");
        string? repeat = RepeatedValue.Take(ref rest, quantity);
        conditions = conditions.Take(ref rest, context);
        if (PrintedConditions.AreLeftIn(rest))
        {
            throw new InputException(context.Place, $"the conditions in {Spelling.Quote(text)} are not understood; "
                + "write them as 'at 25 °C', 'at 25 °C and 10 bar' or 'at the boiling point'");
        }

        var value = PrintedValue.Parse(rest, quantity, context);
        string words = meaning == Meaning.BoilingPoint ? "boiling point" : entry.Words;
        if (RangeOf(entry).Objection(value.Reading.Value, quantity, words) is { } objection)
            throw new InputException(context.Place, $"{Spelling.Quote(rest)} {objection}");
        if (repeat is not null)
            RepeatedValue.Check(value, rest, repeat, quantity, context);
        return new KnownValue(meaning, value, conditions, context.Place, line);
    }
}
