using System.Numerics;
using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using Orthobar.Transport;
using Response = Orthobar.UncertainState.Response;

namespace Orthobar.Uncertainty;

/// <summary>The viscosity and the thermal conductivity of one phase, by the file's equations, after each source of error has moved.</summary>
internal sealed class FlowResponse
{
    private readonly TransportSet transport;

    /// <param name="model">Its transport equations' own columns come first in the results, and the sources follow.</param>
    /// <param name="state">A state of one phase.</param>
    /// <param name="energy">Its Helmholtz energy, where the model has a gradient of that.</param>
    /// <param name="sources">The state after each column of the equation of state has moved, and after each input has.</param>
    public FlowResponse(UncertainFluid model, in State state, LinearEnergy? energy, ReadOnlySpan<Response> sources)
    {
        transport = model.Fluid.Transport;
        var point = model.Fluid.TransportStateAt(state.Temperature, state.Density, transport.Conductivity?.Enhancement?.ReferenceTemperature);
        Viscosity = transport.ViscosityAt(point);
        Conductivity = transport.ConductivityAt(point, Viscosity);

        int own = model.OfTransport.Length, linear = energy is null ? 0 : model.Variations.Length;
        (Viscosities, Conductivities) = (new double[own + sources.Length + Lane.Widest], new double[own + sources.Length + Lane.Widest]);
        Viscosities.AsSpan(0, own).Fill(Viscosity);
        Conductivities.AsSpan(0, own).Fill(Conductivity);
        if (energy is not null)
            FollowStates(model.Gradient!, energy, state, sources[..linear], own);
        FollowCoefficients(point, own, linear);

        for (int k = linear; k < sources.Length; k++)
        {
            var (each, moved) = (sources[k].Fluid, sources[k].State);
            (Viscosities[own + k], Conductivities[own + k]) = (each.Viscosity(moved) ?? double.NaN, each.ThermalConductivity(moved) ?? double.NaN);
        }
    }

    /// <summary>Before any source has moved.</summary>
    public double Viscosity { get; }

    public double Conductivity { get; }

    public double[] Viscosities { get; }

    public double[] Conductivities { get; }

    /// <summary>The transport equations as they are, at the state of each variation of the equation of state.</summary>
    [MethodImpl(Lane.Hot)]
    private void FollowStates(EnergyGradient gradient, LinearEnergy energy, in State state, ReadOnlySpan<Response> sources, int start)
    {
        int length = (sources.Length + Lane.Widest - 1) & -Lane.Widest;
        int size = (2 + TransportBlock.Columns) * length;
        Span<double> storage = length <= Block.Capacity ? stackalloc double[size] : new double[size];
        Span<double> temperatures = Lane.Take(ref storage, length), densities = Lane.Take(ref storage, length);
        var block = new TransportBlock(sources.Length, temperatures, densities, state.MolarMass, storage);
        for (int k = 0; k < length; k++)
        {
            int column = Math.Min(k, sources.Length - 1);
            ref readonly var moved = ref sources[column].State;
            (temperatures[k], densities[k]) = (moved.Temperature, moved.Density);
            var local = energy.Moved(
                column, sources[column].Deviations, moved.Temperature / state.Temperature - 1, moved.Density / state.Density - 1);
            block.Set(k, local.TransportStateAt(moved, gradient.HotRT));
        }

        transport.At(block, Viscosities.AsSpan(start, length), Conductivities.AsSpan(start, length));
    }

    /// <summary>Adds what the transport equations' coefficients do: along their own columns, and as they follow the linear states.</summary>
    [MethodImpl(Lane.Hot)]
    private void FollowCoefficients(in TransportState point, int own, int linear)
    {
        double enhancement = transport.Conductivity?.Enhancement?.At(point, Viscosity) ?? 0;
        Span<double> slopes = stackalloc double[ScaledEquation.MostCoefficients];
        double[] changes = new double[own + linear];
        int start = 0;
        foreach (var equation in (ReadOnlySpan<TransportEquation?>)[transport.Viscosity, transport.Conductivity])
        {
            if (equation is not ScaledEquation scaled)
                continue;
            Array.Clear(changes);
            scaled.Slopes(point, enhancement, slopes);
            Accumulate(slopes, scaled.Factor, changes.AsSpan(start));
            if (linear > 0)
                Accumulate(slopes, scaled.WithEquation, changes.AsSpan(own));
            start += scaled.Factor.Count;

            // The critical enhancement is inversely proportional to the viscosity.
            bool isViscosity = scaled.Property == TransportProperty.Viscosity;
            if (isViscosity)
                AddMultiple(UncertainFluid.Step, changes, Viscosities);
            AddMultiple(UncertainFluid.Step * (isViscosity ? -enhancement / Viscosity : 1), changes, Conductivities);
        }
    }

    [MethodImpl(Lane.Hot)]
    private static void Accumulate(ReadOnlySpan<double> slopes, IReadOnlyList<double[]> rows, Span<double> changes)
    {
        for (int j = 0, count = rows.Count; j < count; j++)
        {
            // Most splines are zero at any one state.
            if (slopes[j] != 0)
                AddMultiple(slopes[j], rows[j], changes);
        }
    }

    [MethodImpl(Lane.Hot)]
    private static void AddMultiple(double factor, ReadOnlySpan<double> row, Span<double> sums)
    {
        int k = 0;
        for (; k <= row.Length - Vector<double>.Count; k += Vector<double>.Count)
            (new Vector<double>(sums[k..]) + factor * new Vector<double>(row[k..])).CopyTo(sums[k..]);
        for (; k < row.Length; k++)
            sums[k] += factor * row[k];
    }
}
