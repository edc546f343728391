using BenchmarkDotNet.Attributes;
using Orthobar.Testing;

namespace Orthobar.Benchmarks.Evaluator;

/// <summary>The work of <see cref="Ratios"/> under BenchmarkDotNet. Times are for one state.</summary>
[MemoryDiagnoser]
public class EvaluatorBenchmarks
{
    private readonly Fluid fluid = Workload.Parahydrogen();
    private readonly CoolProp? coolProp = CoolProp.FromEnvironment();
    private Workload load = null!;

    [ParamsAllValues]
    public Work Work { get; set; }

    [GlobalSetup]
    public void Setup() => load = new(Work, fluid);

    /// <summary>CoolProp where COOLPROP_LIB is set, and otherwise term-by-term evaluation.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Workload.Count)]
    public void Peer()
    {
        if (coolProp is null)
            load.Singly(new TermByTermFluid(fluid));
        else
            coolProp.Answer(load);
    }

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public int Batch() => load.Batch(fluid);

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public void SingleCalls() => load.Singly(fluid);
}
