using System.Globalization;
using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Orthobar.Cli.Tests;

public sealed class EvalCommandTests : IDisposable
{
    private const string Model = "parahydrogen-1975";
    private const string Header = "T/K,p/Pa,rho/(mol/m3),u/(J/mol),h/(J/mol),s/(J/mol/K),cv/(J/mol/K),cp/(J/mol/K),w/(m/s),q,phase,status";

    private static readonly Fluid Hydrogen = Fluid.Load(Model);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_gives_the_promised_columns_in_full_precision()
    {
        var run = States("T/K,p/atm\n20,1\n");

        var s = Hydrogen.AtPressureTemperature(101_325, 20);
        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.Equal(
            Invariant($"{Header}\n20,{s.Pressure},{s.Density},{s.InternalEnergy},{s.Enthalpy},{s.Entropy},{s.Cv},{s.Cp},{s.SoundSpeed},,liquid,ok\n"),
            run.Out);
    }

    [Fact]
    public void A_printed_vapor_pressure_fixes_a_state_only_with_a_phase()
    {
        var vapor = Hydrogen.AtTemperatureQuality(25, 1);
        string[] state = [Model, "--T", "25K", "--p", Invariant($"{vapor.Pressure:G10}Pa")];

        var unnamed = ToolRun.Of(["eval", .. state]);

        Assert.Equal((1, true), (unnamed.Exit, unnamed.Error.Contains("on the saturation line")));
        Assert.Equal(1, (double)One([.. state, "--phase", "gas"])["rho/(mol/m3)"] / vapor.Density, 1e-8);
        Assert.Equal(2, ToolRun.Of("eval", Model, "--T", "25K", "--q", "0", "--phase", "gas").Exit);
    }

    [Theory]
    [InlineData("T", "rho")]
    [InlineData("p", "T")]
    [InlineData("p", "rho")]
    [InlineData("p", "h")]
    [InlineData("p", "s")]
    [InlineData("rho", "u")]
    [InlineData("h", "s")]
    [InlineData("T", "q")]
    [InlineData("p", "q")]
    public void Every_pair_leads_back_to_the_same_state_in_mass_units(string first, string second)
    {
        var s = second == "T" ? Hydrogen.AtPressureTemperature(2e6, 40) : Hydrogen.AtTemperatureQuality(25, 0.25);
        var values = new Dictionary<string, FormattableString>
        {
            ["T"] = $"{s.Temperature}K",
            ["p"] = $"{s.Pressure}Pa",
            ["rho"] = $"{s.MassDensity}kg/m3",
            ["u"] = $"{s.MassInternalEnergy}J/kg",
            ["h"] = $"{s.MassEnthalpy}J/kg",
            ["s"] = $"{s.MassEntropy}J/kg/K",
            ["q"] = $"{s.Quality}",
        };

        var json = One(Model, $"--{first}", Invariant(values[first]), $"--{second}", Invariant(values[second]), "--mass");

        // The evaluator's there-and-back tolerance.
        Assert.Equal(1, (double)json["T/K"] / s.Temperature, 1e-9);
        Assert.Equal(1, (double)json["rho/(kg/m3)"] / s.MassDensity, 1e-9);
        Assert.Equal(1, (double)json["h/(J/kg)"] / s.MassEnthalpy, 1e-9);
        Assert.Equal(second == "T" ? "supercritical" : "two-phase", (string)json["phase"]);
    }

    [Fact]
    public void A_bad_row_gets_a_status_and_spoils_no_other()
    {
        var run = States("T/K,p/bar\n20,1\n14,500\nwarm,1\n-5,1\n20,\nNaN,1\n5000,1\n300,1\n");

        string[] rows = run.Out.TrimEnd().Split('\n')[1..];
        Assert.Equal(1, run.Exit);
        Assert.Equal([true, false, false, false, false, false, false, true], rows.Select(row => row.EndsWith(",ok", StringComparison.Ordinal)));
        Assert.StartsWith("14,50000000,,,,,,,,,,solid", rows[1]);
        Assert.Contains("'warm'", rows[2]);
        Assert.Contains("6 of 8 states", run.Error);
        Assert.Contains("line 3: solid", run.Error);
    }

