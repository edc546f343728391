using System.Text.Json.Nodes;

namespace Orthobar.Cli.Tests;

/// <summary>A model that holds only correlations of a liquid, through batches, the table of properties and uncertainties.</summary>
public sealed class LiquidModelTests : IDisposable
{
    private readonly FaultFiles files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("one-atm.csv --fluid C12H26", "rho w kappa_s expansivity")]
    [InlineData("compressed-liquid.csv", "rho kappa_T expansivity dp_dT")]
    [InlineData("viscosity.csv", "viscosity")]
    [InlineData("one-atm.csv viscosity.csv --fluid C12H26", "rho viscosity kinematic_viscosity")]
    public void A_batch_equals_single_calls_and_what_was_measured_has_an_uncertainty(string data, string known)
    {
        const int Count = 200;
        Assert.Equal(0, files.Fit(data).Exit);
        var (model, random) = (UncertainFluid.Load(files.ModelPath), new Random(20));
        double[] t = [.. Enumerable.Range(0, Count).Select(_ => 270 + 70 * random.NextDouble())];
        double[] p = [.. t.Select(_ => random.Next(3) > 0 ? 1e5 : 7e7 * random.NextDouble())];
        FluidProperty[] all = [.. FluidProperty.All];
        double[] results = new double[all.Length * Count];

        int refused = model.Fluid.Evaluate(InputPair.PressureTemperature, p, t, all, results);

        Assert.InRange(refused, 1, Count - 50);
        for (int i = 0; i < Count; i++)
        {
            model.Fluid.TryAt(InputPair.PressureTemperature, p[i], t[i], out var state);
            Assert.Equal(all.Select(property => property.Of(model.Fluid, state)), all.Select((_, k) => results[k * Count + i]));
        }

        var measured = model.At(InputPair.PressureTemperature, 1e5, 303.15);
        Assert.All(known.Split(' ').Select(FluidProperty.Named), property =>
            Assert.InRange(measured.UncertaintyOf(property) / property.Of(model.Fluid, measured.Value), 1e-4, 0.05));
    }

    [Fact]
    public void Eval_and_table_give_a_measured_viscosity_within_its_uncertainty()
    {
        files.Fit("viscosity.csv");

        var single = JsonNode.Parse(ToolRun.Of("eval", files.ModelPath, "--T", "303.15K", "--p", "1bar", "--uncertainty", "--json").Out);
        var table = JsonNode.Parse(ToolRun.Of("table", files.ModelPath, "--p", "1bar", "--from", "303.15K", "--uncertainty", "--json").Out);

        Assert.All([single, table[0]], row =>
        {
            Assert.Equal(1.2471e-3, (double)row["viscosity/(Pa s)"], (double)row["u(viscosity)/(Pa s)"]);
            Assert.InRange((double)row["u(viscosity)/(Pa s)"], 1e-6, 5e-5);
        });
    }

    [Fact]
    public void Without_a_density_one_viscosity_does_not_give_the_other()
    {
        files.Fit("viscosity.csv");

        var run = ToolRun.Of("eval", files.ModelPath, "--T", "300K", "--p", "1bar", "--properties", "kinematic_viscosity");

        Assert.Equal(2, run.Exit);
        Assert.Contains("no equation for the density, which 'kinematic_viscosity' needs", run.Error);
    }

    [Fact]
    public void Kinematic_viscosities_alone_are_answered_in_a_batch()
    {
        string data = files.Folder.Write("oil.csv", "# fluid: oil\nT/K,p/MPa,nu/cSt\n293.15,0.1,68\n313.15,0.1,32\n333.15,0.1,17.5\n353.15,0.1,10.6\n373.15,0.1,7\n");
        Assert.Equal(0, files.Fit(data).Exit);
        double[] kinematic = new double[1];

        files.Model.At(InputPair.PressureTemperature, [1e5], [313.15], new StateColumns { KinematicViscosity = kinematic });

        Assert.Equal(32e-6, kinematic[0], 0.3e-6);
        Assert.False(FluidProperty.Named("viscosity").IsOfferedBy(files.Model));
    }
}
