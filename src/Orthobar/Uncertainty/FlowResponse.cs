using Orthobar.Lanes;
using Orthobar.Transport;
using Response = Orthobar.UncertainState.Response;

namespace Orthobar.Uncertainty;

/// <summary>The viscosity and the thermal conductivity of one phase, by the file's equations, after each source of error has moved.</summary>
internal sealed class FlowResponse
{
    private readonly TransportSet transport;

    /// <param name="model">The sources come in its order: the equation's columns, the transport equations' own, and the inputs.</param>
    /// <param name="state">A state of one phase.</param>
    /// <param name="energy">Its Helmholtz energy, where the model has a gradient of that.</param>
    /// <param name="sources">The state after each source has moved.</param>
    public FlowResponse(UncertainFluid model, in State state, LinearEnergy? energy, ReadOnlySpan<Response> sources)
    {
        var fluid = model.Fluid;
        transport = fluid.Transport;
        (Viscosity, Conductivity) = (fluid.Viscosity(state) ?? double.NaN, fluid.ThermalConductivity(state) ?? double.NaN);
        (Viscosities, Conductivities) = (new double[sources.Length + Lane.Widest], new double[sources.Length + Lane.Widest]);
        int done = 0;
        if (energy is not null || model.Variations.Length == 0)
        {
            if (energy is not null)
                FollowStates(model.Gradient!, energy, state, sources[..model.Variations.Length]);
            FollowCoefficients(model, fluid.TransportStateAt(state.Temperature, state.Density, transport.Conductivity?.Enhancement?.ReferenceTemperature));
            done = model.SourceCount;
        }

        for (int k = done; k < sources.Length; k++)
        {
            var (each, moved) = (sources[k].Fluid, sources[k].State);
            (Viscosities[k], Conductivities[k]) = (each.Viscosity(moved) ?? double.NaN, each.ThermalConductivity(moved) ?? double.NaN);
        }
    }

    /// <summary>Before any source has moved.</summary>
    public double Viscosity { get; }

    public double Conductivity { get; }

    public double[] Viscosities { get; }

    public double[] Conductivities { get; }

    /// <summary>The transport equations as they are, at the state of each variation of the equation of state.</summary>
    private void FollowStates(EnergyGradient gradient, LinearEnergy energy, in State state, ReadOnlySpan<Response> sources)
    {
        int length = (sources.Length + Lane.Widest - 1) & -Lane.Widest;
        Span<double> storage = new double[(2 + TransportBlock.Columns) * length];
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

        transport.At(block, Viscosities.AsSpan(0, length), Conductivities.AsSpan(0, length));
    }

    /// <summary>Adds what the transport equations' coefficients do: as they follow the equation of state, and along their own columns.</summary>
    private void FollowCoefficients(UncertainFluid model, in TransportState point)
    {
        int start = model.Variations.Length;
        double enhancement = transport.Conductivity?.Enhancement?.At(point, Viscosity) ?? 0;
        Viscosities.AsSpan(start..model.SourceCount).Fill(Viscosity);
        Conductivities.AsSpan(start..model.SourceCount).Fill(Conductivity);

        Span<double> slopes = stackalloc double[ScaledEquation.MostCoefficients];
        foreach (var equation in (ReadOnlySpan<TransportEquation?>)[transport.Viscosity, transport.Conductivity])
        {
            if (equation is not ScaledEquation scaled)
                continue;
            bool isViscosity = scaled.Property == TransportProperty.Viscosity;
            double[] changes = new double[model.SourceCount];
            scaled.Slopes(point, enhancement, slopes);
            Accumulate(slopes, scaled.WithEquation, changes);
            Accumulate(slopes, scaled.Factor, changes.AsSpan(start));
            start += scaled.Factor.Count;

            // The critical enhancement is inversely proportional to the viscosity.
            var (toViscosity, toConductivity) = isViscosity ? (1.0, -enhancement / Viscosity) : (0, 1);
            for (int k = 0; k < changes.Length; k++)
            {
                Viscosities[k] += toViscosity * UncertainFluid.Step * changes[k];
                Conductivities[k] += toConductivity * UncertainFluid.Step * changes[k];
            }
        }
    }

    private static void Accumulate(ReadOnlySpan<double> slopes, IReadOnlyList<double[]> rows, Span<double> changes)
    {
        for (int j = 0; j < rows.Count; j++)
        {
            // Most splines are zero at any one state.
            double[] row = rows[j];
            for (int k = 0; slopes[j] != 0 && k < row.Length; k++)
                changes[k] += slopes[j] * row[k];
        }
    }
}
