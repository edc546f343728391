using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Fitting.Correlations;
using static Orthobar.TransportProperty;

namespace Orthobar.Cli.Evaluation;

/// <summary>Every property that can be printed, in the order of printing.</summary>
internal static class Columns
{
    public const string All = "all";

    /// <summary>Always printed, and followed by <c>phase</c> and <c>status</c>.</summary>
    public static readonly OutputColumn[] Standard =
    [
        new("T", "K", (_, s) => s.Temperature) { Input = Quantity.Temperature },
        new("p", "Pa", (_, s) => s.Pressure) { Input = Quantity.Pressure },
        new("rho", "mol/m3", (_, s) => s.Density, 1) { Input = Quantity.Density },
        new("u", "J/mol", (_, s) => s.InternalEnergy, -1) { Input = Quantity.InternalEnergy },
        new("h", "J/mol", (_, s) => s.Enthalpy, -1) { Input = Quantity.Enthalpy },
        new("s", "J/mol/K", (_, s) => s.Entropy, -1) { Input = Quantity.Entropy },
        new("cv", "J/mol/K", (_, s) => s.Cv, -1),
        new("cp", "J/mol/K", (_, s) => s.Cp, -1),
        new("w", "m/s", (_, s) => s.SoundSpeed),
        new("q", "", (_, s) => s.Quality) { Input = Quantity.Quality },
    ];

    /// <summary>Printed where the model has them.</summary>
    public static readonly OutputColumn[] Transport =
    [
        OfTransport("viscosity", "Pa s", (f, s) => f.Viscosity(s), Viscosity),
        OfTransport("conductivity", "W/m/K", (f, s) => f.ThermalConductivity(s), ThermalConductivity),
        OfTransport("surface_tension", "N/m", (f, s) => f.TransportValue(SurfaceTension, s), SurfaceTension),
    ];

    /// <summary>
    /// Likewise; but of a historical model's own transport equations only on request, so as to move no column.
    /// </summary>
    public static readonly OutputColumn[] Flow =
    [
        OfTransport("kinematic_viscosity", "m2/s", (f, s) => f.KinematicViscosity(s), Viscosity),
        OfTransport("prandtl", "", (f, s) => f.PrandtlNumber(s), Viscosity, ThermalConductivity),
    ];

    /// <summary>Printed on request, and with uncertainties.</summary>
    public static readonly OutputColumn Vaporization = new("h_vap", "J/mol", HeatOfVaporization, -1);