    [Fact]
    public void Many_rows_keep_their_order_in_both_formats()
    {
        double[] temperatures = [.. Enumerable.Range(0, 10_000).Select(i => 50 + i / 16.0)];
        string text = "T/K,rho/(mol/L)\n" + string.Concat(temperatures.Select(t => Invariant($"{t},1\n")));

        string[] rows = States(text).Out.TrimEnd().Split('\n')[1..];
        Assert.Equal(temperatures, rows.Select(row => double.Parse(row.Split(',')[0], CultureInfo.InvariantCulture)));
        Assert.Equal(temperatures, JsonNode.Parse(States(text, "--json").Out).AsArray().Select(row => (double)row["T/K"]));
    }

    [Fact]
    public void Its_own_output_can_be_read_again()
    {
        string first = States("T/K,p/bar,q\n20,1,\n25,,0.5\n,2,1\n").Out;

        var again = States(first);

        Assert.Equal(0, again.Exit);
        Assert.Equal(["liquid", "two-phase", "gas"], again.Out.TrimEnd().Split('\n').Skip(1).Select(row => row.Split(',')[10]));
        Assert.Contains("more than two inputs", again.Error);
    }

    [Fact]
    public void A_named_scale_is_converted_to_that_of_the_model()
    {
        double T(string header) => (double)JsonNode.Parse(States($"{header},p/atm\n20.271,10\n", "--json").Out)[0]["T/K"];

        // The boiling point of equilibrium hydrogen is 20.271 K on ITS-90 and 20.280 K on IPTS-68.
        Assert.Equal(20.280, T("T90/K"), 1e-3);
        Assert.Equal([20.271, 20.271], [T("T/K"), T("T68/K")]);
    }

    [Fact]
    public void Reference_state_and_extrapolation_are_choices()
    {
        Assert.Equal(0, (double)One(Model, "--p", "1atm", "--q", "0", "--reference", "nbp")["h/(J/mol)"], 1e-9);
        Assert.Equal(1, ToolRun.Of("eval", Model, "--T", "2000K", "--p", "1bar").Exit);
        Assert.Equal("ok", (string)One(Model, "--T", "2000K", "--p", "1bar", "--extrapolate")["status"]);
    }

    [Fact]
    public void An_ortho_fraction_adds_the_heat_of_conversion()
    {
        double H(string ortho) => (double)One(Model, "--T", "20K", "--p", "1atm", "--ortho", ortho)["h/(J/mol)"];

        // Woolley's Table 4: 254 cal/mol between normal hydrogen and parahydrogen at 20 K.
        Assert.Equal(254, (H("normal") - H("para")) / 4.1833, 0.5);
    }

    [Fact]
    public void Further_properties_obey_their_identities_per_kilogram()
    {
        var json = One(Model, "--T", "25K", "--p", "50bar", "--properties", "all", "--mass");
        double Get(string key) => (double)json[key];

        Assert.Equal(1, Get("v/(m3/kg)") * Get("rho/(kg/m3)"), 1e-14);
        Assert.Equal(1, Get("dp_drho/(Pa m3/kg)") * Get("cp/(J/kg/K)") / Get("cv/(J/kg/K)") / Math.Pow(Get("w/(m/s)"), 2), 1e-14);
        Assert.Equal(1, Get("kappa_s/(1/Pa)") * Get("rho/(kg/m3)") * Math.Pow(Get("w/(m/s)"), 2), 1e-14);
        Assert.Equal(Get("w/(m/s)"), Get("w_equilibrium/(m/s)"));
        double isentropic = Get("drho_dp_h/(kg/m3/Pa)") + Get("drho_dh_p/(kg2/m3/J)") / Get("rho/(kg/m3)");
        Assert.Equal(1, isentropic * Math.Pow(Get("w/(m/s)"), 2), 1e-14);
        Assert.InRange(Get("dielectric"), 1.2, 1.25);
        Assert.InRange(Get("Tmelt/K"), 15, 16);
        Assert.Null(json["Tsat/K"]);
    }

