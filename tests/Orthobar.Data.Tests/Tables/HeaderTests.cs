using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

public class HeaderTests
{
    [Theory]
    [InlineData("300", "T/K; T (K); T [K]; T_K; t/k; T(K); T / K; Temperature, K; TEMPERATURE (K); Temp. (K); temp_k; T in K; T K; T/(K); T90/K; T_exp/K")]
    [InlineData("300", "Temperature T/K; Temperature, T (K); T: K; $T$/K; T（K）; T/°K; Absolute temperature [kelvin]; T.K")]
    [InlineData("26.85", "t/°C; t (ºC); T_C; T_degC; Temp °C; θ/℃; T [deg C]; t/oC; temperature_celsius; T°C")]
    public void Temperature(string cell, string headers) =>
        Assert.All(headers.Split("; "), header => Close(300, One($"\"{header}\",p/MPa,rho/(mol/L)|{cell},5,2").Temperature));

    [Theory]
    [InlineData("5", "p/MPa; P (MPa); p_MPa; Pressure [MPa]; p/(10^6 Pa); p/10⁶ Pa; 10^-6 p/Pa; 10⁻³·p/kPa; p (x10^3 kPa); p abs (MPa); P, MN/m2")]
    [InlineData("50", "p/bar; P_BAR; press (bara); 10 p/MPa; p×10/MPa; p x 10^-2 (kPa)")]
    public void Pressure(string cell, string headers) =>
        Assert.All(headers.Split("; "), header => Close(5e6, One($"T/K,\"{header}\",rho/(mol/L)|300,{cell},2").Pressure));

    [Theory]
    [InlineData("100", "ρ/kg·m-3; ρ/(kg·m⁻³); Density (kg/m3); rho [kg/m^3]; RHO/(KG/M3); rho_kg_m3; density_kg_per_m3; D (kg/m³); ϱ / kg m−3; rho/kg/m3")]
    [InlineData("100", @"Mass density, kg/m3; ρexp/(kg.m-3); 10^3 ρ/(g/cm3); rho_g_L; $\rho$ / kg m$^{-3}$; ρ/kg·m<sup>-3</sup>; Density ρ (g/l); Ρ/(KG/M³)")]
    [InlineData("2", "rho/(mol/L); Molar density (mol/dm3); ρm/kmol·m−3; rho_mol_l; 1000 rho/(mol/cm3)")]
    [InlineData("500", "v/(cm3/mol); Vm (cm³ mol⁻¹); Molar volume [mL/mol]; 10^6 V/(m3/mol)")]
    [InlineData("10", "v/(cm3/g); Specific volume (dm3/kg)")]
    public void Density(string cell, string headers) =>
        Assert.All(headers.Split("; "), header => Close(2000, One($"T/K,p/MPa,\"{header}\"|300,5,{cell}").Value));

    [Theory]
    [InlineData("cv", "cv/(J/mol/K); C_V (J/mol K); Cv,m/J·K−1·mol−1; Isochoric heat capacity [J/(mol K)]; cv_J_mol_K")]
    [InlineData("cp", "Cp (J/mol-K); c_p/(J mol^-1 K^-1); Molar heat capacity at constant pressure, J/K/mol")]
    [InlineData("w", "w/(m/s); c/m·s⁻¹; u (m/s); Speed of sound [m/s]; sound_speed_m_s; v/(m/s)")]
    [InlineData("cp0", "cp0/(J/mol/K); Cp° (J/mol/K); c_p^0/(J/mol/K); Ideal-gas cp (J/mol/K)")]
    [InlineData("psat csat", "csat/(J/mol/K); Cσ/(J/mol/K); C_s (J/mol K)")]
    [InlineData("psat rho_liquid", "ρ′/(mol/m3); rho_l/(mol/m3); Saturated liquid density (mol/m3); rho_sat_liq (mol/m3); ρL/(mol/m3)")]
    [InlineData("psat rho_vapor", "ρ″/(mol/m3); rho''/(mol/m3); rho_g/(mol/m3); Vapour density, mol/m3")]
    public void Properties(string kinds, string headers) =>
        Assert.All(headers.Split("; "), header => Assert.EndsWith(kinds, Read($"T/K,p/MPa,\"{header}\"|300,5,70").KindNames()));

    [Theory]
    [InlineData("4", "u(rho)/(mol/m3); u(ρ)/mol·m-3; u_rho (mol/m3); σ(ρ)/(mol/m3); sigma_rho (mol/m3); rho_err_mol_m3; Density uncertainty (mol/m3); uncertainty (mol/m3); u_c(ρ)/(mol/m3)")]
    [InlineData("0.004", "±; +/-; u(rho); ± (mol/L)")]
    [InlineData("0.2", "u(rho)/%; urho/%; u(ρ) (%); 100 u(ρ)/ρ; 100·u_r(ρ); 10² ur(ρ); Relative uncertainty, %; ±%; u/%; u(rho)/(kg/m3); unc_rho_pct")]
    [InlineData("0.002", "u(ρ)/ρ; u_r(rho)")]
    [InlineData("0.008", "U(rho) k=2; U(rho)/(mol/L); U(ρ) (k = 2)/(mol/L); Expanded uncertainty (mol/L); U(rho)/(mol/L) (95 %)")]
    [InlineData("0.6", "100 U(ρ)/ρ, k = 3; U_r(rho)/% (k=3)")]
    [InlineData("0.2%", "u(rho); ±")]
    public void Uncertainty(string cell, string headers) =>
        Assert.All(headers.Split("; "), header => Close(4, One($"T/K,p/MPa,rho/(mol/L),\"{header}\"|300,5,2,{cell}").Uncertainty));

