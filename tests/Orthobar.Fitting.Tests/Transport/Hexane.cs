using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Studies;
using static System.FormattableString;

namespace Orthobar.Fitting.Tests.Transport;

/// <summary>The made-up datasheet, which is close to hexane's, fitted once for all transport tests to add to.</summary>
internal static class Hexane
{
    public const double MeltingPoint = 220;

    public const string AllTables = "\n[viscosity]\n[conductivity]\n[surface_tension]\n";

    private static readonly Lazy<Study> Fitted = new(() =>
    {
        using var folder = new TempFolder();
        string recipe = MadeUpDatasheet.WriteRecipe(folder.Root);
        File.AppendAllText(recipe, Invariant($"{AllTables}[known]\nmelting_point = \"{MeltingPoint} K\"\n"));
        return Recipe.Load(recipe).Fit();
    });

    public static Study Study => Fitted.Value;

    public static Fluid Estimated => Fluid.From(Study.Model);

    /// <summary>Of the liquid at one atmosphere in Pa s, by Andrade's equation.</summary>
    public static double Viscosity(double temperature) => 3e-4 * Math.Exp(820 * (1 / temperature - 1 / 298.15));

    /// <summary>A file of the liquid's viscosities, each off by a factor.</summary>
    public static string Viscosities(IEnumerable<double> temperatures, Func<double, double> factor) =>
        "T/K,p/Pa,viscosity/(Pa s),u(viscosity)/%\n"
        + string.Concat(temperatures.Select(t => Invariant($"{t},101325,{factor(t) * Viscosity(t)},0.5\n")));

    /// <summary>Fits some tables to the texts of data files, which are named a, b and so on.</summary>
    public static Study Onto(string tables, params string[] files)
    {
        using var folder = new TempFolder();
        folder.Write("hexane.json", Study.Model.ToJson());
        var data = files.Select((text, i) => $"[[data]]\nfile = '{folder.Write($"{(char)('a' + i)}.csv", text)}'\n");
        string head = "format = 1\nmodel = 'hexane.json'\n[fluid]\nname = 'made up'\nformula = 'C6H14'\n";
        return Recipe.Load(folder.Write("fit.toml", head + string.Concat(data) + tables)).Fit();
    }
}
