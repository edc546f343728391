using System.Diagnostics;
using MathNet.Numerics.Distributions;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Steps;

namespace Orthobar.Benchmarks.Fits;

/// <summary>Times a correlation, the parahydrogen MBWR recipe, and that recipe with more and more PVT rows, against their limits.</summary>
internal static class FitTimes
{
    private const int Repeats = 5;

    /// <summary>The two longest fits may take this share of the time that release 0.1 takes.</summary>
    private const double OfRelease = 0.5;

    /// <summary>From the root of the checkout, where the benchmarks are run.</summary>
    private const string Folder = "fits/parahydrogen-mbwr";

    /// <summary>Returns 1 if a limit is passed.</summary>
    public static int Run()
    {
        var scratch = Directory.CreateTempSubdirectory("orthobar-");
        try
        {
            return Run(scratch.FullName);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static int Run(string scratch)
    {
        var fluid = Fluid.Load(Path.Combine(Folder, "model.json"));
        bool[] met =
        [
            Show("Tait equation, whole command", Median(() => Command(Correlation(scratch), scratch)), seconds: 1.5, megabytes: 200),
            Show("parahydrogen, all fits", Median(FitsAlone()), seconds: 1),
            Show("parahydrogen, whole command", Median(() => Command(Folder, scratch)), seconds: 5, megabytes: 300),
            .. ((int[])[10_000, 100_000, 1_000_000]).Select(rows =>
                Show($"{rows:N0} more PVT rows, whole command", Command(LargeRecipe(fluid, rows, scratch), scratch), seconds: 30, megabytes: 1000)),
            Beside("1,000,000 more PVT rows", tool => Command(scratch, scratch, tool)),
            Beside("parahydrogen's Helmholtz equation with its folds", tool => Command(Example("parahydrogen", scratch, tool), scratch, tool)),
        ];
        return met.Contains(false) ? 1 : 0;
    }

    private static bool Show(string name, Cost cost, double seconds, double? megabytes = null)
    {
        bool met = cost.Seconds <= seconds && !(cost.Megabytes > megabytes);
        string memory = megabytes is null ? "" : $", {cost.Megabytes:F0} MB (limit {megabytes})";
        Console.WriteLine($"{name}: {cost.Seconds:F2} s (limit {seconds}){memory}{(met ? "" : "  MISSED")}");
        return met;
    }

    /// <summary>The whole command, and its share of the time that the tool named by ORTHOBAR_RELEASE takes, if one is.</summary>
    private static bool Beside(string name, Func<string?, Cost> measure)
    {
        double ours = measure(null).Seconds;
        double? share = Environment.GetEnvironmentVariable("ORTHOBAR_RELEASE") is { } release ? ours / measure(release).Seconds : null;
        string compared = share is null ? "" : $", {share:F2} of the release's (limit {OfRelease}){(share > OfRelease ? "  MISSED" : "")}";
        Console.WriteLine($"{name}: {ours:F1} s{compared}");
        return !(share > OfRelease);
    }

    /// <summary>The folder of a recipe as one tool ships it.</summary>
    private static string Example(string name, string scratch, string? tool)
    {
        string folder = Path.Combine(scratch, Path.GetRandomFileName());
        ToolProcess.Run(["init", folder, "--example", name], tool);
        return folder;
    }

    private static Cost Median(Func<Cost> measure) =>
        Enumerable.Range(0, Repeats).Select(_ => measure()).OrderBy(cost => cost.Seconds).ElementAt(Repeats / 2);

    /// <summary>Every step of the recipe from a cold start, on rows that are read already.</summary>
    private static Func<Cost> FitsAlone()
    {
        var recipe = Recipe.Load(Folder);
        var job = new JobContext();
        var context = StepContext.Of(recipe.Place, recipe.Options, RecipeRows.Read(recipe, [], job), withAdded: false, job);
        return () =>
        {
            var clock = Stopwatch.StartNew();
            StepChain.Run(recipe.Steps, context, []);
            return new Cost(clock.Elapsed.TotalSeconds, null);
        };
    }

    private static Cost Command(string recipe, string scratch, string? tool = null)
    {
        var run = ToolProcess.Run(["fit", recipe, "--out", Path.Combine(scratch, "out")], tool);
        return run.Exit == 0 ? new Cost(run.Seconds, run.Megabytes) : throw new InvalidOperationException($"The fit failed: {run.Error}");
    }

    /// <summary>A recipe for one correlation of one laboratory's table, with its derived quantities.</summary>
    private static string Correlation(string scratch)
    {
        string recipe = Path.Combine(scratch, "tait.toml");
        File.WriteAllText(recipe, $$"""
            format = 1
            [fluid]
            name = "dodecane"
            [[data]]
            file = "{{Path.GetFullPath("tests/Orthobar.Cli.Tests/Fixtures/faults/compressed-liquid.csv").Replace('\\', '/')}}"
            [[correlation]]
            kind = "density"
            form = "tait"
            """);
        return recipe;
    }

    /// <summary>The shipped recipe with no cross-validation, and a file of the shipped model's densities with 0.02 % of noise.</summary>
    private static string LargeRecipe(Fluid fluid, int rows, string scratch)
    {
        var random = new Random(1);
        using (var csv = new StreamWriter(Path.Combine(scratch, "many.csv")))
        {
            csv.WriteLine("# origin: derived\n# uncertainty: rho = 0.02 %\nT/K,p/kPa,rho/(mol/m3)");
            for (int written = 0; written < rows;)
            {
                double t = Math.Round(15 + 285 * random.NextDouble(), 3), kilopascals = Math.Round(100 * Math.Pow(800, random.NextDouble()), 2);
                if (fluid.TryAt(InputPair.PressureTemperature, 1000 * kilopascals, t, out var state) != StateStatus.Ok)
                    continue;
                csv.WriteLine($"{t},{kilopascals},{state.Density * Normal.Sample(random, 1, 2e-4):G7}");
                written++;
            }
        }

        string[] tables = File.ReadAllText(Path.Combine(Folder, Recipe.FileName)).ReplaceLineEndings("\n").Split("\n\n");
        string recipe = string.Join("\n\n", tables.Where(table => !table.StartsWith("[validation]", StringComparison.Ordinal)))
            .Replace("../../datasets", Path.GetFullPath("datasets").Replace('\\', '/'), StringComparison.Ordinal);
        File.WriteAllText(Path.Combine(scratch, Recipe.FileName), $"{recipe}\n[[data]]\nfile = \"many.csv\"\n");
        return scratch;
    }

    private sealed record Cost(double Seconds, double? Megabytes);
}