    /// <summary>Printed on request.</summary>
    public static readonly OutputColumn[] Further =
    [
        new("v", "m3/mol", (_, s) => 1 / s.Density, -1),
        new("Z", "", (f, s) => s.Pressure / (s.Density * f.GasConstant * s.Temperature)),
        new("g", "J/mol", (_, s) => s.GibbsEnergy, -1),
        new("a", "J/mol", (_, s) => s.HelmholtzEnergy, -1),
        Vaporization,
        new("fugacity", "Pa", (f, s) => f.IdealGas(s.Pressure, s.Temperature) is null ? double.NaN : f.Fugacity(s)),
        new("dp_drho", "Pa m3/mol", (_, s) => s.DpDrho, -1),
        new("dp_dT", "Pa/K", (_, s) => s.DpDT),
        new("d2p_drho2", "Pa m6/mol2", (_, s) => s.D2pDrho2, -2),
        new("kappa_T", "1/Pa", (_, s) => s.IsothermalCompressibility),
        new("kappa_s", "1/Pa", (_, s) => s.IsentropicCompressibility),
        new("expansivity", "1/K", (_, s) => s.Expansivity),
        new("joule_thomson", "K/Pa", (_, s) => s.JouleThomson),
        new("heat_input", "J/mol", (_, s) => s.SpecificHeatInput, -1),
        new("energy_derivative", "", (_, s) => s.EnergyDerivative),
        new("B", "m3/mol", (f, s) => f.Virials(s.Temperature)?.Second ?? double.NaN, -1),
        new("C", "m6/mol2", (f, s) => f.Virials(s.Temperature)?.Third ?? double.NaN, -2),
        Ancillary("dielectric", "", a => a.DielectricConstant, (e, s) => s.Phase == Phase.TwoPhase ? double.NaN : ValueOf(e, s.Density)),
        Ancillary("psat", "Pa", a => a.VaporPressure, (e, s) => ValueOf(e, s.Temperature)),
        Ancillary("dpsat_dT", "Pa/K", a => a.VaporPressure, (e, s) => e.TryValue(s.Temperature, out _) ? e.Slope(s.Temperature) : double.NaN),
        Ancillary("Tsat", "K", a => a.VaporPressure, (e, s) => InverseOf(e, s.Pressure)),
        Ancillary("pmelt", "Pa", a => a.MeltingPressure, (e, s) => ValueOf(e, s.Temperature)),
        Ancillary("Tmelt", "K", a => a.MeltingPressure, (e, s) => InverseOf(e, s.Pressure)),
        Critical("Tc", "K", point => point.Temperature),
        Critical("pc", "Pa", point => point.Pressure),
        Critical("rhoc", "mol/m3", point => point.Density, 1),
        .. Flow,
        new("drho_dp_h", "mol/m3/Pa", (_, s) => s.DrhoDpAtEnthalpy, 1),
        new("drho_dh_p", "mol2/m3/J", (_, s) => s.DrhoDhAtPressure, 2),
        new("w_equilibrium", "m/s", (_, s) => s.EquilibriumSoundSpeed),
    ];

    public static string FurtherNames => string.Join(", ", Further.Select(column => column.Name));

    /// <summary>The further columns that a list of names asks for.</summary>
    public static IEnumerable<OutputColumn> Named(string names, Fluid fluid, string place) =>
        names.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .SelectMany(name => name == All ? Further.Where(column => column.Offered(fluid)) : [Find(name, fluid, place)])
            .Distinct();

    private static OutputColumn Find(string name, Fluid fluid, string place)
    {
        var column = Array.Find(Further, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(place, $"{Spelling.Quote(name)} is none of the further properties; they are {FurtherNames}, or {All}");
        return column.Offered(fluid) ? column : throw new InputException(place, $"this model has no equation for '{column.Name}'");
    }

    /// <summary>At the temperature of a saturated or two-phase state.</summary>
    private static double HeatOfVaporization(Fluid fluid, State state) =>
        !double.IsNaN(state.Quality) && fluid.Coexistence(state.Temperature, out var liquid, out var vapor) == StateStatus.Ok
            ? vapor.Enthalpy - liquid.Enthalpy
            : double.NaN;

    private static OutputColumn OfTransport(
        string name, string unit, Func<Fluid, State, double?> value, params TransportProperty[] restsOn) =>
        new(name, unit, (fluid, state) => value(fluid, state) ?? double.NaN)
        {
            RestsOn = restsOn,
            Offered = fluid => restsOn.All(fluid.Has),
        };

    private static OutputColumn Critical(string name, string unit, Func<CriticalPoint, double> value, int moles = 0) =>
        new(name, unit, (fluid, _) => fluid.CriticalPoint is { } point ? value(point) : double.NaN, moles)
        {
            Offered = fluid => fluid.CriticalPoint is not null,
        };

    private static OutputColumn Ancillary(
        string name, string unit, Func<Ancillaries, AncillaryEquation?> equation, Func<AncillaryEquation, State, double> value) =>
        new(name, unit, (fluid, state) => value(equation(fluid.Ancillaries)!, state))
        {
            Offered = fluid => equation(fluid.Ancillaries) is not null,
            HasUncertainty = false,
        };

    private static double ValueOf(AncillaryEquation equation, double variable) => equation.TryValue(variable, out double value) ? value : double.NaN;

    private static double InverseOf(AncillaryEquation equation, double value) => equation.TryInverse(value, out double variable) ? variable : double.NaN;
}
