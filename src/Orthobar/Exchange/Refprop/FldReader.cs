using Orthobar.Files;
using static Orthobar.Exchange.Refprop.FldAncillaries;

namespace Orthobar.Exchange.Refprop;

/// <summary>
/// Reads a REFPROP fluid file (.FLD): the equation of state marked <c>#EOS</c>, the ideal-gas model that it points to, the default
/// reference state, the ancillaries and the surface tension.
/// </summary>
internal static class FldReader
{
    /// <summary>Relative. The stated boiling point is the equation's own, printed to 0.01 K or better.</summary>
    private const double BoilingPointSlack = 0.001;

    /// <summary>Relative. Atomic weights have changed by less than this.</summary>
    private const double MolarMassSlack = 0.001;

    public static bool Recognises(string text) => text.Contains("#EOS", StringComparison.Ordinal) || text.Contains("@EOS", StringComparison.Ordinal);

    public static ModelFile Read(string text, string place)
    {
        var sections = FldSection.Split(text, place);
        RefuseBlend(sections, place);
        var header = FldHeader.Read(sections[0]);
        var (file, boilingPoint) = ReadEquation(sections, header.Substance, place);
        file = header.Reference.ApplyTo(FldFurtherModels.Into(file, sections).Checked(place));
        return Compared(file, boilingPoint, header.MolarMass);
    }

    private static ModelFile Compared(ModelFile file, double boilingPoint, double? molarMass)
    {
        var check = new FixedPointCheck(file);
        check.CompareCriticalPoint();
        check.CompareTriplePoint(file.TriplePoint);
        check.CompareAncillaries();
        check.Compare("the molar mass", molarMass, check.Fluid.MolarMass, "kg/mol", MolarMassSlack);

        // A fluid that sublimes at 1 atm, as carbon dioxide does, has its sublimation point in that place.
        if (boilingPoint > file.TriplePoint?.Temperature && !(file.TriplePoint.Pressure > Standard.Atmosphere))
        {
            check.Fluid.TryAt(InputPair.PressureQuality, Standard.Atmosphere, 0, out var liquid);
            check.Compare("the normal boiling point", boilingPoint, liquid.Temperature, "K", BoilingPointSlack);
        }

        return check.Result();
    }

    /// <summary>A blend's equation is made for one phase. Its saturation states come from its bubble and dew pressures instead.</summary>
    private static void RefuseBlend(List<FldSection> sections, string place)
    {
        const string Unsupported = "pseudo-pure mixtures are not supported";
        if (sections.Find(section => section.Marker is "#PL" or "@PL" or "#PV" or "@PV") is { } glide)
            throw glide.Error($"a bubble or dew pressure marks a blend, and {Unsupported}");
        if (place.EndsWith(".ppf", StringComparison.OrdinalIgnoreCase))
            throw new InputException(place, $"a .PPF file is that of a blend, and {Unsupported}");
    }

    private static (ModelFile File, double BoilingPoint) ReadEquation(List<FldSection> sections, Substance substance, string place)
    {
        var eos = sections.Find(section => section.Marker == "#EOS") ?? throw new InputException(place, "no equation of state is marked #EOS");
        string title = eos.Line("the model's code");
        if (eos.Code is not (['F', 'E', _] or ['B', 'W', _]))
            throw eos.Error($"the model '{eos.Code}' is not supported; FEQ and BWR are");

        var range = new ValidRange(
            eos.Positive("the lowest temperature"), eos.Positive("the highest temperature"), Kilo * eos.Positive("the highest pressure"));
        eos.Skip("the highest density");
        string pointer = eos.Word("the pointer to the ideal-gas model");
        var ideal = sections.Find(section => section.Marker is "#AUX" or "@AUX" && section.Code == pointer)
            ?? throw eos.Error($"the ideal-gas model '{pointer}' is not in the file");
        double molarMass = eos.Positive("the molar mass") / Kilo;
        double? IfKnown(string what) => eos.Numbers(what, 1)[0] is > 0 and < 1e30 and var value ? Kilo * value : null;
        var triple = new FixedPoint(
            eos.Positive("the triple-point temperature"), IfKnown("the triple-point pressure"), IfKnown("the triple-point density"));
        double boilingPoint = eos.Numbers("the normal boiling point", 0).FirstOrDefault();
        eos.Skip("the acentric factor");
        double[] critical = eos.Positives("the critical temperature, pressure and density", 3);
        var (equation, gasConstant) = FldTerms.Read(eos, ideal);
        var file = new ModelFile
        {
            Substance = substance,
            MolarMass = molarMass,
            GasConstant = gasConstant,
            Range = range,
            CriticalPoint = new(critical[0], Kilo * critical[1], Kilo * critical[2]),
            TriplePoint = triple,
            Equation = equation,
            Provenance = new() { Citation = title[eos.Code.Length..].TrimStart(' ', '\t', '!') },
        };
        return (file, boilingPoint);
    }
}
