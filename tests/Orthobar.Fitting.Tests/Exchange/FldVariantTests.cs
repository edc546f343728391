using System.Text.RegularExpressions;
using Orthobar.Files;
using Orthobar.Fitting.Exchange;

namespace Orthobar.Fitting.Tests.Exchange;

/// <summary>Parts of the REFPROP format that we read but do not write, put into a file of our own.</summary>
public class FldVariantTests
{
    private static readonly string Fld = FldWriter.Write(ExportCases.Load("parahydrogen-1975"), "copy");

    [Fact]
    public void Cosh_and_sinh_terms_give_their_heat_capacity()
    {
        string terms = "1 0 1 1 0 0 0\n2.5d0 0\n4e5 -2 600 -1 -2\n3e4 -2 200 -1 -2\n";

        var fluid = Fluid.Parse(Edit(@"(?s)(?<=T, Cp0\n).*?\n\n", terms));

        double expected = 2.5 + 4e5 / Math.Pow(300 * Math.Cosh(600 / 300.0), 2) + 3e4 / Math.Pow(300 * Math.Sinh(200 / 300.0), 2);
        Assert.Equal(expected, fluid.IdealGasAt(1e5, 300).Cp / fluid.GasConstant, 1e-13);
    }

    [Fact]
    public void The_reference_state_of_the_header_is_applied()
    {
        var boiling = Fluid.Parse(Edit(@"OT0.*\n.*\n", "NBP\n")).AtPressureQuality(101_325, 0);
        var real = Fluid.Parse(Edit(@"OT0.*\n.*\n", "OTH\n40. 2000. 100. 5.\n")).AtPressureTemperature(2e6, 40);

        Assert.Equal([0, 0, 100, 5], [boiling.Enthalpy, boiling.Entropy, real.Enthalpy, real.Entropy], (double a, double b) => Math.Abs(a - b) < 1e-8);
        Assert.Contains("line 14: the reference state IIR", Assert.Throws<InputException>(() => Fluid.Parse(Edit(@"OT0.*\n.*\n", "IIR\n"))).Message);
    }

    [Fact]
    public void An_even_ancillary_model_counts_its_exponents_in_thirds()
    {
        var fluid = Fluid.Parse(Edit(@"(?s)DL1.*?\n\n", "DL2\n0\n10000\n0\n0\n33 15.5\n1 0 0 0 0 0\n1.7 1\n"));

        Assert.Equal(15_500 * (1 + 1.7 * Math.Cbrt(1 - 20 / 33.0)), fluid.Ancillaries.LiquidDensity.Value(20), 1e-9);
    }

    [Fact]
    public void A_melting_line_of_another_form_is_noted() => Assert.Contains("'MLP'", ModelFile.Parse(Edit("ML1", "MLP"), "copy").Provenance.Notes.Single());

    private static string Edit(string pattern, string replacement)
    {
        Assert.Matches(pattern, Fld);
        return new Regex(pattern).Replace(Fld, replacement, 1);
    }
}
