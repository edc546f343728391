using System.CommandLine;
using Orthobar.Files;

namespace Orthobar.Cli.Evaluation;

/// <summary>What <c>eval</c> and <c>table</c> share: the model, the choices that adjust it, and those of what to print.</summary>
internal sealed class SheetOptions
{
    private readonly ModelArgument modelArgument = new();
    private readonly ReferenceOption reference = new();
    private readonly OrthoOption ortho = new();
    private readonly Option<bool> mass = new("--mass") { Description = "Print per kilogram, not per mole" };
    private readonly Option<bool> extrapolate = new("--extrapolate") { Description = "Also answer outside the valid range and beyond the melting line" };

    private readonly Option<string> properties = new("--properties")
    {
        HelpName = "LIST",
        Description = $"Further columns, separated by commas: {Columns.FurtherNames}; or {Columns.All}",
    };

    public Option<bool> Json { get; } = new("--json") { Description = "Print JSON, with the column headers as keys" };

    public Option<bool> Uncertainty { get; } = new("--uncertainty")
    {
        Description = "Add standard uncertainties, from the model's covariance and from any that are stated for the inputs",
    };

    /// <summary>Only for a command that takes it.</summary>
    public PhaseOption? Phase { get; init; }

    public void AddTo(Command command)
    {
        command.Add(modelArgument);
        foreach (var option in (Option[])[Uncertainty, properties, mass, reference, ortho, extrapolate, Json])
            command.Add(option);
    }

    /// <summary>Loads the model. <paramref name="always"/> names further columns that the command prints unasked.</summary>
    public StateSheet Open(ParseResult parsed, Terminal terminal, bool withUncertainty = false, string always = "")
    {
        withUncertainty |= parsed.GetValue(Uncertainty);
        string model = parsed.GetRequiredValue(modelArgument);
        var file = ModelFile.Load(model);
        terminal.Warn(file.LeftOut);
        var uncertain = withUncertainty ? new UncertainFluid(file, model, fluid => Adjust(parsed, fluid)) : null;
        var adjusted = uncertain?.Fluid ?? Adjust(parsed, Fluid.From(file));
        OutputColumn[] columns =
        [
            .. Columns.Standard,
            .. Columns.Transport.Concat(file.Transport.All.Any() ? Columns.Flow : [])
                .Where(column => column.Property.IsOfferedBy(adjusted))
                .Union(Columns.Named($"{always},{parsed.GetValue(properties)}", adjusted, properties.Name)),
        ];
        if (withUncertainty && !columns.Contains(Columns.Vaporization))
            columns = [.. columns, Columns.Vaporization with { FollowsUncertainties = true }];
        string[] named = parsed.GetValue(properties)?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        columns = Array.ConvertAll(columns, column => column with { IsNamed = named.Contains(column.Name, StringComparer.OrdinalIgnoreCase) });
        if (parsed.GetValue(mass))
        {
            double molarMass = file.MolarMass ?? throw new InputException(mass.Name, $"{model} states no molar mass");
            columns = Array.ConvertAll(columns, column => column.PerKilogram(molarMass));
        }

        return new(adjusted, columns, uncertain);
    }

    private Fluid Adjust(ParseResult parsed, Fluid fluid)
    {
        fluid = ortho.Apply(parsed, fluid);
        fluid = Phase?.Apply(parsed, fluid) ?? fluid;
        return reference.Apply(parsed, parsed.GetValue(extrapolate) ? fluid.WithExtrapolation() : fluid);
    }
}
