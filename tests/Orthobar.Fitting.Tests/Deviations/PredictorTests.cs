using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;

namespace Orthobar.Fitting.Tests.Deviations;

public sealed class PredictorTests
{
    private const double Atm = 101_325;

    private static readonly Fluid Published = Fluid.Load("parahydrogen-1975");
    private static readonly Predictor Predictor = new(Published);
    private static readonly DataSource Source = new("test", "test.csv", null, "");

    /// <summary>Roder and McCarty, Appendix B, to the printed digit. At 34 K the 7 mK between the scales would move the density by 0.3 %.</summary>
    [Theory]
    [InlineData(MeasurementKind.Pvt, 15, 34, 17_424.046, 1e-3)]
    [InlineData(MeasurementKind.Pvt, 1, 30, 420.408, 1e-3)]
    [InlineData(MeasurementKind.Cv, 70, 25, 12.30, 0.005)]
    [InlineData(MeasurementKind.Cp, 15, 34, 301.40, 0.005)]
    [InlineData(MeasurementKind.SoundSpeed, 1, 20, 1111, 0.5)]
    [InlineData(MeasurementKind.Enthalpy, 1, 30, 602.5, 0.05)]
    [InlineData(MeasurementKind.Entropy, 1, 20, 15.84, 0.005)]
    public void A_row_is_calculated_on_the_models_own_scale(MeasurementKind kind, double atm, double t68, double printed, double digit) =>
        Assert.Equal(printed, Predictor.Calculate(Row(kind, t68) with { Pressure = atm * Atm }).Value, digit);

    [Fact]
    public void A_density_is_found_on_the_branch_where_it_was_measured()
    {
        var saturation = Published.SaturationAt(25);
        var superheated = Row(MeasurementKind.Pvt, 25) with { Pressure = 0.999 * saturation.Pressure, Density = 32_000 };
        var subcooled = Row(MeasurementKind.Pvt, 25) with { Pressure = 1.001 * saturation.Pressure, Density = 2_000 };

        // A thousandth of the pressure moves neither density by more than two thousandths.
        Assert.Equal(1, Predictor.Calculate(superheated).Value / saturation.LiquidDensity, 0.002);
        Assert.Equal(1, Predictor.Calculate(subcooled).Value / saturation.VaporDensity, 0.002);
    }

    [Fact]
    public void Where_the_measured_branch_has_ended_near_the_critical_point_the_stable_state_answers()
    {
        double t = Published.CriticalPoint.Temperature - 0.005, pressure = 0.999 * Published.SaturationAt(t).Pressure;

        var answer = Predictor.Calculate(Row(MeasurementKind.Pvt, t) with { Pressure = pressure, Density = 17_000 });

        Assert.Equal(Published.AtPressureTemperature(pressure, t).Density, answer.Value, 1e-3); // the round trip of the temperature scale
    }

    [Fact]
    public void A_phase_label_outweighs_a_pressure_that_is_rounded_across_saturation()
    {
        var row = Row(MeasurementKind.SoundSpeed, 25) with { Pressure = 0.999 * Published.SaturationAt(25).Pressure };
        double liquid = Published.AtTemperatureQuality(25, 0).SoundSpeed, vapor = Published.AtTemperatureQuality(25, 1).SoundSpeed;

        Assert.Equal(vapor, Predictor.Calculate(row).Value, 0.1);
        Assert.Equal(liquid, Predictor.Calculate(row with { Phase = PhaseLabel.Liquid }).Value, 0.1);
        Assert.Equal(liquid, Predictor.Calculate(row with { Phase = PhaseLabel.SaturatedLiquid }).Value, 1e-6);
    }

    [Theory]
    [InlineData(15)]
    [InlineData(31)]
    public void The_saturation_heat_capacity_is_T_ds_dT_along_the_line(double t)
    {
        const double Step = 1e-3;
        double slope = (Published.AtTemperatureQuality(t + Step, 0).Entropy - Published.AtTemperatureQuality(t - Step, 0).Entropy) / (2 * Step);

        Assert.Equal(t * slope, Predictor.Calculate(Row(MeasurementKind.SaturationHeatCapacity, t)).Value, 1e-4); // the difference's truncation
    }

    [Fact]
    public void Virial_coefficient_and_ideal_heat_capacity_are_the_limits_of_the_thin_gas()
    {
        var thin = Published.AtTemperatureDensity(50, 0.01);
        double z = thin.Pressure / (0.01 * Published.GasConstant * 50);

        Assert.Equal((z - 1) / 0.01, Predictor.Calculate(Row(MeasurementKind.SecondVirial, 50)).Value, 1e-10); // C ρ is 1e-11
        Assert.Equal(thin.Cp, Predictor.Calculate(Row(MeasurementKind.IdealGasCp, 50)).Value, 1e-4);
    }

