using Orthobar.Data.Text;

namespace Orthobar.Data;

/// <summary>The words that files and recipes use for a phase.</summary>
internal static class Phases
{
    /// <summary>The label as output shows it; empty for none.</summary>
    public static string Name(this PhaseLabel label) => label switch
    {
        PhaseLabel.Liquid => "liquid",
        PhaseLabel.Vapor => "vapor",
        PhaseLabel.SaturatedLiquid => "saturated liquid",
        PhaseLabel.SaturatedVapor => "saturated vapor",
        _ => "",
    };

    public static PhaseLabel Parse(string text, string place) => Find(text)
        ?? throw new InputException(place, $"{Spelling.Quote(text)} is not a phase; use liquid, vapor, saturated liquid, saturated vapor or fluid");

    public static PhaseLabel? Find(string text) => Key(text) switch
    {
        "" or "fluid" or "supercritical" or "supercriticalfluid" or "sc" or "scf" or "critical" or "single" => PhaseLabel.None,
        "liquid" or "liq" or "l" or "compressedliquid" or "subcooledliquid" or "subcooled" or "melting"
            or "supercooledliquid" or "supercooled" => PhaseLabel.Liquid,
        "vapor" or "vap" or "v" or "gas" or "g" or "gaseous" or "superheatedvapor" or "superheated" => PhaseLabel.Vapor,
        "saturatedliquid" or "satliquid" or "satliq" or "satl" or "sl" or "liquidsat" or "liquidsaturated" or "bubble" => PhaseLabel.SaturatedLiquid,
        "saturatedvapor" or "satvapor" or "satvap" or "satv" or "sv" or "vaporsat" or "vaporsaturated" or "dew"
            or "saturatedgas" or "satgas" => PhaseLabel.SaturatedVapor,
        _ => null,
    };

    /// <summary>Whether the text tells what phases there are, one or two, fluid or not.</summary>
    public static bool IsNamedBy(string text) =>
        Key(text) != "" && (Find(text) is not null || IsSolid(text) || IsLiquidAndVapor(text));

    /// <summary>Whether there is a solid, alone or beside another phase.</summary>
    public static bool IsSolid(string text) => Key(text) is "solid" or "s" or "cr" or "crystal" or "glass"
        or "solidliquid" or "liquidsolid" or "solidvapor" or "vaporsolid" or "solidgas" or "gassolid" or "sublimation";

    public static bool IsLiquidAndVapor(string text) =>
        Key(text) is "two" or "2" or "lv" or "vl" or "vle" or "liquidvapor" or "vaporliquid" or "liquidgas" or "gasliquid"
            or "liquidandvapor" or "vaporandliquid" or "vaporliquidequilibrium" or "liquidvaporequilibrium";

    public static bool IsSaturated(this PhaseLabel label) => label is PhaseLabel.SaturatedLiquid or PhaseLabel.SaturatedVapor;

    /// <summary>The same phase, on the saturation line.</summary>
    public static PhaseLabel AtSaturation(this PhaseLabel label) => label switch
    {
        PhaseLabel.Liquid => PhaseLabel.SaturatedLiquid,
        PhaseLabel.Vapor => PhaseLabel.SaturatedVapor,
        _ => label,
    };

    private static string Key(string text) =>
        Spelling.Key(Spelling.American(text)).Replace("phase", "").Replace("region", "");
}
