namespace Orthobar.Benchmarks.Evaluator;

/// <summary>One kind of work on the states of one ground, with room for the answers.</summary>
internal sealed class Workload
{
    public Workload(Work work, Ground ground, Fluid fluid)
    {
        (Work, Count, First, Second) = (work, ground.Count, new double[ground.Count], new double[ground.Count]);
        int columns = work.Asked switch
        {
            Asked.Properties => 6,
            Asked.Density => 1,
            Asked.TemperatureAndDensity => 2,
            Asked.Saturation => 3,
            _ => 4,
        };
        Answers = [.. Enumerable.Range(0, columns).Select(_ => new double[Count])];

        var random = new Random(1975);
        for (int i = 0; i < Count; i++)
        {
            var state = work.Asked == Asked.Saturation ? ground.Boiling(fluid, random)
                : random.NextDouble() < work.WetShare ? ground.Wet(fluid, random)
                : ground.SinglePhase(fluid, random);
            (First[i], Second[i]) = work.Pair.Of(state);
        }
    }

    public Work Work { get; }

    public int Count { get; }

    public double[] First { get; }

    public double[] Second { get; }

    /// <summary>A column for each answer, in the order in which <see cref="Asked"/> names them.</summary>
    public double[][] Answers { get; }

    /// <summary>The column of a flash's temperatures. Its pressures have the other of the first two.</summary>
    public int TemperatureColumn => Work.Pair == InputPair.TemperatureDensity ? 1 : 0;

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
    public int Batch(Fluid fluid, Range some, int threads = 1)
    {
        if (Work.Asked == Asked.Saturation)
            return fluid.Saturations(First.AsSpan(some), Column(0), Column(1), Column(2));

        StateColumns results = Work.Asked switch
        {
            Asked.Properties => new()
            {
                Pressure = Column(0),
                Enthalpy = Column(1),
                Entropy = Column(2),
                Cv = Column(3),
                Cp = Column(4),
                SoundSpeed = Column(5),
            },
            Asked.Density => new() { Density = Column(0) },
            Asked.TemperatureAndDensity => new() { Temperature = Column(0), Density = Column(1) },
            _ => new()
            {
                Temperature = Column(TemperatureColumn),
                Pressure = Column(1 - TemperatureColumn),
                Density = Column(2),
                Quality = Column(3),
            },
        };
        return fluid.At(Work.Pair, First.AsSpan(some), Second.AsSpan(some), results, threads: threads);

        Span<double> Column(int index) => Answers[index].AsSpan(some);
    }

    /// <summary>Answers some of the states with one call each.</summary>
    public void Singly(Fluid fluid, Range some)
    {
        var (a, asked, pair, t) = (Answers, Work.Asked, Work.Pair, TemperatureColumn);
        var (start, length) = some.GetOffsetAndLength(Count);
        for (int i = start; i < start + length; i++)
        {
            if (asked == Asked.Saturation)
            {
                (_, a[0][i], a[1][i], a[2][i]) = fluid.SaturationAt(First[i]);
                continue;
            }

            var s = fluid.At(pair, First[i], Second[i]);
            if (asked == Asked.Properties)
                (a[0][i], a[1][i], a[2][i], a[3][i], a[4][i], a[5][i]) =
                    (s.Pressure, s.Enthalpy, s.Entropy, s.Cv, s.Cp, s.SoundSpeed);
            else if (asked == Asked.Density)
                a[0][i] = s.Density;
            else if (asked == Asked.TemperatureAndDensity)
                (a[0][i], a[1][i]) = (s.Temperature, s.Density);
            else
                (a[t][i], a[1 - t][i], a[2][i], a[3][i]) = (s.Temperature, s.Pressure, s.Density, s.Quality);
        }
    }
}