    [Theory]
    [InlineData(20, 5e5)]
    [InlineData(40, 2e6)]
    public void Expansivity_and_compressibility_are_the_slopes_of_the_density(double t, double p)
    {
        // Central differences of this relative step are right to a part in a million.
        const double Step = 1e-4;
        double LogDensity(double byT, double byP) => Math.Log(Published.AtPressureTemperature(p * byP, t * byT).Density);
        double expansivity = (LogDensity(1 - Step, 1) - LogDensity(1 + Step, 1)) / (2 * Step * t);
        double compressibility = (LogDensity(1, 1 + Step) - LogDensity(1, 1 - Step)) / (2 * Step * p);
        double Calculated(MeasurementKind kind) => Predictor.Calculate(Row(kind, t) with { Pressure = p }).Value;

        Assert.Equal(1, Calculated(MeasurementKind.Expansivity) / expansivity, 1e-5);
        Assert.Equal(1, Calculated(MeasurementKind.IsothermalCompressibility) / compressibility, 1e-5);
    }

    [Fact]
    public void The_acentric_factor_and_the_melting_point_are_parahydrogens()
    {
        // Leachman's equation has −0.219, and its critical pressure differs from this one's by under 1 %.
        Assert.Equal(-0.219, Predictor.Calculate(Row(MeasurementKind.AcentricFactor, 20)).Value, 0.004);

        // The report's triple point is 13.8 K on IPTS-68.
        var melting = Row(MeasurementKind.MeltingTemperature, 13.8);
        Assert.Equal(melting.Temperature.Value, Predictor.Calculate(melting).Value, 1e-9);
    }

    [Fact]
    public void Enthalpies_are_moved_to_their_sources_zero_and_a_wrong_one_stands_out_alone()
    {
        (double Atm, double T, double H)[] printed = [(1, 20, -521.9), (1, 30, 602.5), (15, 34, 63.1 + 50), (70, 25, -289.9)];
        Measurement[] rows =
            [.. printed.Select(state => Row(MeasurementKind.Enthalpy, state.T) with { Pressure = state.Atm * Atm, Value = state.H + 1000 })];

        double[] differences = [.. Predictor.CalculateAll(rows).Zip(rows, (answer, row) => row.Value - answer.Value)];

        Assert.Equal([0, 0, 50, 0], differences, (expected, actual) => Math.Abs(expected - actual) <= 0.1);
    }

    [Theory]
    [InlineData(MeasurementKind.VaporPressure, 40, "above the critical point")]
    [InlineData(MeasurementKind.Cp, 2000, "highest temperature")]
    [InlineData(MeasurementKind.RefractiveIndex, 20, "no equation")]
    [InlineData(MeasurementKind.Viscosity, 20, "no equation")]
    public void A_row_with_no_answer_gets_a_reason(MeasurementKind kind, double t, string reason) =>
        Assert.Contains(reason, Predictor.Calculate(Row(kind, t) with { Pressure = Atm }).Reason);

    [Fact]
    public void Extrapolation_is_a_choice() =>
        Assert.Null(new Predictor(Published, extrapolate: true).Calculate(Row(MeasurementKind.Cp, 2000) with { Pressure = Atm }).Reason);

    [Fact]
    public void Every_built_in_model_gives_a_number_or_a_reason_for_every_kind()
    {
        Measurement[] rows =
        [
            .. from kind in Enum.GetValues<MeasurementKind>()
               from phase in Enum.GetValues<PhaseLabel>()
               from t in new[] { 1, 20, 300, 1500 }
               from state in new (double? P, double? Rho)[] { (null, null), (1e5, null), (null, 1e4), (1e8, 4e4), (-1e5, 3e4) }
               select Row(kind, t) with { Phase = phase, Pressure = state.P, Density = state.Rho },
        ];

        Assert.All(Fluid.BuiltInNames, name => Assert.All(
            new Predictor(ModelFile.Load(name), extrapolate: true).CalculateAll(rows),
            answer => Assert.Equal(answer.Reason is null, double.IsFinite(answer.Value))));
    }

    [Fact]
    public void Statistics_keep_derived_rows_apart_and_count_rows_with_no_answer()
    {
        var row = Row(MeasurementKind.Cv, 20) with { Value = 100 };
        StudyRow[] rows =
        [
            new(row, RowUse.Fitted), new(row, RowUse.Fitted), new(row, RowUse.Compared), new(row, RowUse.Compared),
            new(row with { Value = 0 }, RowUse.Compared),
            new(row, RowUse.Excluded), new(row with { Derived = true }, RowUse.Fitted),
        ];

        var comparison = new Comparison("model", rows, [99, 102, 94, Answer.None("why"), 1, 0, 90]);

        var (measured, derived) = (comparison.BySource[0], comparison.BySource[1]);
        Assert.Equal((3, 2, 2), (measured.Count, measured.Unanswered, measured.Fitted));
        Assert.Equal(
            [3, 5 / 3.0, Math.Sqrt(41 / 3.0), 6, 2],
            [measured.Aad, measured.Bias, measured.Rms, measured.Max, measured.Median],
            (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal((true, 1, 10), (derived.Group.Derived, derived.Count, derived.Aad));
        Assert.Contains(("why", 1), comparison.Gaps());
    }

    private static Measurement Row(MeasurementKind kind, double t68) =>
        new() { Kind = kind, Value = 1, Source = Source, Line = 1, Temperature = TemperatureScales.ToIts90(t68, TemperatureScale.Ipts68) };
}
