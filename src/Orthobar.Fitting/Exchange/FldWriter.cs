using Orthobar.Correlations;
using Orthobar.Exchange;
using Orthobar.Exchange.Refprop;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Rows;
using Orthobar.Terms;
using static Orthobar.Exchange.Refprop.FldAncillaries;

namespace Orthobar.Fitting.Exchange;

/// <summary>Writes a REFPROP fluid file in the layout of version 10. An MBWR gets a BWR block, and its FEQ form as the second choice.</summary>
internal sealed class FldWriter(Exportable model, string name)
{
    /// <summary>The line that counts an FEQ block's terms has room for six kinds.</summary>
    private const int CountsInLine = 12;

    private readonly FldText text = new();

    public static string Write(Exportable model, string name) => new FldWriter(model, name).WriteFluid();

    private string WriteFluid()
    {
        WriteHeader();
        bool mbwr = Mbwr.Matches(model.Equation.Residual);
        if (mbwr)
            WriteMbwr();
        WriteHelmholtz(mbwr ? "@EOS" : "#EOS");
        WriteHeatCapacity();
        if (model.Melting.Count > 0)
            WriteMelting(AncillaryMaker.SimonSeries(model, model.Melting));

        if (model.File.Transport.SurfaceTension is TensionSeries tension)
            WriteTension(tension);

        var (pressure, liquid, vapor) = AncillaryMaker.Saturation(model);
        WriteSaturation("#PS", "Vapor pressure", "PS5", pressure);
        WriteSaturation("#DL", "Saturated liquid density", "DL1", liquid);
        WriteSaturation("#DV", "Saturated vapor density", "DV5", vapor);
        text.Line();
        text.Line("@END");
        return text.ToString();
    }

    private void WriteHeader()
    {
        var (substance, critical) = (model.File.Substance, model.Critical);
        text.Text(name, "Short name");
        text.Text(substance.Cas, "CAS number");
        text.Text(substance.Name, "Full name");
        text.Text(substance.Formula, "Chemical formula");
        text.Text(name, "Synonym");
        text.Numbers("Molar mass [g/mol]", Kilo * model.Fluid.MolarMass);
        text.Numbers("Triple point temperature [K]", model.LowestLiquid.Temperature);
        text.Numbers("Normal boiling point [K]", model.BoilingPoint);
        text.Numbers("Critical temperature [K]", critical.Temperature);
        text.Numbers("Critical pressure [kPa]", critical.Pressure / Kilo);
        text.Numbers("Critical density [mol/L]", critical.Density / Kilo);
        text.Numbers("Acentric factor", model.AcentricFactor);
        text.Numbers("Dipole moment [Debye]; not known", -1);

        // Any state of the ideal gas carries the model's zeros of h and s over.
        var anchor = model.Fluid.IdealGasAt(Standard.Atmosphere, critical.Temperature);
        text.Text("OT0", "Default reference state");
        text.Numbers("Tref, Pref, Href, Sref", anchor.Temperature, anchor.Pressure / Kilo, anchor.Enthalpy, anchor.Entropy);
        text.Text("10.0", "Version number");
        if (substance.InChI is { Length: <= FldText.MaxTextLength } inChI)
            text.Text(inChI.Replace("InChI=", ""), "Standard InChI String  :InChi:");
        if (substance.InChIKey is { } key)
            text.Text(key, "Standard InChI Key  :InChiKey:");
        text.Line();
        text.Line($"! Written by Orthobar. Temperatures are on {Files.ModelJson.NameOf(model.File.TemperatureScale)}.");
    }

    private void WriteFixedPoints(double reducingTemperature, double reducingDensity)
    {
        var (range, triple, critical) = (model.File.Range, model.LowestLiquid, model.Critical);
        text.Limits(range.MinTemperature, range.MaxTemperature, range.MaxPressure / Kilo, model.HighestDensity / Kilo);
        text.Text("CPP", "Pointer to Cp0 model");
        text.Numbers("Molar mass [g/mol]", Kilo * model.Fluid.MolarMass);
        text.Numbers("Triple point temperature [K]", triple.Temperature);
        text.Numbers("Pressure at triple point [kPa]", triple.Pressure / Kilo);
        text.Numbers("Density at triple point [mol/L]", triple.Density / Kilo);
        text.Numbers("Normal boiling point temperature [K]", model.BoilingPoint);
        text.Numbers("Acentric factor", model.AcentricFactor);
        text.Numbers("Tc [K], pc [kPa], rhoc [mol/L]", critical.Temperature, critical.Pressure / Kilo, critical.Density / Kilo);
        text.Numbers("Reducing parameters [K, mol/L]", reducingTemperature, reducingDensity / Kilo);
    }

    private void WriteMbwr()
    {
        var (temperature, density, _, terms) = model.Equation;
        double gasConstant = model.File.GasConstant / FldTerms.JoulesPerLitreBar;
        text.Section("#EOS", "Equation of state", "BWR", $"MBWR equation of state for {name}.", model.Origin);

        // The pressure form has no reducing state. NIST's converter takes this line and the critical one to be equal.
        WriteFixedPoints(model.Critical.Temperature, model.Critical.Density);
        text.Numbers("gamma", density / Kilo / Math.Sqrt(((MbwrTerm)terms[^1]).G));
        text.Numbers("Gas constant [L-bar/mol-K]", gasConstant);
        text.Numbers("Nterm, Ncoeff per term", Mbwr.Count, 1);
        double Coefficient(MbwrTerm term) => term.N / Mbwr.Scale(term, gasConstant, temperature, density / Kilo);
        text.Terms("b(i), for bar and mol/L", terms.Cast<MbwrTerm>().Select(Coefficient).Chunk(3));
    }

