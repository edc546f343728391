using Orthobar.Testing;

namespace Orthobar.Benchmarks.Evaluator;

/// <summary>A kind of work that is timed.</summary>
public enum Work
{
    /// <summary>(ρ, T) to p, h, s, cv, cp and w.</summary>
    RhoT,

    /// <summary>(p, T) to ρ.</summary>
    PT,

    /// <summary>(p, h) to T and ρ.</summary>
    PH,

    /// <summary>(p, s) to T and ρ.</summary>
    PS,

    /// <summary>T to the vapor pressure and both densities.</summary>
    Sat,
}

/// <summary>One kind of work on 100,000 states of parahydrogen, with room for the answers.</summary>
internal sealed class Workload
{
    public const int Count = 100_000;

    /// <summary>T is uniform in 14-300 K and p log-uniform in 0.1-80 MPa, outside the solid; saturation is uniform from 14 K to Tc.</summary>
    public Workload(Work work, Fluid fluid)
    {
        Work = work;
        Pair = work switch
        {
            Work.RhoT => InputPair.TemperatureDensity,
            Work.PT => InputPair.PressureTemperature,
            Work.PH => InputPair.PressureEnthalpy,
            Work.PS => InputPair.PressureEntropy,
            _ => InputPair.TemperatureQuality,
        };
        Answers = [.. Enumerable.Range(0, work switch { Work.RhoT => 6, Work.PT => 1, Work.Sat => 3, _ => 2 }).Select(_ => new double[Count])];

        var random = new Random(1975);
        for (int i = 0; i < Count;)
        {
            double fraction = random.NextDouble(), pressure = 1e5 * Math.Pow(800, random.NextDouble());
            if (work == Work.Sat)
                First[i++] = 14 + (fluid.CriticalPoint!.Temperature - 14) * fraction;
            else if (fluid.TryAt(InputPair.PressureTemperature, pressure, 14 + 286 * fraction, out var state) == StateStatus.Ok)
                (First[i], Second[i++]) = Sweep.Inputs(Pair, state);
        }
    }

    public Work Work { get; }

    public InputPair Pair { get; }

    public string Name => Work switch { Work.RhoT => "rhoT", Work.PT => "pT", _ => Work.ToString().ToLowerInvariant() };

    public double[] First { get; } = new double[Count];

    public double[] Second { get; } = new double[Count];

    /// <summary>A column for each answer, in the order in which <see cref="Evaluator.Work"/> names them.</summary>
    public double[][] Answers { get; }

    /// <summary>Leachman's equation from CoolProp's own file beside the checkout, or the built-in equation where that is absent.</summary>
    public static Fluid Parahydrogen()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            string path = Path.Combine(folder.FullName, "shared", "data", "interchange", "ParaHydrogen.json");
            if (File.Exists(path))
                return Fluid.Load(path);
        }

        return Fluid.Load("parahydrogen-1975");
    }

    /// <summary>Answers some of the states through the span API, and counts those refused.</summary>
    public int Batch(Fluid fluid, int start = 0, int end = Count, int threads = 1)
    {
        if (Work == Work.Sat)
            return fluid.Saturations(First.AsSpan(start..end), Column(0), Column(1), Column(2));

        StateColumns results = Work switch
        {
            Work.RhoT =>
                new() { Pressure = Column(0), Enthalpy = Column(1), Entropy = Column(2), Cv = Column(3), Cp = Column(4), SoundSpeed = Column(5) },
            Work.PT => new() { Density = Column(0) },
            _ => new() { Temperature = Column(0), Density = Column(1) },
        };
        return fluid.At(Pair, First.AsSpan(start..end), Second.AsSpan(start..end), results, threads: threads);

        Span<double> Column(int index) => Answers[index].AsSpan(start..end);
    }

    /// <summary>Answers some of the states with one call each.</summary>
    public void Singly(Fluid fluid, int start = 0, int end = Count)
    {
        var a = Answers;
        for (int i = start; i < end; i++)
        {
            if (Work == Work.Sat)
            {
                (_, a[0][i], a[1][i], a[2][i]) = fluid.SaturationAt(First[i]);
                continue;
            }

            var state = fluid.At(Pair, First[i], Second[i]);
            if (Work == Work.RhoT)
                (a[0][i], a[1][i], a[2][i], a[3][i], a[4][i], a[5][i]) =
                    (state.Pressure, state.Enthalpy, state.Entropy, state.Cv, state.Cp, state.SoundSpeed);
            else if (Work == Work.PT)
                a[0][i] = state.Density;
            else
                (a[0][i], a[1][i]) = (state.Temperature, state.Density);
        }
    }
}
