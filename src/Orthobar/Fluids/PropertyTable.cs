using static Orthobar.TransportProperty;

namespace Orthobar;

/// <summary>
/// The one list of output properties. A row's place is its code in C, so a new row goes at the end. The lists in
/// orthobar.h and in the Python package are written from it, by <c>GeneratedListTests</c>.
/// </summary>
internal static class PropertyTable
{
    public static readonly FluidProperty Vaporization =
        new("h_vap", "J/mol", "Heat of vaporization at a saturated or two-phase state", HeatOfVaporization, -1);

    public static readonly FluidProperty[] Rows =
    [
        Located("T", "K", "Temperature", (_, in s) => s.Temperature, (in b) => b.Temperature),
        Located("p", "Pa", "Pressure", (_, in s) => s.Pressure, (in b) => b.Pressure),
        Located("rho", "mol/m3", "Density", (_, in s) => s.Density, (in b) => b.Density, 1),
        Standard("u", "J/mol", "Internal energy", (_, in s) => s.InternalEnergy, stored: null, -1),
        Standard("h", "J/mol", "Enthalpy", (_, in s) => s.Enthalpy, (in b) => b.Enthalpy, -1),
        Standard("s", "J/mol/K", "Entropy", (_, in s) => s.Entropy, (in b) => b.Entropy, -1),
        Standard("cv", "J/mol/K", "Isochoric heat capacity of one phase", (_, in s) => s.Cv, (in b) => b.Cv, -1),
        Standard("cp", "J/mol/K", "Isobaric heat capacity of one phase", (_, in s) => s.Cp, (in b) => b.Cp, -1),
        Standard("w", "m/s", "Sound speed of one phase", (_, in s) => s.SoundSpeed, (in b) => b.SoundSpeed),
        Located("q", "", "Vapor fraction of a saturated or two-phase state", (_, in s) => s.Quality, (in b) => b.Quality),

        Response("drho_dp_h", "mol/m3/Pa", "Derivative of rho by p at constant h, in any phase", (_, in s) => s.DrhoDpAtEnthalpy, 1),
        Response("drho_dh_p", "mol2/m3/J", "Derivative of rho by h at constant p, in any phase", (_, in s) => s.DrhoDhAtPressure, 2),
        Response("w_equilibrium", "m/s", "Sound speed with the phases in equilibrium", (_, in s) => s.EquilibriumSoundSpeed),

        new("viscosity", "Pa s", "Viscosity of one phase", (f, in s) => f.Viscosity(s) ?? double.NaN)
        {
            Group = PropertyGroup.Transport,
            RestsOn = [Viscosity],
            Requires = new("the density", fluid => fluid.HasViscosity(kinematic: false)),
            Flow = (in _, eta, _) => eta,
            NeedsWholeState = false,
        },
        new("conductivity", "W/m/K", "Thermal conductivity of one phase", (f, in s) => f.ThermalConductivity(s) ?? double.NaN)
        {
            Group = PropertyGroup.Transport,
            RestsOn = [ThermalConductivity],
            Flow = (in _, _, lambda) => lambda,
            NeedsWholeState = false,
        },
        new("kinematic_viscosity", "m2/s", "Kinematic viscosity of one phase", (f, in s) => f.KinematicViscosity(s) ?? double.NaN)
        {
            Group = PropertyGroup.Flow,
            RestsOn = [Viscosity],
            Requires = new("the density", fluid => fluid.HasViscosity(kinematic: true)),
            Flow = (in s, eta, _) => s.KinematicViscosity(eta),
            NeedsWholeState = false,
        },
        new("prandtl", "", "Prandtl number of one phase", (f, in s) => f.PrandtlNumber(s) ?? double.NaN)
        {
            Group = PropertyGroup.Flow,
            RestsOn = [Viscosity, ThermalConductivity],
            Flow = (in s, eta, lambda) => s.PrandtlNumber(eta, lambda),
        },
        new("surface_tension", "N/m", "Surface tension of a saturated or two-phase state",
            (f, in s) => f.TransportValue(SurfaceTension, s) ?? double.NaN)
        {
            Group = PropertyGroup.Transport,
            RestsOn = [SurfaceTension],
            NeedsWholeState = false,
        },

        new("v", "m3/mol", "Volume", (_, in s) => 1 / s.Density, -1),
        new("Z", "", "Compressibility factor", (f, in s) => s.Pressure / (s.Density * f.GasConstant * s.Temperature)),
        new("g", "J/mol", "Gibbs energy", (_, in s) => s.GibbsEnergy, -1),
        new("a", "J/mol", "Helmholtz energy", (_, in s) => s.HelmholtzEnergy, -1),
        Vaporization,
        new("fugacity", "Pa", "Fugacity", (f, in s) => f.IdealGas(s.Pressure, s.Temperature) is null ? double.NaN : f.Fugacity(s))
        {
            NeedsSolvedState = true,
        },
        new("dp_drho", "Pa m3/mol", "Derivative of p by rho at constant T", (_, in s) => s.DpDrho, -1),
        new("dp_dT", "Pa/K", "Derivative of p by T at constant rho", (_, in s) => s.DpDT),
        new("d2p_drho2", "Pa m6/mol2", "Second derivative of p by rho at constant T", (_, in s) => s.D2pDrho2, -2) { NeedsSingleCall = true },
        new("kappa_T", "1/Pa", "Isothermal compressibility", (_, in s) => s.IsothermalCompressibility),
        new("kappa_s", "1/Pa", "Isentropic compressibility", (_, in s) => s.IsentropicCompressibility),
        new("expansivity", "1/K", "Isobaric expansivity", (_, in s) => s.Expansivity),
        new("joule_thomson", "K/Pa", "Joule-Thomson coefficient", (_, in s) => s.JouleThomson),
        new("heat_input", "J/mol", "Specific heat input, v dh/dv at constant p", (_, in s) => s.SpecificHeatInput, -1),
        new("energy_derivative", "", "Grueneisen parameter, v dp/du at constant v", (_, in s) => s.EnergyDerivative),
        new("B", "m3/mol", "Second virial coefficient at T", (f, in s) => f.Virials(s.Temperature)?.Second ?? double.NaN, -1),
        new("C", "m6/mol2", "Third virial coefficient at T", (f, in s) => f.Virials(s.Temperature)?.Third ?? double.NaN, -2),

        Ancillary("dielectric", "", "Dielectric constant of one phase", a => a.DielectricConstant,
            (e, s) => s.Phase == Phase.TwoPhase ? double.NaN : ValueOf(e, s.Density)),
        Ancillary("psat", "Pa", "Vapor pressure at T, by the ancillary equation", a => a.VaporPressure, (e, s) => ValueOf(e, s.Temperature)),
        Ancillary("dpsat_dT", "Pa/K", "Slope of that vapor pressure", a => a.VaporPressure,
            (e, s) => e.TryValue(s.Temperature, out _) ? e.Slope(s.Temperature) : double.NaN),
        Ancillary("Tsat", "K", "Boiling point at p, by the ancillary equation", a => a.VaporPressure, (e, s) => InverseOf(e, s.Pressure)),
        Ancillary("pmelt", "Pa", "Melting pressure at T", a => a.MeltingPressure, (e, s) => ValueOf(e, s.Temperature)),
        Ancillary("Tmelt", "K", "Melting point at p", a => a.MeltingPressure, (e, s) => InverseOf(e, s.Pressure)),

        Critical("Tc", "K", "Critical temperature", point => point.Temperature),
        Critical("pc", "Pa", "Critical pressure", point => point.Pressure),
        Critical("rhoc", "mol/m3", "Critical density", point => point.Density, 1),
    ];

