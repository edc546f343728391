using System.CommandLine;

namespace Orthobar.Cli.Evaluation;

/// <summary>The one model that a command works on.</summary>
internal sealed class ModelArgument : Argument<string>
{
    public ModelArgument()
        : base("MODEL") => Description = $"A coefficient file, a CoolProp or REFPROP fluid file, or one of {string.Join(", ", Fluid.BuiltInNames)}";
}
