using System.CommandLine;
using Orthobar.Data;
using Orthobar.Fitting;
using Orthobar.Fitting.Recipes;

namespace Orthobar.Cli;

/// <summary>How far an equation that is to be updated may be off.</summary>
internal sealed class StartUncertaintyOption : Option<string[]>
{
    public StartUncertaintyOption()
        : base("--start-uncertainty")
    {
        HelpName = "KIND=PERCENT";
        Description = $"Of a published equation that is updated, such as rho=0.1%; for {string.Join(", ", FitOptions.StartKinds.Keys)}";
    }

    public IReadOnlyDictionary<MeasurementKind, double> Read(ParseResult parsed)
    {
        Dictionary<MeasurementKind, double> stated = [];
        foreach (string text in (parsed.GetValue(this) ?? []).SelectMany(each => each.Split(',')))
        {
            if (text.Split('=', StringSplitOptions.TrimEntries) is not [var key, var size] || !FitOptions.StartKinds.TryGetValue(key, out var kind))
                throw new InputException(Name, $"expected one of {string.Join(", ", FitOptions.StartKinds.Keys)} with its size, such as rho=0.1%");
            stated[kind] = GivenModel.Fraction(size, Name);
        }

        return stated;
    }
}