    private static FluidProperty Standard(
        string name, string unit, string description, FluidProperty.Formula formula, FluidProperty.BlockColumn? stored, int moles = 0) =>
        new(name, unit, description, formula, moles) { Group = PropertyGroup.Standard, Stored = stored };

    private static FluidProperty Located(
        string name, string unit, string description, FluidProperty.Formula formula, FluidProperty.BlockColumn stored, int moles = 0) =>
        new(name, unit, description, formula, moles) { Group = PropertyGroup.Standard, Stored = stored, NeedsWholeState = false };

    private static FluidProperty Response(string name, string unit, string description, FluidProperty.Formula formula, int moles = 0) =>
        new(name, unit, description, formula, moles) { Group = PropertyGroup.Response };

    private static FluidProperty Ancillary(
        string name, string unit, string description, Func<Ancillaries, AncillaryEquation?> equation, Func<AncillaryEquation, State, double> value) =>
        new(name, unit, description, (fluid, in state) => equation(fluid.Ancillaries) is { } known ? value(known, state) : double.NaN)
        {
            Requires = new($"'{name}'", fluid => equation(fluid.Ancillaries) is not null),
            HasUncertainty = false,
        };

    private static FluidProperty Critical(string name, string unit, string description, Func<CriticalPoint, double> value, int moles = 0) =>
        new(name, unit, description, (fluid, in _) => fluid.CriticalPoint is { } point ? value(point) : double.NaN, moles)
        {
            Requires = new("the critical point", fluid => fluid.CriticalPoint is not null),
        };

    private static double HeatOfVaporization(Fluid fluid, in State state) =>
        !double.IsNaN(state.Quality) && fluid.Coexistence(state.Temperature, out var liquid, out var vapor) == StateStatus.Ok
            ? vapor.Enthalpy - liquid.Enthalpy
            : double.NaN;

    private static double ValueOf(AncillaryEquation equation, double variable) => equation.TryValue(variable, out double value) ? value : double.NaN;

    private static double InverseOf(AncillaryEquation equation, double value) => equation.TryInverse(value, out double variable) ? variable : double.NaN;
}
