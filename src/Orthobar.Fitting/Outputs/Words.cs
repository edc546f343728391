using Orthobar.Fitting.Deviations;

namespace Orthobar.Fitting.Outputs;

/// <summary>The words that every output uses for the same thing.</summary>
internal static class Words
{
    public static string Origin(bool derived) => derived ? "derived" : "measured";

    public static string Origin(Statistics line) => line.Mixed ? "both" : Origin(line.Group.Derived);

    public static string Use(RowUse use) => use switch
    {
        RowUse.Fitted => "fitted",
        RowUse.Compared => "compared",
        _ => "excluded",
    };
}
