using System.CommandLine;
using Orthobar.Data.Tables;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Cli.Evaluation;

/// <summary>The options that say which states <c>eval</c> is to answer, and their reading.</summary>
internal sealed class StateInputs
{
    /// <summary>What <see cref="Origin"/> takes for the first row of a file.</summary>
    public const string FirstRow = "first";

    private readonly Dictionary<Quantity, Option<string>> valueOptions = new()
    {
        [Quantity.Temperature] = Value("--T", "Temperature on the model's own scale, such as 20K or -253C"),
        [Quantity.Pressure] = Value("--p", "Pressure, such as 1atm or 2.5MPa"),
        [Quantity.Density] = Value("--rho", "Density or volume, such as 35mol/L, 70kg/m3 or 14cm3/g"),
        [Quantity.InternalEnergy] = Value("--u", "Internal energy, such as 500J/mol"),
        [Quantity.Enthalpy] = Value("--h", "Enthalpy, such as 250kJ/kg"),
        [Quantity.Entropy] = Value("--s", "Entropy, such as 20J/mol/K"),
        [Quantity.Quality] = Value("--q", "Vapor fraction: 0 is saturated liquid, 1 saturated vapor"),
    };

    private readonly Option<string> states = new("--states") { HelpName = "FILE", Description = "A table of states, with headers such as T/K and p/bar" };

    public Option<string[]> Uncertainties { get; } = new("--input-uncertainty")
    {
        HelpName = "NAME=VALUE",
        Description = "The standard uncertainty of an input, such as T=10mK or p=0.1%; repeatable, and implies --uncertainty",
    };

    public Option<string> Origin { get; } = new("--relative-to")
    {
        HelpName = "STATE",
        Description = $"Add the differences from a state, such as T=300K,p=1bar, or from the '{FirstRow}' row of "
            + "--states, with their own uncertainties; implies --uncertainty",
    };

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[.. valueOptions.Values, states])
            command.Add(option);
    }

    /// <summary>The file of states, or null where the command line gives one state.</summary>
    public string? File(ParseResult parsed)
    {
        var named = valueOptions.Values.Where(option => parsed.GetValue(option) is not null).Select(option => option.Name).ToList();
        string? path = parsed.GetValue(states);
        if (path is not null && named.Count > 0)
            throw new InputException(named[0], "give either one state or --states, not both");
        if (path is null && named.Count != 2)
            throw new InputException("eval", $"give two inputs, such as --T 20K --p 1atm, or --states FILE; the pairs are {StateRequest.PairNames}");
        return path;
    }

    public StateRequest Single(ParseResult parsed, Fluid fluid)
    {
        double? molarMass = fluid.Definition.MolarMass;
        var (values, names) = (new Dictionary<Quantity, double>(), new List<string>());
        foreach (var (quantity, option) in valueOptions)
        {
            if (parsed.GetValue(option) is not { } text)
                continue;
            values[quantity] = Quantities.Parse(text, quantity, option.Name, molarMass);
            names.Add(option.Name);
        }

        string place = string.Join(" with ", names);
        return Request(values, Stated(parsed, molarMass, values.ContainsKey), place);
    }

    /// <summary>
    /// The state that <see cref="Origin"/> spells out. Its inputs are as uncertain as the others of their names.
    /// </summary>
    public StateRequest SpelledOrigin(ParseResult parsed, Fluid fluid)
    {
        double? molarMass = fluid.Definition.MolarMass;
        var values = new Dictionary<Quantity, double>();
        string[] parts = parsed.GetValue(Origin)!.Split(',');
        foreach (string part in parts)
        {
            if (parts.Length != 2
                || part.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var amount]
                || Array.Find(StateRequest.Inputs, input => input.Name == name) is not (not null, var quantity))
            {
                throw new InputException(
                    Origin.Name, $"write two inputs, like T=300K,p=1bar, or '{FirstRow}' with --states");
            }

            values[quantity] = Quantities.Parse(amount, quantity, Origin.Name, molarMass);
        }

        return Request(values, Stated(parsed, molarMass, _ => true), Origin.Name);
    }

    /// <summary>One request for each row. Rows may differ in which cells they fill.</summary>
    public IEnumerable<StateRequest> Rows(ParseResult parsed, StateTable table, Fluid fluid, Terminal terminal)
    {
        var pairs = Array.FindAll(StateRequest.Pairs, pair => table.Has(pair.First) && table.Has(pair.Second));
        if (pairs.Length == 0)
            throw new InputException(table.Place, $"the columns {table.Headers} hold no pair that fixes a state; the pairs are {StateRequest.PairNames}");
        if (pairs.Length > 1)
        {
            string order = string.Join(", ", pairs.Select(pair => $"({StateRequest.NameOf(pair.First)}, {StateRequest.NameOf(pair.Second)})"));
            terminal.Warn($"{table.Place}: there are more than two inputs; each row is answered from the first of {order} that it fills");
        }

        var stated = Stated(parsed, fluid.Definition.MolarMass, table.Has);
        Func<StateRow, Quantity, Given?> input = (row, quantity) =>
            row[quantity] is { } value ? new(value, row.Uncertainty(quantity) ?? stated(quantity, value)) : null;
        return table.Rows().Select(row =>
            ((row.Error is null ? StateRequest.Choose(row, input) : null)
                ?? new() { Error = row.Error ?? "an input is missing" }) with
            { Line = row.Line });
    }

    private static StateRequest Request(
        Dictionary<Quantity, double> values, Func<Quantity, double, double?> stated, string place) =>
        StateRequest.Choose(
            values,
            (all, quantity) =>
                all.TryGetValue(quantity, out double value) ? new Given(value, stated(quantity, value)) : null)
        ?? throw new InputException(place, $"these do not fix a state; the pairs are {StateRequest.PairNames}");

    private static Option<string> Value(string name, string description) => new(name) { HelpName = "VALUE", Description = description };

    /// <summary>The uncertainty that the command line states for a value of an input, if it states one.</summary>
    private Func<Quantity, double, double?> Stated(ParseResult parsed, double? molarMass, Func<Quantity, bool> isInput)
    {
        var stated = new Dictionary<Quantity, StatedUncertainty>();
        foreach (string text in parsed.GetValue(Uncertainties) ?? [])
        {
            string place = $"{Uncertainties.Name} {Spelling.Quote(text)}";
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var amount])
                throw new InputException(place, "write it like T=10mK or p=0.1%");
            if (Array.Find(StateRequest.Inputs, input => input.Name == name) is not (not null, var quantity) || !isInput(quantity))
                throw new InputException(place, $"{Spelling.Quote(name)} is not one of the inputs");
            stated[quantity] = StatedUncertainty.Parse(amount, quantity, place, molarMass);
        }

        return (quantity, value) => stated.TryGetValue(quantity, out var uncertainty) ? uncertainty.At(value) : null;
    }
}
