using System.Globalization;
using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

/// <summary>CoolProp's file for parahydrogen against states that CoolProp itself computed from it.</summary>
public class LeachmanTests
{
    private const double Tolerance = 1e-9;

    /// <summary>h and s pass through zero, so they are measured against RTc and R where they are smaller.</summary>
    private const double EnergyScale = 274, EntropyScale = 8.3;

    private static Fluid Fluid => Named(Leachman).WithReferenceState(ReferenceState.NormalBoilingPoint);

    [SkippableFact]
    public void Returns_the_grid()
    {
        var fluid = Fluid.WithExtrapolation();
        foreach (double[] row in Rows("leachman-grid.csv"))
        {
            AssertClose(row[2], fluid.AtPressureTemperature(row[1], row[0]).Density, Tolerance);
            AssertState(fluid.AtTemperatureDensity(row[0], row[2]), row[2], row[3], row[4], row[5], row[6], row[7]);
        }
    }

    [SkippableFact]
    public void Returns_the_saturation_table()
    {
        var fluid = Fluid;
        foreach (double[] row in Rows("leachman-sat.csv"))
        {
            for (int q = 0; q <= 1; q++)
            {
                var state = fluid.AtTemperatureQuality(row[0], q);
                AssertClose(row[1], state.Pressure, Tolerance);
                AssertState(state, row[2 + q], row[4 + q], row[6 + q], row[8 + q], row[10 + q], row[12 + q]);
            }
        }
    }

    private static void AssertState(State state, double rho, double h, double s, double cv, double cp, double w)
    {
        AssertClose(rho, state.Density, Tolerance);
        AssertClose(h, state.Enthalpy, Tolerance, EnergyScale);
        AssertClose(s, state.Entropy, Tolerance, EntropyScale);
        AssertClose(cv, state.Cv, Tolerance);
        AssertClose(cp, state.Cp, Tolerance);
        AssertClose(w, state.SoundSpeed, Tolerance);
    }

    private static double[][] Rows(string file)
    {
        double[][] rows =
        [
            .. File.ReadLines(Paths.Shared($"data/interchange/{file}")).Skip(1)
                .Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()),
        ];
        Assert.True(rows.Length > 30);
        return rows;
    }
}
