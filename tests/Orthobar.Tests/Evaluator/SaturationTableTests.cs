using Orthobar.Helmholtz;
using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

/// <summary>The expansions against the equation itself, solved at temperatures that are none of their nodes.</summary>
public class SaturationTableTests
{
    private const int Temperatures = 300;

    [Theory]
    [InlineData("parahydrogen")]
    [InlineData(Mbwr)]
    [InlineData(MadeUp)]
    public void The_expansions_cover_the_dome_and_agree_with_the_equation(string model) => Check(Named(model));

    [SkippableFact]
    public void So_they_do_for_every_published_equation() => ReferenceLibrary.CheckAll((_, text) => Check(Fluid.Parse(text)));

    private static void Check(Fluid fluid)
    {
        var surface = ((HelmholtzFluid)fluid).Surface;
        var curve = new SaturationCurve(surface, fluid.CriticalPoint, fluid.MinTemperature);
        var table = new SaturationTable(surface, curve, fluid.MolarMass);
        var random = new Random(11);
        int covered = 0;
        for (int i = 0; i < Temperatures; i++)
        {
            double t = double.Lerp(fluid.MinTemperature, fluid.CriticalPoint.Temperature, random.NextDouble());
            covered += table.TryAt(curve.Position(t), out _) ? 1 : 0;
            Assert.Equal(curve.Solve(t, out var liquid, out var vapor), table.At(t, out var ourLiquid, out var ourVapor));

            // The solved states have a rounding error of their own. It grows with the terms, and as the phases close in.
            double size = surface.SizeOfTerms(t, liquid.Density), gap = Math.Min(1, Math.Log(liquid.Density / vapor.Density));
            double allowed = 3 * Math.Max(1, size / 1e3 / Math.Pow(gap, 3)), r = fluid.GasConstant;
            foreach (var (solved, read) in new[] { (liquid, ourLiquid), (vapor, ourVapor) })
            {
                AssertClose(solved.Pressure, read.Pressure, allowed * 1e-12);
                AssertClose(solved.Density, read.Density, allowed * 1e-12);
                AssertClose(solved.Enthalpy, read.Enthalpy, allowed * 1e-12, r * t);
                AssertClose(solved.Entropy, read.Entropy, allowed * 1e-12, r);
                AssertClose(solved.Cp, read.Cp, allowed * 1e-10);
                AssertClose(solved.SoundSpeed, read.SoundSpeed, allowed * 1e-10);
            }
        }

        // R22, whose terms cancel most, is solved over 4 % of its curve.
        Assert.InRange(covered, 0.95 * Temperatures, Temperatures);
    }
}
