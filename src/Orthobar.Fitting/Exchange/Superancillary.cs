using System.Text.Json;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;

namespace Orthobar.Fitting.Exchange;

/// <summary>
/// The saturation curve as Chebyshev expansions in T, which CoolProp 8 uses in place of its own iteration. That iteration averages the
/// pressures of the two phases, and at a low vapor pressure the liquid's is mostly rounding error.
/// </summary>
internal static class Superancillary
{
    private const int Degree = 12;

    /// <summary>The last interval spans this fraction of Tc.</summary>
    private const double Closest = 1e-8;

    public static void WriteMembers(Utf8JsonWriter json, Exportable model)
    {
        var intervals = Intervals(model).Select(interval => Sample(model, interval.Min, interval.Max)).ToList();
        void Write(string name, Func<Saturation, double> property) => json.WriteObjects(name, intervals, states =>
        {
            json.WriteNumber("xmin", states[^1].Temperature);
            json.WriteNumber("xmax", states[0].Temperature);
            json.WriteNumbers("coef", Interpolate(Array.ConvertAll(states, state => property(state))));
        });

        json.WriteStartObject("meta");
        json.WriteNumber("Tcrittrue / K", model.Critical.Temperature);
        json.WriteNumber("rhocrittrue / mol/m^3", model.Critical.Density);
        json.WriteEndObject();
        Write("jexpansions_p", state => state.Pressure);
        Write("jexpansions_rhoL", state => state.LiquidDensity);
        Write("jexpansions_rhoV", state => state.VaporDensity);
    }

    /// <summary>Each goes at most a third of the way to the singularity at Tc, and at most trebles the pressure: twelve digits at this degree.</summary>
    private static IEnumerable<(double Min, double Max)> Intervals(Exportable model)
    {
        double critical = model.Critical.Temperature, min = model.LowestLiquid.Temperature;
        double Pressure(double temperature) => model.Fluid.SaturationAt(temperature).Pressure;
        while (critical - min > Closest * critical)
        {
            double width = (critical - min) / 3;
            while (Pressure(min + width) > 3 * Pressure(min))
                width *= 0.8;
            yield return (min, min + width);
            min += width;
        }

        yield return (min, critical);
    }

    /// <summary>At the Chebyshev-Lobatto nodes cos(jπ/N), from the warm end down. They include both ends, so the pieces join.</summary>
    private static Saturation[] Sample(Exportable model, double min, double max) =>
        [.. Enumerable.Range(0, Degree + 1).Select(j => model.Fluid.SaturationAt(double.Lerp(min, max, (1 + double.CosPi((double)j / Degree)) / 2)))];

    /// <summary>cₖ = (2/N) Σ yⱼ cos(jkπ/N), with the first and last of both j and k halved.</summary>
    private static IEnumerable<double> Interpolate(double[] values)
    {
        static double Share(int i) => i is 0 or Degree ? 0.5 : 1;
        return Enumerable.Range(0, Degree + 1)
            .Select(k => 2 * Share(k) / Degree * values.Select((y, j) => Share(j) * y * double.CosPi((double)(j * k) / Degree)).Sum());
    }
}
