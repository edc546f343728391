using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

public class BatchTests
{
    /// <summary>Lanes add the terms in another order than a single call, and the MBWR's terms cancel to a part in 1e4.</summary>
    private const double Rounding = 1e-10;

    public static TheoryData<InputPair> Pairs => [.. Enum.GetValues<InputPair>()];

    [Theory]
    [MemberData(nameof(Pairs))]
    public void A_batch_agrees_with_single_calls_and_a_bad_state_spoils_no_other(InputPair pair)
    {
        var (first, second) = Inputs(pair, 301);
        (first[0], second[9], first[130], second[300]) = (double.NaN, double.NegativeInfinity, -1e300, 1e300);
        double[][] c = [.. Enumerable.Range(0, 10).Select(_ => new double[first.Length])];
        var (phases, statuses) = (new Phase[first.Length], new StateStatus[first.Length]);

        int refused = Hydrogen.At(pair, first, second, new()
        {
            Temperature = c[0],
            Pressure = c[1],
            Density = c[2],
            InternalEnergy = c[3],
            Enthalpy = c[4],
            Entropy = c[5],
            Cv = c[6],
            Cp = c[7],
            SoundSpeed = c[8],
            Quality = c[9],
            Phase = phases,
            Status = statuses,
        });

        Assert.Equal(4, refused);
        for (int i = 0; i < first.Length; i++)
        {
            Assert.Equal((Hydrogen.TryAt(pair, first[i], second[i], out var s), s.Phase), (statuses[i], phases[i]));
            double[] expected = [s.Temperature, s.Pressure, s.Density, s.InternalEnergy, s.Enthalpy, s.Entropy, s.Cv, s.Cp, s.SoundSpeed, s.Quality];

            // p, u, h and q are differences that may come near zero, so each is measured against the size of its parts.
            double rt = Hydrogen.GasConstant * s.Temperature;
            double[] scales = [0, s.Density * rt, 0, rt, rt, 0, 0, 0, 0, 1];
            for (int k = 0; k < expected.Length; k++)
            {
                if (!expected[k].Equals(c[k][i]))
                    AssertClose(expected[k], c[k][i], Rounding, scales[k]);
            }
        }
    }

    [Fact]
    public void Saturations_agree_with_single_calls_from_below_the_triple_point_to_above_the_critical_one()
    {
        double critical = Hydrogen.CriticalPoint.Temperature;
        double[] t = [double.NaN, -1, 13, 34, critical, .. Enumerable.Range(0, 500).Select(i => critical - 19 * Math.Pow(0.96, i))];
        double[] p = new double[t.Length], liquid = new double[t.Length], vapor = new double[t.Length];
        var statuses = new StateStatus[t.Length];

        Assert.Equal(4, Hydrogen.Saturations(t, p, liquid, vapor, statuses));
        for (int i = 0; i < t.Length; i++)
        {
            Assert.Equal(Hydrogen.TrySaturationAt(t[i], out var expected), statuses[i]);
            Assert.Equal(i < 4, double.IsNaN(p[i]) && double.IsNaN(liquid[i]) && double.IsNaN(vapor[i]));
            if (i < 4)
                continue;
            AssertClose(expected.Pressure, p[i], Rounding);
            AssertClose(expected.LiquidDensity, liquid[i], Rounding);
            AssertClose(expected.VaporDensity, vapor[i], Rounding);
        }
    }

    [Fact]
    public void Threads_that_race_to_build_the_tables_get_the_same_bits_as_one_thread()
    {
        var (p, h) = Inputs(InputPair.PressureEnthalpy, 9001);
        p[5000] = -1;
        double[] alone = new double[p.Length], together = new double[p.Length];
        var statuses = new StateStatus[p.Length];

        Hydrogen.At(InputPair.PressureEnthalpy, p, h, new() { Density = alone });
        int refused = Fluid.Load(Mbwr).At(InputPair.PressureEnthalpy, p, h, new() { Density = together, Status = statuses }, threads: 4);

        Assert.Equal(alone, together);
        Assert.Equal((1, StateStatus.NotPositive), (refused, statuses[5000]));
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void No_call_allocates_once_its_table_exists(InputPair pair)
    {
        var (first, second) = Inputs(pair, 200);
        double[] results = new double[first.Length], temperatures = [20, 32.93, 40];
        first[7] = double.NaN;
        Run();

        long before = GC.GetAllocatedBytesForCurrentThread();
        Run();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Run()
        {
            Hydrogen.At(pair, first, second, new() { Cp = results });
            Hydrogen.Saturations(temperatures, results.AsSpan(0, 3), results.AsSpan(3, 3), results.AsSpan(6, 3));
            for (int i = 0; i < first.Length; i++)
                Hydrogen.TryAt(pair, first[i], second[i], out _);
        }
    }

    [Fact]
    public void Nor_does_a_call_allocate_for_any_family_of_terms()
    {
        var fluid = Named(MadeUp);
        double[] pressures = [1e5, 6e6, 2e7], temperatures = [250, 301, 320], cp = new double[3];
        int Run() => fluid.At(InputPair.PressureTemperature, pressures, temperatures, new() { Cp = cp })
            + (int)fluid.TryAt(InputPair.TemperatureQuality, 299.99, 0.5, out _);
        Run();

        long before = GC.GetAllocatedBytesForCurrentThread();
        int refused = Run();

        Assert.Equal((0, 0), (GC.GetAllocatedBytesForCurrentThread() - before, refused));
    }

    [Fact]
    public void A_result_may_overwrite_an_input_and_lengths_must_match()
    {
        double[] values = [101_325, 70 * 101_325];

        Assert.Equal(0, Hydrogen.Densities(values, [20, 25], values));
        Assert.Equal(0, Hydrogen.Densities([], [], []));

        // Roder and McCarty's Appendix B.
        Assert.Equal(35_279.160, values[0], 1e-3);
        Assert.Equal(36_713.628, values[1], 1e-3);
        Assert.Throws<ArgumentException>(() => Hydrogen.Densities(values, [20], values));
        Assert.Throws<ArgumentException>(() => Hydrogen.At(InputPair.PressureTemperature, values, values, new() { Cp = new double[3] }));
    }

    /// <summary>States of every phase, clear of the critical point.</summary>
    private static (double[] First, double[] Second) Inputs(InputPair pair, int count)
    {
        var random = new Random(7);
        var inputs = Enumerable.Range(0, count).Select(i => pair.Of(
            pair.HoldsQuality() || (i % 5 == 0 && pair != InputPair.PressureTemperature)
                ? Hydrogen.AtTemperatureQuality(15 + 17 * random.NextDouble(), random.NextDouble())
                : Hydrogen.AtPressureTemperature(1e4 * Math.Pow(1000, random.NextDouble()), 18 * Math.Pow(20, random.NextDouble())))).ToArray();
        return ([.. inputs.Select(input => input.First)], [.. inputs.Select(input => input.Second)]);
    }
}
