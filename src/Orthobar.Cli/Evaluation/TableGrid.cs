using Orthobar.Reports.Figures;
using Orthobar.Solvers;

namespace Orthobar.Cli.Evaluation;

/// <summary>Chooses the states of isobar and saturation tables. Whatever the user leaves open is taken from the model's range.</summary>
/// <param name="fluid">The model.</param>
/// <param name="from">The first temperature, in K.</param>
/// <param name="to">The last temperature, in K.</param>
/// <param name="step">In K; by default round steps that grow with temperature.</param>
internal sealed class TableGrid(Fluid fluid, double? from, double? to, double? step)
{
    private const int MaxTemperatures = 100_000;
    private const int SaturationRows = 40;

    /// <summary>Along an isobar the step is at least this fraction of the temperature.</summary>
    private const double RelativeStep = 0.04;

    /// <summary>One atmosphere, and the powers of ten from 1 MPa to the end of the range.</summary>
    public IEnumerable<double> DefaultPressures() =>
        Enumerable.Range(6, 4).Select(power => Math.Pow(10, power)).Where(p => p <= fluid.MaxPressure)
            .Prepend(Math.Min(Standard.Atmosphere, fluid.MaxPressure));

    /// <summary>Liquid and vapor at each temperature, from the lowest to the critical one.</summary>
    public IEnumerable<StateRequest> Saturation()
    {
        double critical = fluid.CriticalPoint?.Temperature ?? double.PositiveInfinity;
        double first = from ?? fluid.MinTemperature, last = Math.Min(to ?? fluid.MaxTemperature, critical);
        double round = Scale.RoundUp(Math.Max(last - first, 1e-3) / SaturationRows);
        return Temperatures(first, Math.Max(first, last), _ => round).SelectMany(t => BothPhases(InputPair.TemperatureQuality, t));
    }

    /// <summary>From the melting line up, with both saturated phases where the isobar crosses the dome.</summary>
    public IEnumerable<StateRequest> Isobar(double pressure)
    {
        double first = from ?? Coldest(pressure), last = Math.Max(first, to ?? fluid.MaxTemperature);
        double boiling = fluid.TryAt(InputPair.PressureQuality, pressure, 0, out var liquid) == StateStatus.Ok ? liquid.Temperature : double.NaN;
        var rows = Temperatures(first, last, t => Scale.RoundUp(RelativeStep * t))
            .Where(t => !(Math.Abs(t / boiling - 1) < Dome.LineWidth))
            .ToLookup(t => t > boiling, t => new StateRequest(InputPair.PressureTemperature, new(pressure), new(t)));
        return [.. rows[false], .. boiling >= first && boiling <= last ? BothPhases(InputPair.PressureQuality, pressure) : [], .. rows[true]];
    }

    private static StateRequest[] BothPhases(InputPair pair, double value) => [new(pair, new(value), new(0)), new(pair, new(value), new(1))];

    private double Coldest(double pressure) =>
        fluid.Ancillaries.MeltingPressure is { } line && line.TryInverse(pressure, out double melting)
            ? Math.Max(melting, fluid.MinTemperature)
            : fluid.MinTemperature;

    /// <summary>Both ends and the multiples of the step between them; with a first temperature and a step both given, steps from the first.</summary>
    private List<double> Temperatures(double first, double last, Func<double, double> defaultStep)
    {
        double origin = from is { } given && step is not null ? given : 0;
        List<double> temperatures = [];
        for (double t = first; t < last * (1 - 1e-12);)
        {
            if (temperatures.Count == MaxTemperatures)
                throw new InputException("--step", $"a table may have at most {MaxTemperatures} temperatures; for more, use eval --states");

            temperatures.Add(t);
            double size = step ?? defaultStep(t);
            t = Math.Round(origin + (Math.Floor((t - origin) / size + 1e-6) + 1) * size, 10);
        }

        return [.. temperatures, last];
    }
}
