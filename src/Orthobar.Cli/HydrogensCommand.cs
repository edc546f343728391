using System.CommandLine;
using System.Text.Json;
using Orthobar.Cli.Hydrogens;
using Orthobar.Data.Text;
using Orthobar.Fitting.Settings;
using static Orthobar.HydrogenProperty;

namespace Orthobar.Cli;

internal sealed class HydrogensCommand : ICommand
{
    private const string Description = """
        Gives the reaction constants of H2, HD and D2, their dilute transport properties, and their liquids and solids (Woolley, 1948).
        Example: orthobar hydrogens n-D2 --T 20K --property vapor_pressure,liquid_volume
        """;

    private static readonly SpeciesColumn[] Columns = Array.ConvertAll(
        Enum.GetValues<HydrogenProperty>(),
        property => new SpeciesColumn(
            JsonNamingPolicy.SnakeCaseLower.ConvertName(property.ToString()), UnitOf(property), (species, t, p) => species.Evaluate(property, t, p)));

    private static readonly string[] Names = Array.ConvertAll(Columns, column => column.Name);

    private readonly Option<string[]> properties = new("--property")
    {
        HelpName = "NAME,...",
        Description = $"Give only these, and fail where one is not known: {string.Join(", ", Names)}",
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("hydrogens", Description);
        var inputs = new SpeciesInputs(command, takesPressure: true);
        command.Add(properties);
        command.SetAction(parsed =>
        {
            SpeciesColumn[] chosen = [.. (parsed.GetValue(properties) ?? []).SelectMany(list => list.Split(',')).Select(Find).Distinct()];
            var sheet = new SpeciesSheet(inputs.Species(parsed), chosen.Length > 0 ? chosen : Columns, NeedsAll: chosen.Length > 0);
            return inputs.Run(parsed, sheet, terminal);
        });
        return command;
    }

    private static string UnitOf(HydrogenProperty property) => property switch
    {
        DissociationConstant => "atm",
        DissociatedFraction or ExchangeConstant => "",
        DiluteViscosity => "Pa s",
        DiluteConductivity => "W/m/K",
        VaporPressure or SublimationPressure or MeltingPressure => "Pa",
        LiquidVolume or SolidVolume or EuckenVolume => "m3/mol",
        LiquidHeatCapacity or SolidHeatCapacity or DissociatingHeatCapacity => "J/mol/K",
        ConversionRate => "1/s",
        _ => "J/mol",
    };

    private SpeciesColumn Find(string name) =>
        Array.Find(Columns, column => column.Name.Equals(name.Trim().Replace('-', '_'), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(properties.Name, $"unknown property {Spelling.Quote(name)}{Misspelling.Suggest(name, Names)}");
}
