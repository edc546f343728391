using Orthobar.Fitting.Transport;
using Orthobar.Transport;

namespace Orthobar.Benchmarks.Evaluator;

/// <summary>
/// Times (p, T) to density, viscosity and conductivity against CoolProp: with CoolProp's own correlations, whose
/// answers are checked, and with the form that Orthobar fits. Of parahydrogen's, CoolProp's file has only a part.
/// </summary>
internal sealed class TransportRatios
{
    /// <summary>CoolProp's densities stop at 1e-8 of the pressure, which the critical enhancement magnifies.</summary>
    private const double Agreement = 1e-4;

    private static readonly Ground Ground = Ground.Propane;

    private readonly double[][] ours = Columns(), theirs = Columns();
    private readonly Workload load;

    private TransportRatios(Fluid fluid) => load = new(Work.Named("pT"), Ground, fluid);

    /// <summary>Returns whether the two sides agree. Without CoolProp there is nothing to time against.</summary>
    public static bool Run() =>
        Contest.On(Ground) is not (_, var fluid, { } peer) || new TransportRatios(fluid).Against(peer, fluid);

    private static double[][] Columns() =>
        [new double[Ground.Count], new double[Ground.Count], new double[Ground.Count]];

    /// <summary>The time does not depend on the coefficients, so those of the estimates serve.</summary>
    private static Fluid WithFittedForm(Fluid fluid)
    {
        var ground = new TransportBase(fluid.Definition, fluid.Definition.Substance, Ground.Substance);
        return fluid.WithTransport(Enum.GetValues<TransportProperty>().Aggregate(TransportSet.None, (set, property) =>
            set.With(TransportPrior.Shipped.For(property, ground).Start)));
    }

    private bool Against(CoolProp peer, Fluid fluid)
    {
        var call = new CoolProp.Call("PT_INPUTS", load.First, load.Second, ["Dmolar", "V", "L"]);
        double[] times = Timing.InTurns(load.Count, some => peer.Answer(call, theirs, some), Batch(WithFittedForm(fluid)), Batch(fluid));
        var (time, fitted, imported) = (times[0], times[1], times[2]);
        Batch(fluid)(..);

        // A state that CoolProp refuses keeps its zeros.
        var answered =
            theirs.Zip(ours).SelectMany(pair => pair.First.Zip(pair.Second)).Where(pair => pair.First > 0).ToList();
        double difference =
            answered.Max(pair => Math.Abs(pair.Second / pair.First - 1) is >= 0 and var size ? size : 1);
        int refused = load.Count - answered.Count / theirs.Length;
        Console.WriteLine($"pT-transport batch {time / fitted:F1}");
        Console.WriteLine($"pT-transport-imported batch {time / imported:F1}");
        Console.Error.WriteLine(
            $"  ns a state of {fluid.Name}: peer {time:F0}, fitted form {fitted:F0}, CoolProp's forms {imported:F0}; "
            + $"answers differ by at most {difference:G2}; the peer refused {refused}");
        return difference <= Agreement && refused <= load.Count / 1000;
    }

    private Action<Range> Batch(Fluid fluid) => some => fluid.At(
        InputPair.PressureTemperature,
        load.First.AsSpan(some),
        load.Second.AsSpan(some),
        new StateColumns
        {
            Density = ours[0].AsSpan(some),
            Viscosity = ours[1].AsSpan(some),
            ThermalConductivity = ours[2].AsSpan(some),
        });
}
