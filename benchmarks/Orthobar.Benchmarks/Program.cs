using System.Globalization;
using BenchmarkDotNet.Running;
using Orthobar;
using Orthobar.Benchmarks.Corpus;
using Orthobar.Benchmarks.Evaluator;
using Orthobar.Benchmarks.Fits;
using Orthobar.Testing;

try
{
    return args switch
    {
        ["--ratios"] => Ratios.Run(),
        ["--ratios", .. var chosen] => Ratios.Run(chosen),
        ["--uncertainty"] => UncertaintyCost.Run(),
        ["--corpus", .. var chosen] => CorpusRun.Run(chosen),
        ["--update", .. var chosen] => UpdateRun.Run(chosen),
        ["--slips", .. var chosen] => SlipRun.Run(chosen),
        ["--salts", .. var chosen] => SaltRun.Run(chosen),
        ["--archive"] => ArchiveTimes.Run(),
        ["--fits"] => FitTimes.Run(),
        ["--batch", var pair, var column, var path] => BatchTime.Run(pair, column, path),
        ["--sweep", var model] => RunSweep(model, 1_000_000),
        ["--sweep", var model, var count] when int.TryParse(count, CultureInfo.InvariantCulture, out int states) => RunSweep(model, states),
        ["--fits" or "--archive" or "--sweep", ..] => throw new InputException(
            "arguments",
            "expected --ratios [WORK...], --uncertainty, --fits, --archive, --corpus [papers|datasheets] [FLUID...], "
                + "--update [withheld|offset|halves|time] [FLUID...], --slips [FLUID...], --salts [INCHIKEY...], or --sweep MODEL [STATES]"),
        _ => BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args).Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0,
    };
}
catch (InputException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

static int RunSweep(string model, int states)
{
    var sweep = Sweep.Run(Fluid.Load(model), states);
    Console.WriteLine($"{model}: {sweep}");
    return sweep.FailureCount == 0 ? 0 : 1;
}
