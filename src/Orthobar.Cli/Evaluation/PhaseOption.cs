using System.CommandLine;

namespace Orthobar.Cli.Evaluation;

/// <summary><c>--phase</c>: which phase a pressure and a temperature stand for.</summary>
internal sealed class PhaseOption : Option<string>
{
    public PhaseOption()
        : base("--phase")
    {
        Description = "The phase of states given by p and T: on the saturation line, or metastable beyond it";
        AcceptOnlyFromAmong("liquid", "gas", "vapor");
    }

    /// <summary>The fluid held to the phase that was named, if any.</summary>
    public Fluid Apply(ParseResult parsed, Fluid fluid) =>
        parsed.GetValue(this) is { } name ? fluid.WithPhase(name == "liquid" ? Phase.Liquid : Phase.Gas) : fluid;
}
