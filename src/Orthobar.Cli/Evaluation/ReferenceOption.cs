using System.CommandLine;

namespace Orthobar.Cli.Evaluation;

/// <summary><c>--reference</c>: the zeros of enthalpy and entropy.</summary>
internal sealed class ReferenceOption : Option<string>
{
    private static readonly Dictionary<string, ReferenceState> References = new()
    {
        ["model"] = ReferenceState.Model,
        ["nbp"] = ReferenceState.NormalBoilingPoint,
        ["iir"] = ReferenceState.Iir,
        ["ashrae"] = ReferenceState.Ashrae,
    };

    public ReferenceOption()
        : base("--reference")
    {
        Description = "The zeros of h and s: the model's own, liquid boiling at 1 atm (nbp), or a convention of refrigeration";
        AcceptOnlyFromAmong([.. References.Keys]);
    }

    /// <summary>The fluid on the zeros that were asked for, if any.</summary>
    public Fluid Apply(ParseResult parsed, Fluid fluid)
    {
        try
        {
            return parsed.GetValue(this) is { } name ? fluid.WithReferenceState(References[name]) : fluid;
        }
        catch (StateException e)
        {
            throw new InputException(Name, $"this model does not have that state: {e.Message}", e);
        }
    }
}
