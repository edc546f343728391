using Orthobar.Data.Units;

namespace Orthobar.Cli.Evaluation;

/// <summary>An input in molar SI, with its standard uncertainty if one is stated.</summary>
internal readonly record struct Given(double Value, double? Uncertainty = null);

/// <summary>One row to print: a pair of inputs, or the reason why a row of a file gives none.</summary>
internal readonly record struct StateRequest(InputPair Pair, Given First, Given Second)
{
    /// <summary>The pairs, in the order in which they are preferred where more than two inputs are given.</summary>
    public static readonly (InputPair Pair, Quantity First, Quantity Second)[] Pairs =
    [
        (InputPair.TemperatureQuality, Quantity.Temperature, Quantity.Quality),
        (InputPair.PressureQuality, Quantity.Pressure, Quantity.Quality),
        (InputPair.PressureTemperature, Quantity.Pressure, Quantity.Temperature),
        (InputPair.TemperatureDensity, Quantity.Temperature, Quantity.Density),
        (InputPair.PressureEnthalpy, Quantity.Pressure, Quantity.Enthalpy),
        (InputPair.PressureEntropy, Quantity.Pressure, Quantity.Entropy),
        (InputPair.PressureDensity, Quantity.Pressure, Quantity.Density),
        (InputPair.DensityEnergy, Quantity.Density, Quantity.InternalEnergy),
        (InputPair.EnthalpyEntropy, Quantity.Enthalpy, Quantity.Entropy),
        (InputPair.TemperatureEntropy, Quantity.Temperature, Quantity.Entropy),
    ];

    /// <summary>The columns that can be inputs.</summary>
    public static readonly (string Name, Quantity Quantity)[] Inputs = Array.ConvertAll(
        Columns.Standard.Where(column => column.Input is not null).ToArray(), column => (column.Name, column.Input!.Value));

    public static string PairNames => string.Join(", ", Pairs.Select(pair => $"({NameOf(pair.First)}, {NameOf(pair.Second)})"));

    public string? Error { get; init; }

    /// <summary>Where the row stands in its file.</summary>
    public int Line { get; init; }

    public static string NameOf(Quantity quantity) => Array.Find(Inputs, input => input.Quantity == quantity).Name;

    /// <summary>The preferred pair among the inputs that <paramref name="source"/> has, or null if it has none.</summary>
    public static StateRequest? Choose<T>(T source, Func<T, Quantity, Given?> input)
    {
        foreach (var (pair, first, second) in Pairs)
        {
            if (input(source, second) is { } y && input(source, first) is { } x)
                return new(pair, x, y);
        }

        return null;
    }

    /// <summary>What this request says of a quantity.</summary>
    public Given? Of(Quantity? quantity)
    {
        foreach (var (pair, first, second) in Pairs)
        {
            if (pair == Pair && Error is null)
                return quantity == first ? First : quantity == second ? Second : null;
        }

        return null;
    }
}