    [Theory]
    [InlineData("w/(m/s),u(w)/(m/s)")]
    [InlineData("c/(m/s),u(c)/(m/s)")]
    [InlineData("u/(m/s),u(u)/(m/s)")]
    public void The_u_of_an_uncertainty_is_not_the_u_of_a_sound_speed(string headers) => Close(2, One($"T/K,p/MPa,{headers}|300,5,700,2").Uncertainty);

    [Theory]
    [InlineData("T,p/MPa,rho/(mol/L)", "line 1, column 1: column 'T': the temperature has no unit")]
    [InlineData("T/K,Pressure,rho/(mol/L)", "column 2: column 'Pressure': the pressure has no unit")]
    [InlineData("T/K,p/MPa,rho", "column 3: column 'rho': the density has no unit")]
    [InlineData("T/K,p/MPa,w", "the sound speed has no unit")]
    [InlineData("T/K,p/furlong,rho/(mol/L)", "'furlong' is not a unit of pressure")]
    [InlineData("T/K,p/MPa,rho/bar", "'bar' is not a unit of density")]
    [InlineData("T/K,p_mpa,rho/(mol/L)", "'mpa' is ambiguous")]
    [InlineData("T/K,p (psig),rho/(mol/L)", "gauge pressure")]
    [InlineData("T_r,p/MPa,rho/(mol/L)", "there is no temperature column")]
    [InlineData("T/K,p/MPa,?/(kg/m3)", "column 3: column '?/(kg/m3)': the name is not that of a known quantity")]
    [InlineData("T/K,p/MPa,p/MPa", "column 2 holds the pressure too")]
    [InlineData("T/K,x,rho/(mol/L)", "needs a pressure column")]
    [InlineData("T/K,x,cp/(J/mol/K)", "name the column 'cp0'")]
    [InlineData("T/K,P/K Pa,rho_l/(mol/L)", "'K Pa' is not a unit of pressure")]
    [InlineData("T/K,p_cell/bar,rho_l/(mol/L)", "column 'p_cell/bar': the name is not that of a known quantity")]
    [InlineData("a,b,c", "no header names a known quantity")]
    public void A_header_is_never_guessed(string header, string message) => Assert.Contains(message, Refusal($"{header}|300,5,2"));

    [Theory]
    [InlineData("rho_calc/(mol/L)")]
    [InlineData("100(ρ-ρEOS)/ρ")]
    [InlineData("Δρ/%")]
    [InlineData("t/s")]
    [InlineData("h/mm")]
    [InlineData("N")]
    [InlineData("T_bath/K")]
    [InlineData("p/psia")]
    public void Other_columns_are_named_and_left_alone(string other)
    {
        var data = Read($"T/K,p/MPa,rho/(mol/L),{other}|300,5,2,7");
        Assert.Equal(Read("T/K,p/MPa,rho/(mol/L)|300,5,2").Contents(), data.Contents());
        Assert.EndsWith($"columns not read: '{other}'", Assert.Single(data.Warnings));
    }

    [Fact]
    public void Millipascals_are_read_as_written_with_a_warning()
    {
        var data = Read("T/K,p/mPa|90,1.5");
        Close(1.5e-3, data.Measurements[0].Value);
        Assert.Contains("write MPa for megapascals", Assert.Single(data.Warnings));
    }

    [Theory]
    [InlineData("Wärme,Druck,X|300,50,2", "wärme", "Druck", "X")]
    [InlineData("300,50,2", "1", "2", "3")]
    [InlineData("a title|300 50 2", "1", "2", "3")]
    [InlineData("p/Pa,T/K,w/(m/s)|300,50,2", "p/Pa", "T / K", "3")]
    public void A_mapping_names_any_column(string text, string temperature, string pressure, string density)
    {
        var columns = new Dictionary<string, string> { [temperature] = "T/K", [pressure] = "p/bar", [density] = "rho/(mol/L)" };
        Assert.Equal(Read("T/K,p/MPa,rho/(mol/L)|300,5,2").Contents(), Read(text, new() { Columns = columns }).Contents());
    }

    [Theory]
    [InlineData("Druck", "p/bar", "there is no column 'Druck' to map; the columns are 'T/K', 'p/MPa', 'x'")]
    [InlineData("x", "rho", "is mapped to 'rho', but the density has no unit")]
    public void A_mapping_that_cannot_apply_is_refused(string header, string mapped, string message) =>
        Assert.Contains(message, Refusal("T/K,p/MPa,x|300,5,2", new() { Columns = new Dictionary<string, string> { [header] = mapped } }));

    [Theory]
    [InlineData("T/K,P/BAR,U(P)/BAR|20,1,0.1", 1e4, "ambiguous")]
    [InlineData("T/K,p/bar,U(p)/bar|20,1,0.1", 5e3, "halves")]
    [InlineData("T/K,P/BAR,EXPANDED UNCERTAINTY/BAR|20,1,0.1", 5e3, "halves")]
    [InlineData("T/K,P/BAR,U(P)/BAR (K=2)|20,1,0.1", 5e3, null)]
    [InlineData("T/K,p/bar,U(p)/bar (k = 1)|20,1,0.1", 1e4, null)]
    [InlineData("T/K,P/BAR|20,1|STANDARD UNCERTAINTIES ARE U(T) = 0.01 K AND U_R(P) = 0.1", 1e4, null)]
    public void A_capital_U_means_an_expanded_uncertainty_only_among_small_letters(string text, double expected, string? warning)
    {
        var data = Sample.Read(text);
        Sample.Close(expected, data.Measurements[0].Uncertainty);
        Assert.Equal(warning is null ? [] : [true], data.Warnings.Select(message => message.Contains(warning ?? "", StringComparison.Ordinal)));
    }
}
