using System.Runtime.CompilerServices;
using Orthobar.Helmholtz;
using Orthobar.Solvers;
using static Orthobar.Lanes.Lane;
using Response = Orthobar.UncertainState.Response;

namespace Orthobar.Uncertainty;

/// <summary>
/// How a saturated or two-phase state moves with each variation of a Helmholtz equation. A variation shifts each phase's a at
/// its T and ρ by δa, and their Gibbs energies stay equal if (v″ − v′) δp = δa′ − δa″ + (s″ − s′) δT. Nothing is solved.
/// </summary>
internal static class LinearDome
{
    /// <summary>Returns each variation's heat of vaporization; null where the state must be solved in each instead.</summary>
    /// <param name="model">One that has a gradient, and the zeros of its file.</param>
    /// <param name="pair">The inputs, which stay as they are.</param>
    /// <param name="state">A state that has a vapor fraction.</param>
    /// <param name="energy">Its Helmholtz energy, if it is one phase.</param>
    /// <param name="responses">Gets the state in each variation.</param>
    [MethodImpl(Hot)]
    public static double[]? TryFill(UncertainFluid model, InputPair pair, in State state, LinearEnergy? energy, Span<Response> responses)
    {
        double temperature = state.Temperature, given = pair.Of(state).Second;
        if (!(pair.StartsWithTemperature() || pair.StartsWithPressure())
            || model.Fluid.Coexistence(temperature, out var saturatedLiquid, out var saturatedVapor) != StateStatus.Ok)
        {
            return null;
        }

        var gradient = model.Gradient!;
        var liquid = new Side(gradient, saturatedLiquid, state.Quality == 0 ? energy : null);
        var vapor = new Side(gradient, saturatedVapor, state.Quality == 1 ? energy : null);
        double expansion = 1 / saturatedVapor.Density - 1 / saturatedLiquid.Density, slope = State.SaturationSlope(saturatedLiquid, saturatedVapor);

        // Towards the critical point the densities bend on the scale of their difference.
        double longest = LinearStates.LongestStep * expansion * saturatedVapor.Density;
        double[] heats = new double[gradient.Columns];
        for (int k = 0; k < heats.Length; k++)
        {
            var (ofLiquid, ofVapor) = (liquid.ShiftAlong(k), vapor.ShiftAlong(k));
            double lift = (ofLiquid.Energy - ofVapor.Energy) / expansion;
            var (warming, rise) = pair.StartsWithTemperature() ? (0, lift) : (-lift / (slope * temperature), 0.0);
            double liquidStep = liquid.Compression(warming, rise - ofLiquid.Pressure), vaporStep = vapor.Compression(warming, rise - ofVapor.Pressure);
            if (!(Math.Abs(warming) + Math.Abs(liquidStep) + Math.Abs(vaporStep) < longest))
                return null;

            var movedLiquid = liquid.Moved(k, warming, liquidStep) with { Pressure = state.Pressure + rise };
            var movedVapor = vapor.Moved(k, warming, vaporStep) with { Pressure = state.Pressure + rise };
            double quality = pair switch
            {
                InputPair.TemperatureQuality or InputPair.PressureQuality => given,
                InputPair.TemperatureDensity or InputPair.PressureDensity => Dome.Lever(1 / given, 1 / movedLiquid.Density, 1 / movedVapor.Density),
                _ => Dome.Lever(given, pair.Of(movedLiquid).Second, pair.Of(movedVapor).Second),
            };
            if (!pair.HoldsQuality() && (state.Phase != Phase.TwoPhase || quality is not (> 0 and < 1)))
                return null;

            responses[k] = new(model.Variations[k], State.Mix(movedLiquid, movedVapor, quality), UncertainFluid.Step);
            heats[k] = movedVapor.Enthalpy - movedLiquid.Enthalpy;
        }

        return heats;
    }

    /// <summary>One saturated phase. Changes of T and ρ are relative.</summary>
    private readonly struct Side
    {
        private readonly Surface surface;
        private readonly LinearEnergy energy;
        private readonly State own;

        public Side(EnergyGradient gradient, in State phase, LinearEnergy? known)
        {
            (surface, energy) = (gradient.Surface, known ?? gradient.At(phase.Temperature, phase.Density));
            own = energy.Value.StateAt(surface, phase.Temperature, phase.Density);
        }

        /// <summary>What a variation adds to a and p at the phase's own T and ρ.</summary>
        [MethodImpl(Inline)]
        public (double Energy, double Pressure) ShiftAlong(int column)
        {
            double rt = UncertainFluid.Step * surface.GasConstant * own.Temperature;
            return (rt * energy.ByColumn[column].Alpha, rt * own.Density * energy.ByColumn[column].Compressibility);
        }

        /// <summary>What raises the pressure by a given amount, beside a warming.</summary>
        [MethodImpl(Inline)]
        public double Compression(double warming, double rise) => (rise - own.DpDT * own.Temperature * warming) / (own.DpDrho * own.Density);

        [MethodImpl(Inline)]
        public State Moved(int column, double warming, double compression) => energy.Moved(column, UncertainFluid.Step, warming, compression)
            .StateAt(surface, own.Temperature * (1 + warming), own.Density * (1 + compression));
    }
}
