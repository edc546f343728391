using System.Runtime.CompilerServices;
using Orthobar.Transport;

namespace Orthobar.Native;

/// <summary>A caller's arrays for the results of one call.</summary>
internal readonly unsafe ref struct CallersArrays
{
    /// <summary>A span cannot hold as many states as a caller may have, so they go this many at a time.</summary>
    private const int MostStates = 1 << 20;

    /// <summary>Where states must be looked at, they go in whole blocks that fit on the stack.</summary>
    private const int MostLoggedStates = 2 * Block.Capacity;

    private readonly Fluid fluid;
    private readonly ReadOnlySpan<int> properties;
    private readonly long count;
    private readonly double* results;
    private readonly Phase* phases;
    private readonly StateStatus* statuses;

    public CallersArrays(Fluid fluid, ReadOnlySpan<int> properties, long count, double* results, Phase* phases, StateStatus* statuses)
    {
        bool mayWarn = fluid.Doubts.Count > 0;
        for (int k = 0; k < properties.Length; k++)
        {
            if (properties.IndexOf(properties[k]) < k)
                throw new ArgumentException($"property {properties[k]} is asked for twice");
            foreach (var needed in Codes.Of<PropertyCode>(properties[k], "property").Needs())
            {
                if (!fluid.Has(needed))
                    throw new ArgumentException($"this model of {fluid.Name} has no equation for the {TransportSet.Words(needed)}");
                mayWarn |= fluid.Transport[needed] is ImportedEquation;
            }
        }

        (this.fluid, this.count) = (fluid, count);
        this.properties = properties;
        this.results = results;
        this.phases = phases;
        this.statuses = statuses;
        Log = mayWarn ? new(fluid) : null;
    }

    /// <summary>Null unless the model has doubts, or a published transport equation is asked for.</summary>
    public WarningLog? Log { get; }

    /// <summary>Returns the number of states refused.</summary>
    public long Fill(InputPair pair, Basis basis, double* first, double* second)
    {
        long refused = 0;
        int most = Log is null ? MostStates : MostLoggedStates;
        for (long start = 0; start < count; start += most)
        {
            int length = (int)Math.Min(most, count - start);
            ReadOnlySpan<double> x = new(first + start, length), y = new(second + start, length);
            refused += Log is null ? fluid.At(pair, x, y, Columns(start, length), basis) : FillAndLog(pair, basis, x, y, start);
        }

        return refused;
    }

    /// <summary>The log needs each state, so what the caller has not asked for of it goes to the stack.</summary>
    [SkipLocalsInit]
    private int FillAndLog(InputPair pair, Basis basis, ReadOnlySpan<double> first, ReadOnlySpan<double> second, long start)
    {
        int length = first.Length;
        var asked = Columns(start, length);
        var columns = asked with
        {
            Temperature = asked.Temperature.IsEmpty ? stackalloc double[length] : asked.Temperature,
            Pressure = asked.Pressure.IsEmpty ? stackalloc double[length] : asked.Pressure,
            Density = asked.Density.IsEmpty ? stackalloc double[length] : asked.Density,
            Quality = asked.Quality.IsEmpty ? stackalloc double[length] : asked.Quality,
            Phase = asked.Phase.IsEmpty ? stackalloc Phase[length] : asked.Phase,
        };
        int refused = fluid.At(pair, first, second, columns, basis);

        double perMole = basis == Basis.Mass ? 1 / fluid.MolarMass : 1;
        for (int i = 0; i < length; i++)
            Log!.NoteState(columns.Temperature[i], columns.Pressure[i], perMole * columns.Density[i]);
        foreach (int code in properties)
            NoteMissing((PropertyCode)code, Column((PropertyCode)code, start, length), columns, perMole);
        return refused;
    }

    private void NoteMissing(PropertyCode property, ReadOnlySpan<double> values, scoped in StateColumns columns, double perMole)
    {
        foreach (var needed in property.Needs())
        {
            for (int i = 0; i < values.Length; i++)
            {
                if (!double.IsNaN(values[i]))
                    continue;
                Log!.NoteMissing(needed, State.None with
                {
                    Temperature = columns.Temperature[i],
                    Density = perMole * columns.Density[i],
                    Quality = columns.Quality[i],
                    Phase = columns.Phase[i],
                });
            }
        }
    }

    private StateColumns Columns(long start, int length) => new()
    {
        Temperature = Column(PropertyCode.T, start, length),
        Pressure = Column(PropertyCode.P, start, length),
        Density = Column(PropertyCode.Rho, start, length),
        InternalEnergy = Column(PropertyCode.U, start, length),
        Enthalpy = Column(PropertyCode.H, start, length),
        Entropy = Column(PropertyCode.S, start, length),
        Cv = Column(PropertyCode.Cv, start, length),
        Cp = Column(PropertyCode.Cp, start, length),
        SoundSpeed = Column(PropertyCode.W, start, length),
        Quality = Column(PropertyCode.Q, start, length),
        DrhoDpAtEnthalpy = Column(PropertyCode.DrhoDpH, start, length),
        DrhoDhAtPressure = Column(PropertyCode.DrhoDhP, start, length),
        EquilibriumSoundSpeed = Column(PropertyCode.WEquilibrium, start, length),
        Viscosity = Column(PropertyCode.Viscosity, start, length),
        ThermalConductivity = Column(PropertyCode.Conductivity, start, length),
        KinematicViscosity = Column(PropertyCode.KinematicViscosity, start, length),
        PrandtlNumber = Column(PropertyCode.Prandtl, start, length),
        SurfaceTension = Column(PropertyCode.SurfaceTension, start, length),
        Phase = phases is null ? [] : new(phases + start, length),
        Status = statuses is null ? [] : new(statuses + start, length),
    };

    private Span<double> Column(PropertyCode property, long start, int length) =>
        properties.IndexOf((int)property) is >= 0 and var k ? new(results + k * count + start, length) : [];
}
