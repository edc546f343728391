using System.Runtime.CompilerServices;
using Orthobar.Helmholtz;
using static Orthobar.Lanes.Lane;
using Response = Orthobar.UncertainState.Response;

namespace Orthobar.Uncertainty;

/// <summary>
/// How a single-phase state moves with each variation of a Helmholtz equation, by the implicit function theorem: the variation
/// shifts the two inputs at the state's T and ρ, and T and ρ then move so as to restore them. Nothing is solved.
/// </summary>
internal static class LinearStates
{
    /// <summary>A relative change of T or ρ beyond this is not linear. It comes only beside the critical point or a density maximum.</summary>
    public const double LongestStep = 1e-3;

    /// <summary>False where the state must be solved in each variation instead.</summary>
    [MethodImpl(Hot)]
    public static bool TryFill(
        Surface surface, LinearEnergy energy, Fluid nominal, ReadOnlySpan<Fluid> variations, InputPair pair, in State state, Span<Response> responses)
    {
        var (temperature, density) = (state.Temperature, state.Density);
        var own = nominal.WithChosenZeros(energy.Value.StateAt(surface, temperature, density));
        var (first, second) = pair.Of(own);
        var (byWarming, byCompression) = Jacobian(pair, own);
        double inverse = 1 / (byWarming.First * byCompression.Second - byWarming.Second * byCompression.First);
        bool holdsEnthalpy = pair is InputPair.PressureEnthalpy or InputPair.EnthalpyEntropy;
        bool holdsEntropy = pair is InputPair.PressureEntropy or InputPair.EnthalpyEntropy or InputPair.TemperatureEntropy;
        for (int k = 0; k < variations.Length; k++)
        {
            var shifted = variations[k].WithChosenZeros(energy.Moved(k, UncertainFluid.Step, 0, 0).StateAt(surface, temperature, density));
            var (x, y) = pair.Of(shifted);
            double warming = ((y - second) * byCompression.First - (x - first) * byCompression.Second) * inverse;
            double compression = ((x - first) * byWarming.Second - (y - second) * byWarming.First) * inverse;
            if (!(Math.Abs(warming) + Math.Abs(compression) < LongestStep))
                return false;

            var local = energy.Moved(k, UncertainFluid.Step, warming, compression);
            var moved = variations[k].WithChosenZeros(local.StateAt(surface, temperature * (1 + warming), density * (1 + compression)));

            // A liquid's pressure is a small difference of large terms, so its change is kept strictly linear.
            double pressure = pair.StartsWithPressure()
                ? state.Pressure
                : state.Pressure + (shifted.Pressure - own.Pressure) + own.DpDT * temperature * warming + own.DpDrho * density * compression;
            moved = moved with
            {
                Pressure = pressure,
                Enthalpy = holdsEnthalpy ? state.Enthalpy : moved.Enthalpy,
                Entropy = holdsEntropy ? state.Entropy : moved.Entropy,
                Phase = state.Phase,
            };
            responses[k] = new(variations[k], moved, UncertainFluid.Step);
        }

        return true;
    }

    /// <summary>The derivatives of a pair in ln T and in ln ρ.</summary>
    private static ((double First, double Second) ByWarming, (double First, double Second) ByCompression) Jacobian(InputPair pair, in State s)
    {
        // Each is a state that holds the derivatives of T, p, ρ, h and s in place of their values.
        double t = s.Temperature, rho = s.Density, thermal = t * s.DpDT / rho;
        var byWarming = new State { Temperature = t, Pressure = t * s.DpDT, Enthalpy = t * s.Cv + thermal, Entropy = s.Cv };
        var byCompression = new State { Density = rho, Pressure = rho * s.DpDrho, Enthalpy = s.DpDrho - thermal, Entropy = -thermal / t };
        return pair == InputPair.DensityEnergy
            ? ((0, t * s.Cv), (rho, s.Pressure / rho - thermal))
            : (pair.Of(byWarming), pair.Of(byCompression));
    }
}