    [Fact]
    public void Transport_columns_appear_where_the_model_has_them()
    {
        var json = One("hydrogen-1948", "--T", "300K", "--p", "1atm");

        // Woolley's Tables 24 and 25: 896.0e-7 poise and 446.3e-6 cal/(s cm K). They are for the dilute gas, 0.2 % from that at 1 atm.
        Assert.Equal(8.96e-6, (double)json["viscosity/(Pa s)"], 2e-8);
        Assert.Equal(446.3e-6 * 418.33, (double)json["conductivity/(W/m/K)"], 4e-4);
    }

    [Fact]
    public void A_file_of_correlations_answers_on_the_saturation_curve()
    {
        var file = Hydrogen.Definition with { Equation = null, Range = Hydrogen.Definition.Range with { MaxTemperature = 32.9 } };
        string path = folder.Write("model.json", file.ToJson());

        var json = One(path, "--T", "20.28K", "--q", "0");

        // Hydrogen boils at 20.28 K on IPTS-68; 5 mK there is 150 Pa.
        Assert.Equal(101_325, (double)json["p/Pa"], 150.0);
        Assert.Null(json["h/(J/mol)"]);
        Assert.Equal(1, ToolRun.Of("eval", path, "--T", "20K", "--p", "1atm").Exit);
        Assert.Contains("sat. gas", ToolRun.Of("table", path).Out);
    }

    [Fact]
    public void Uncertainties_come_from_columns_or_the_option_and_say_what_they_leave_out()
    {
        var run = States("T/K,u(T)/K,rho/(mol/L)\n300,0.3,0.001\n", "--json", "--input-uncertainty", "rho=0.1%");

        // Nearly an ideal gas, so the two 0.1 % add in quadrature.
        var row = JsonNode.Parse(run.Out)[0];
        Assert.Equal(Math.Sqrt(2) * 1e-3, (double)row["u(p)/Pa"] / (double)row["p/Pa"], 1e-7);
        Assert.Equal(0.3, (double)row["u(T)/K"]);
        Assert.Contains("no covariance", run.Error);
        Assert.Null(One(Model, "--T", "20K", "--p", "1atm", "--uncertainty")["u(h)/(J/mol)"]);
    }

    [Theory]
    [InlineData("--T 20K", "give two inputs")]
    [InlineData("--T 20K --p 1atm --q 0", "give two inputs")]
    [InlineData("--T 20K --h 5J/mol", "--T with --h: these do not fix a state")]
    [InlineData("--T 20 --p 1atm", "--T: ")]
    [InlineData("--T 20K --states x.csv", "not both")]
    [InlineData("--states absent.csv", "absent.csv")]
    [InlineData("--T 20K --p 1atm --properties colour", "'colour'")]
    [InlineData("--T 20K --p 1atm --reference iir", "--reference: ")]
    [InlineData("--T 20K --p 1atm --relative-to first", "--relative-to: write two inputs")]
    [InlineData("--T 20K --p 1atm --relative-to T=20K,h=5J/mol", "--relative-to: these do not fix a state")]
    [InlineData("--T 20K --p 1atm --relative-to T=2K,p=1bar", "--relative-to: ")]
    [InlineData("--T 20K --p 1atm --input-uncertainty rho=1%", "'rho' is not one of the inputs")]
    public void Bad_input_is_named_and_prints_no_result(string arguments, string message)
    {
        var run = ToolRun.Of(["eval", Model, .. arguments.Split(' ')]);

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_file_with_no_pair_is_bad_input()
    {
        var run = States("T/K,h/(J/mol)\n20,1\n");

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains("line 1", run.Error);
    }

    private static JsonNode One(params string[] arguments)
    {
        var run = ToolRun.Of(["eval", .. arguments, "--json"]);
        Assert.True(run.Exit == 0, run.Error);
        return JsonNode.Parse(run.Out);
    }

    private ToolRun States(string text, params string[] options) => ToolRun.Of(["eval", Model, "--states", folder.Write("states.csv", text), .. options]);
}
