namespace Orthobar.Testing;

/// <summary>Made-up vapor pressures that follow a known Antoine equation, roughly water's, for tests of all that surrounds a fit.</summary>
internal static class WaterTable
{
    public const double A = 23.2, B = 3816.44, C = -46.13;

    public const string Recipe = """
        format = 1
        [fluid]
        name = "water"
        [vapor_pressure]
        form = "antoine"
        [[data]]
        file = "a.csv"

        """;

    public static double Pressure(double temperature) => Math.Exp(A - B / (temperature + C));

    /// <summary>Rows from 300 K in steps of 2 K, in runs of five, with ids from 1 on lines from 2. They lie 0.01 % above and below in turn.</summary>
    public static string Csv(int rows = 30, Func<int, double> factorOfId = null, double first = 300) => "id,run,T/K,psat/Pa\n" + string.Concat(
        from id in Enumerable.Range(1, rows)
        let temperature = first + 2 * (id - 1)
        select $"{id},{(id + 4) / 5},{temperature},{Pressure(temperature) * (id % 2 == 0 ? 1.0001 : 0.9999) * (factorOfId?.Invoke(id) ?? 1)}\n");

    /// <summary>Writes a.csv and a recipe for it, with more tables at its end, and returns the recipe's path.</summary>
    public static string WriteRecipe(TempFolder folder, string more = "", string csv = null)
    {
        folder.Write("a.csv", csv ?? Csv());
        return folder.Write("fit.toml", Recipe + more);
    }
}
