using System.Diagnostics;
using System.Runtime.Intrinsics;

namespace Orthobar.Benchmarks.Evaluator;

/// <summary>
/// Times the evaluator against CoolProp, or without it against term-by-term evaluation, and checks that both give the same
/// answers. Ratios go to standard output, one a line, and the times behind them to standard error.
/// </summary>
internal static class Ratios
{
    /// <summary>CoolProp's iterations stop at about 1e-8 of the pressure or enthalpy, which near the critical point is 1e-6 of the density.</summary>
    private const double Agreement = 1e-6;

    public static int Run()
    {
        ReportLoading();
        int bits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        var wide = Contest.On(Ground.WideParahydrogen)!;
        string peer = wide.CoolProp is null ? "term-by-term evaluation" : "CoolProp HEOS";
        Console.Error.WriteLine($"On Vector{bits}, against {peer}");

        bool agree = true;
        foreach (var work in Work.All)
            agree &= Report(work);
        agree &= TransportRatios.Run();
        CompareMbwr(wide.CoolProp);
        ReportThreads(wide.Fluid);
        return agree ? 0 : 1;
    }

    /// <summary>Only the named kinds of work, among which may be <c>transport</c>.</summary>
    public static int Run(string[] names)
    {
        bool agree = true;
        foreach (string name in names)
            agree &= name == "transport" ? TransportRatios.Run() : Report(Work.Named(name));
        return agree ? 0 : 1;
    }

    /// <summary>Prints the lowest ratios of a work's grounds, and returns whether the two sides agree on all.</summary>
    public static bool Report(Work work)
    {
        var results = work.Grounds.Select(Contest.On).OfType<Contest>().Select(one => Compare(work, one)).ToList();
        if (results.Count > 0)
        {
            Console.WriteLine($"{work.Name} batch {results.Min(result => result.Batch):F1}");
            Console.WriteLine($"{work.Name} single {results.Min(result => result.Single):F1}");
        }

        return results.TrueForAll(result => result.Agree);
    }

    private static (double Batch, double Single, bool Agree) Compare(Work work, Contest contest)
    {
        var (fluid, load) = (contest.Fluid, new Workload(work, contest.Ground, contest.Fluid));
        double[][] expected = [.. load.Answers.Select(column => new double[column.Length])];
        double[] times = Timing.InTurns(load.Count, AskPeer, some => load.Batch(fluid, some), some => load.Singly(fluid, some));
        var (theirs, batch, single) = (times[0], times[1], times[2]);
        double difference = Math.Max(DifferenceOf(() => load.Batch(fluid, ..)), DifferenceOf(() => load.Singly(fluid, ..)));

        long before = GC.GetAllocatedBytesForCurrentThread();
        load.Batch(fluid, ..);
        load.Singly(fluid, ..);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        int unanswered = expected[0].Count(value => !double.IsFinite(value));
        Console.Error.WriteLine(
            $"  {work.Name} of {fluid.Name}, ns a state: peer {theirs:F0}, batch {batch:F1}, single {single:F0}; "
            + $"{allocated} bytes allocated; answers differ by at most {difference:G2}; the peer refused {unanswered}");

        bool agree = difference <= Agreement && unanswered <= load.Count / 1000;
        if (!agree)
            Console.Error.WriteLine($"{work.Name}: the two sides do not give the same answers");
        return (theirs / batch, theirs / single, agree);

        // Keeping the peer's answers adds under a nanosecond a state to its time.
        void AskPeer(Range some)
        {
            foreach (double[] column in load.Answers)
                column.AsSpan(some).Fill(double.NaN);
            contest.AskPeer(load, some);
            for (int k = 0; k < expected.Length; k++)
                load.Answers[k].AsSpan(some).CopyTo(expected[k].AsSpan(some));
        }

        double DifferenceOf(Action ours)
        {
            Array.ForEach(load.Answers, column => Array.Fill(column, double.NaN));
            ours();
            return Difference(expected, load.Answers);
        }
    }

    /// <summary>The largest relative difference where the peer has answered. h and s cross zero, so nothing is measured against less than 1.</summary>
    private static double Difference(double[][] expected, double[][] actual) => expected
        .SelectMany((column, k) => column.Zip(actual[k]))
        .Where(pair => double.IsFinite(pair.First))
        .Aggregate(0.0, (worst, pair) => Math.Max(worst, Math.Abs(pair.Second - pair.First) / Math.Max(Math.Abs(pair.First), 1)));

    /// <summary>The 1975 MBWR's batch (p, T) against CoolProp's table look-up.</summary>
    private static void CompareMbwr(CoolProp? coolProp)
    {
        var mbwr = Fluid.Load("parahydrogen-1975");
        var load = new Workload(Work.Named("pT"), Ground.WideParahydrogen, mbwr);
        if (coolProp is null)
            return;

        var folder = Directory.CreateTempSubdirectory("orthobar-");
        try
        {
            var bicubic = coolProp.Bicubic(folder.FullName);
            double[] times = Timing.InTurns(load.Count, some => bicubic.Answer(load, some), some => load.Batch(mbwr, some));
            Console.WriteLine($"mbwr-bicubic batch {times[0] / times[1]:F1}");
            Console.Error.WriteLine($"  ns a state: CoolProp BICUBIC {times[0]:F0}, the MBWR in batch {times[1]:F1}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void ReportThreads(Fluid fluid)
    {
        var load = new Workload(Work.Named("ph"), Ground.WideParahydrogen, fluid);
        double one = Timing.Best(load.Count, () => load.Batch(fluid, ..));
        for (int half = 1; half < Environment.ProcessorCount; half *= 2)
        {
            int threads = Math.Min(2 * half, Environment.ProcessorCount);
            double many = Timing.Best(load.Count, () => load.Batch(fluid, .., threads));
            Console.Error.WriteLine($"(p,h) in batch on {threads} threads: {one / many:F2} times as fast as on one");
        }
    }

    /// <summary>Runs first, so that the first round includes compiling the library's code.</summary>
    private static void ReportLoading()
    {
        foreach (string round in new[] { "the first model", "a later model" })
        {
            var clock = Stopwatch.StartNew();
            var fluid = Fluid.Load("parahydrogen-1975");
            double loaded = clock.Elapsed.TotalMilliseconds;
            fluid.AtPressureTemperature(101_325, 20);
            Console.Error.WriteLine($"{round} loads in {loaded:F1} ms, and gives its first state {clock.Elapsed.TotalMilliseconds - loaded:F1} ms later");
        }
    }
}
