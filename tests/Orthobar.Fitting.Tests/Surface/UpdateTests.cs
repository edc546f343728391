using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Tests.Surface;

/// <summary>A published equation moves where the new rows are, and stays put elsewhere.</summary>
public sealed class UpdateTests
{
    private const double Offset = 0.0015;

    public static TheoryData<string> Starts => ["parahydrogen-1975", "n-Dodecane", "Water", "CarbonDioxide", "Ammonia"];

    [SkippableTheory]
    [MemberData(nameof(Starts))]
    public void With_no_rows_the_result_is_the_start(string name)
    {
        var start = Load(name);

        var result = EquationFit.Run([], new FitOptions { Start = start }).Fluid;

        var (random, critical) = (new Random(17), start.CriticalPoint);
        for (int i = 0; i < 50; i++)
        {
            double temperature = critical.Temperature * (0.8 + 0.25 * random.NextDouble()),
                pressure = critical.Pressure * (0.01 + 3 * random.NextDouble());
            var (before, after) = (start.AtPressureTemperature(pressure, temperature), result.AtPressureTemperature(pressure, temperature));
            Assert.Equal(1, after.Density / before.Density, 1e-12);
            Assert.Equal(1, after.SoundSpeed / before.SoundSpeed, 1e-12);
            Assert.Equal(before.Enthalpy, after.Enthalpy, 1e-7);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Starts))]
    public void Precise_densities_move_the_liquid_and_little_else(string name)
    {
        var start = Load(name);
        var states = Liquids(start);

        var fit = EquationFit.Run(states.Select(state => Row(start, state, 1 + Offset)), new FitOptions { Start = start });

        double Moved(State at) => fit.Fluid.AtPressureTemperature(at.Pressure, at.Temperature).Density / at.Density - 1;
        var critical = start.CriticalPoint;
        Assert.All(states, state => Assert.InRange(Moved(state), 0.0011, 0.0016));
        Assert.Equal(0, Moved(start.AtPressureTemperature(0.3 * critical.Pressure, critical.Temperature)), 2e-4);
        Assert.Equal(critical.Temperature, fit.Fluid.CriticalPoint.Temperature, 0.3);
        Assert.Equal((start.MinTemperature, start.MaxTemperature, start.MaxPressure),
            (fit.Fluid.MinTemperature, fit.Fluid.MaxTemperature, fit.Fluid.MaxPressure));
        Assert.Contains("significantly: its density by +0.1", fit.Verdict);
        Assert.True(fit.Converged);
        Assert.Equal(0, Sweep.Run(fit.Fluid, 300).FailureCount);
    }

    [Fact]
    public void Rows_that_a_start_meets_exactly_leave_it_uncertain_far_from_them()
    {
        var start = Load("parahydrogen-1975");
        var rows =
            from lab in Enumerable.Range(0, 30)
            from k in Enumerable.Range(0, 10)
            let state = start.AtPressureTemperature(1e6 * (1 + k + 0.01 * lab), 18 + 0.3 * lab)
            select Measurement.Density(state.Temperature, state.Pressure, state.Density, $"lab {lab}").WithUncertainty(1e-5 * state.Density);
        double FarOff(IEnumerable<Measurement> given) =>
            new UncertainFluid(EquationFit.Run(given, new FitOptions { Start = start }).Fluid.Definition, "the fit", each => each)
                .At(InputPair.PressureTemperature, 20e6, 200).Uncertainty(state => state.Density);

        // Its authors may have had those very rows. They tell little of the warm gas, whose errors keep a third of their size.
        Assert.InRange(FarOff(rows) / FarOff([]), 0.25, 0.5);
    }

    [Fact]
    public void Rows_that_scatter_about_the_start_agree_with_it()
    {
        var (start, random) = (Load("parahydrogen-1975"), new Random(3));

        var fit = EquationFit.Run(Liquids(start)
            .Select(state => Row(start, state, 1 + 2e-4 * (random.NextDouble() - 0.5))), new FitOptions { Start = start });

        Assert.StartsWith("The new rows agree with", fit.Verdict);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void Two_updates_in_turn_give_what_one_does_with_all_the_rows()
    {
        var start = Load("parahydrogen-1975");
        var options = new FitOptions { Start = start, StartUncertainty = new Dictionary<MeasurementKind, double> { [MeasurementKind.Pvt] = 0.001 } };
        Measurement[] first = [.. Liquids(start).Select(state => Row(start, state, 1.001))];
        Measurement[] second = [.. Liquids(start, 2e6).Select(state => Row(start, state, 1.001, "other lab"))];

        var inTurn = EquationFit.Run(second, new FitOptions { Start = EquationFit.Run(first, options).Fluid }).Fluid;
        var atOnce = EquationFit.Run([.. first, .. second], options).Fluid;

        Assert.All(Liquids(start, 1e6), at => Assert.Equal(
            1, inTurn.AtPressureTemperature(at.Pressure, at.Temperature).Density / atOnce.AtPressureTemperature(
                at.Pressure, at.Temperature).Density, 1e-4));
    }

    [SkippableFact]
    public void The_reference_state_and_the_transport_carry_over_and_viscosities_update_it()
    {
        var start = Load("n-Dodecane");
        var states = Liquids(start);
        var viscosities = states.Select(at => Row(start, at, 1) with
        {
            Kind = MeasurementKind.Viscosity,
            Value = 1.02 * start.Viscosity(at).Value,
            Uncertainty = 0.003 * start.Viscosity(at).Value,
            Density = null,
        });

        var fit = EquationFit.Run([.. states.Select(state => Row(start, state, 1 + Offset)), .. viscosities], new FitOptions { Start = start });

        var result = Fluid.From(ModelFile.Parse(fit.Fluid.Definition.ToJson(), "model.json"));
        State Same(State at) => result.AtPressureTemperature(at.Pressure, at.Temperature);
        var hot = start.AtPressureTemperature(1e4, 600);
        Assert.Equal(0, result.At(InputPair.PressureQuality, 101325, 0).Enthalpy, 1.0);
        Assert.All(states, at => Assert.Equal(1.02, result.Viscosity(Same(at)).Value / start.Viscosity(at).Value, 0.005));
        Assert.Equal(1, result.Viscosity(Same(hot)).Value / start.Viscosity(hot).Value, 0.005);
        Assert.Equal(1, result.ThermalConductivity(Same(hot)).Value / start.ThermalConductivity(hot).Value, 1e-4);
        Assert.Equal(start.SurfaceTension(300).Value, result.SurfaceTension(300).Value, 1e-9);
    }

    [SkippableFact]
    public void The_range_grows_to_rows_beyond_it()
    {
        var start = Load("n-Butane");
        var states = Liquids(start.WithExtrapolation(), 5 * start.MaxPressure);

        var result = EquationFit.Run(states.Select(state => Row(start, state, 1)), new FitOptions { Start = start }).Fluid;

        Assert.Equal(states[^1].Density, result.AtPressureTemperature(states[^1].Pressure, states[^1].Temperature).Density, 0.1);
    }

    private static Fluid Load(string name) =>
        name.StartsWith("para", StringComparison.Ordinal)
            ? Fluid.Load(name)
            : Fluid.From(ModelFile.Parse(ReferenceLibrary.PureFluids[name], $"{name}.json"));

    private static List<State> Liquids(Fluid fluid, double pressure = 1e5)
    {
        double critical = fluid.CriticalPoint.Temperature, coldest = Math.Max(0.52 * critical, 1.03 * fluid.MinTemperature);
        return [.. Enumerable.Range(0, 12).Select(i => coldest + 0.01 * i * critical)
            .Select(t => fluid.AtPressureTemperature(Math.Max(pressure, 1.5 * fluid.SaturationAt(t).Pressure), t))];
    }

    private static Measurement Row(Fluid fluid, State state, double factor, string source = "lab") =>
        Measurement.Density(
            TemperatureScales.ToIts90(state.Temperature, fluid.Definition.TemperatureScale), state.Pressure, factor * state.Density, source)
            .WithUncertainty(1e-4 * state.Density);
}