    private void WriteHelmholtz(string marker)
    {
        var byList = model.Equation.Residual.ToLookup(term => term.Family.Fld?.List);
        var lists = Array.ConvertAll(Enum.GetValues<FldList>(), list => byList[list].ToArray());
        var normal = NormalTerm.Of(byList[null], model.Place);

        // A normal term has a fifth number only where some factor g is not 1.
        int width = Array.Exists(normal, term => term.G != 1) ? 5 : 4;
        double[] counts =
        [
            normal.Length, width,
            .. lists.SelectMany(list => (double[])[list.Length, list.Length > 0 ? FldLine.Length : 0]),
        ];

        text.Section(marker, "Equation of state", "FEQ", $"Helmholtz equation of state for {name}.", model.Origin);
        WriteFixedPoints(model.Equation.ReducingTemperature, model.Equation.ReducingDensity);
        text.Numbers("Gas constant [J/mol-K]", model.File.GasConstant);
        text.Numbers(
            "# terms and # coefs/term for normal terms, Gaussian terms, and Gao terms",
            [.. counts, .. new double[CountsInLine - counts.Length]]);
        text.Terms(
            width == 5 ? "a(i),t(i),d(i),l(i),g(i)" : "a(i),t(i),d(i),l(i)",
            normal.Select(x => new[] { x.N, x.T, x.D, x.L, x.L == 0 ? 0 : x.G }[..width]));
        foreach (var terms in lists.SelectMany(list => list.GroupBy(term => term.Family)))
            text.Terms($"{terms.Key.Name} terms", terms.Select(term => terms.Key.Fld!.Write(term.Values())));
    }

    /// <summary>cp⁰/R = 1 − τ² ∂²α⁰/∂τ², in powers of T and Einstein functions.</summary>
    private void WriteHeatCapacity()
    {
        var (temperature, _, ideal, _) = model.Equation;
        double[][] powers =
        [
            [1 + ideal.LogTau, 0],
            .. ideal.TauLogTau.N == 0 ? [] : (double[][])[[temperature * ideal.TauLogTau.HeatCapacity(1), -1]],
            .. ideal.Powers.Where(x => x.T is not (0 or 1)).Select(x => (double[])[-x.N * x.T * (x.T - 1) * Math.Pow(temperature, x.T), -x.T]),
        ];
        text.Section("#AUX", "Auxiliary function for Cp0", "CPP", $"Ideal gas heat capacity function for {name}.", model.Origin);
        text.Limits(0, 10_000);
        text.Numbers("Reducing parameters for T, Cp0", 1, model.File.GasConstant);
        text.Numbers("Nterms:  polynomial, exponential, cosh, sinh", powers.Length, ideal.PlanckEinstein.Count, 0, 0, 0, 0, 0);
        text.Terms("c(i), power of T", powers);
        text.Terms("c(i), characteristic temperature [K]", ideal.PlanckEinstein.Select(x => (double[])[x.N, x.Theta * temperature]));
    }

    /// <summary>ML1 is p = pr Σ n (T/Tr)ᵗ; with pr = 1 kPa, the constant of the series becomes a term with t = 0.</summary>
    private void WriteMelting(Correlation series)
    {
        text.Section("#MLT", "Melting line", "ML1", $"Melting line for {name}.", model.Origin);
        double[] coefficients = [series.Constants["p0"] - series.Coefficients.Sum(), .. series.Coefficients];
        WriteSeries(series with { Coefficients = [.. coefficients.Select(a => a / Kilo)], Exponents = [0, .. series.Exponents] },
            series.Constants["T0"], 1);
    }

    private void WriteTension(TensionSeries series)
    {
        text.Section("#STN", "Surface tension", "ST1", $"Surface tension for {name}.", "As in the file that the model came from.");
        text.Limits(0, 10_000);
        text.Numbers("Number of terms in surface tension model", series.Terms.Length);
        text.Numbers("Critical temperature used in fit", series.CriticalTemperature);
        text.Terms("Sigma0 and n", series.Terms.Select(term => (double[])[term.Coefficient, term.Exponent]));
    }

    private void WriteSaturation(string marker, string kind, string code, Correlation series)
    {
        text.Section(marker, kind, code, $"{kind} equation for {name}.", "Fitted to the equation of state.");
        WriteSeries(series, series.Constants["Tc"], series.Constants[Forms.CriticalValueName(series.Property)] / Kilo);
    }

    private void WriteSeries(Correlation series, double temperature, double value)
    {
        text.Limits(series.Min, series.Max);
        text.Numbers("Reducing parameters", temperature, value);
        text.Numbers("Number of terms in equation", series.Coefficients.Count, 0, 0, 0, 0, 0);
        text.Terms("Coefficients and exponents", series.Coefficients.Zip(series.Exponents, (n, t) => (double[])[n, t]));
    }
}
