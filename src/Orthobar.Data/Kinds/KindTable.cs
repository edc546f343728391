using Orthobar.Data.Text;
using Orthobar.Data.Units;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Data;

/// <summary>The kinds of measurement, as the readers and the reports know them.</summary>
internal static class KindTable
{
    /// <summary>
    /// In J/mol. Tungsten's 0.8 MJ/mol is the highest there is, so a value above this has the wrong unit.
    /// </summary>
    private const double HighestLatentHeat = 2e6;

    /// <summary>Helium's is −0.4, and no molecule that can boil has one above 2.</summary>
    private const double HighestAcentricFactor = 3;

    /// <summary>In N/m. No molten metal has more, so a value above this was meant in mN/m.</summary>
    private const double HighestSurfaceTension = 3;

    /// <summary>In m/s. Hydrogen at the highest static pressures carries sound at a third of this.</summary>
    private const double HighestSoundSpeed = 1e5;

    /// <summary>In Pa. Even the critical pressures of metals are estimated to be lower.</summary>
    private const double HighestVaporPressure = 5e9;

    /// <summary>In mol/m³: nine times water's, and more than hydrogen or helium reach before they freeze.</summary>
    private static readonly ValueRange Densities = new(IsSigned: false, Largest: 5e5);

    /// <summary>In Pa s, from a tenth of helium gas's at 1 K to that of a melt which hardly flows.</summary>
    private static readonly ValueRange Viscosities = ValueRange.Between(1e-8, 1e5);

    /// <summary>In W/(m K), from a tenth of the heaviest gas's to three times that of molten silver.</summary>
    private static readonly ValueRange Conductivities = ValueRange.Between(1e-4, 500);

    /// <summary>
    /// In the order of <see cref="MeasurementKind"/>. Of two kinds with one column name, the first is the likelier.
    /// </summary>
    public static readonly IReadOnlyList<KindEntry> All =
    [
        new(Pvt, "pvt", "density", "*ρ*", Quantity.Density, Locus.SinglePhase)
        {
            IsDefault = true,
            Range = Densities,
            Columns = "rho rhom d? den dens density dichte rhomolar rhomass dmolar dmass",
            VolumeColumns = "v vm vol volume",
            ThermoML =
            [
                "Mass density", "Amount density", "Molar density", new("Specific volume", Quantity.Volume),
                new("Molar volume", Quantity.Volume), new("Compressibility factor", Quantity.Compressibility),
            ],
        },
        new(VaporPressure, "psat", "vapor pressure", "*p*_{σ}", Quantity.Pressure, Locus.Saturation)
        {
            Range = new(IsSigned: false, HighestVaporPressure),
            Columns = "pv? pvap vp? vaporpressure",
            ThermoML =
            [
                "Vapor or sublimation pressure", "Phase boundary pressure",
                new("Normal boiling temperature", Quantity.Temperature),
                new("Boiling temperature at pressure P", Quantity.Temperature),
            ],
        },
        new(LiquidDensity, "rho_liquid", "saturated liquid density", "*ρ*′", Quantity.Density, Locus.SaturatedLiquid)
        {
            Range = Densities,
        },
        new(VaporDensity, "rho_vapor", "saturated vapor density", "*ρ*″", Quantity.Density, Locus.SaturatedVapor)
        {
            Range = Densities,
        },
        new(Cv, "cv", "isochoric heat capacity", "*c*_{*v*}", Quantity.Cv, Locus.SinglePhase)
        {
            Subject = Subject.Caloric,
            IsDefault = true,
            Columns = "cv cvm cvmolar cvmass isochoricheatcapacity isochoricheat heatcapacityconstantvolume "
                + "heatconstantvolume",
            ThermoML = ["Molar heat capacity at constant volume", "Specific heat capacity at constant volume"],
        },
        new(Cp, "cp", "isobaric heat capacity", "*c*_{*p*}", Quantity.Cp, Locus.SinglePhase)
        {
            Subject = Subject.Caloric,
            IsDefault = true,
            Columns = "cp cpm cpmolar cpmass isobaricheatcapacity isobaricheat heatcapacityconstantpressure "
                + "heatconstantpressure heatcapacity heat?",
            ThermoML = ["Molar heat capacity at constant pressure", "Specific heat capacity at constant pressure"],
        },
        new(SaturationHeatCapacity, "csat", "saturation heat capacity", "*c*_{σ}", Quantity.HeatCapacity,
            Locus.SaturatedLiquid)
        {
            Subject = Subject.Caloric,
            Range = ValueRange.Signed,
            IsDefault = true,
            StandIn = Quantity.Cp,
            Columns = "csat cs? csigma saturationheatcapacity heatcapacitysaturation",
            ThermoML = ["Molar heat capacity at saturation pressure", "Specific heat capacity at saturation pressure"],
        },
        new(SoundSpeed, "w", "sound speed", "*w*", Quantity.SoundSpeed, Locus.SinglePhase)
        {
            Subject = Subject.Caloric,
            IsDefault = true,
            Range = new(IsSigned: false, HighestSoundSpeed),
            Columns = "w c? u a? v cs? sos soundspeed speedsound soundvelocity velocitysound sonicvelocity soundspd",
            ThermoML = ["Speed of sound"],
        },
        new(SecondVirial, "virial", "second virial coefficient", "*B*", Quantity.SecondVirial, Locus.Temperature)
        {
            Range = ValueRange.Signed,
            IsDefault = true,
            Columns = "b? b2 virial secondvirial virialcoefficient secondvirialcoefficient 2ndvirialcoefficient",
            ThermoML = ["2nd virial coefficient"],
        },
        new(IdealGasCp, "cp0", "ideal-gas heat capacity", "*c*°_{*p*}", Quantity.Cp, Locus.Temperature)
        {
            Subject = Subject.Caloric,
            Columns = "cp0 cpo c0p cpid cpig cpideal cp0m cpm0 idealgascp idealcp idealgasheatcapacity "
                + "idealgasisobaricheatcapacity",
        },
        new(MeltingPressure, "pmelt", "melting pressure", "*p*_{m}", Quantity.Pressure, Locus.Temperature)
        {
            Subject = Subject.Solid,
            Columns = "pm pmelt pmelting pfus meltingpressure",
            ThermoML = [new("Solid-liquid equilibrium temperature", Quantity.Temperature)],
        },
        new(CriticalTemperature, "t_critical", "critical temperature", "*T*_{c}", Quantity.Temperature, Locus.Constant)
        {
            Columns = "tc tcr tcrit tcritical criticaltemp criticaltemperature",
            ThermoML = ["Critical temperature"],
        },
        new(CriticalPressure, "p_critical", "critical pressure", "*p*_{c}", Quantity.Pressure, Locus.Constant)
        {
            Range = new(IsSigned: false, HighestVaporPressure),
            Columns = "pc pcr pcrit pcritical criticalpressure",
            ThermoML = ["Critical pressure"],
        },
        new(CriticalDensity, "rho_critical", "critical density", "*ρ*_{c}", Quantity.Density, Locus.Constant)
        {
            Range = Densities,
            Columns = "rhoc dc? rhocr rhocrit rhocritical criticaldensity",
            VolumeColumns = "vc? vcrit criticalvolume",
            ThermoML =
            [
                "Critical density", new("Critical molar volume", Quantity.Volume),
                new("Critical specific volume", Quantity.Volume),
            ],
        },
        new(TripleTemperature, "t_triple", "triple-point temperature", "*T*_{t}", Quantity.Temperature, Locus.Constant)
        {
            Subject = Subject.Solid,
            Columns = "tt? ttp ttr ttriple triplepoint? tripletemperature triplepointtemperature",
            ThermoML = ["Triple point temperature"],
        },
        new(Enthalpy, "h", "enthalpy", "*h*", Quantity.Enthalpy, Locus.SinglePhase)
        {
            Subject = Subject.Energetic,
            Range = ValueRange.Signed,
            IsDefault = true,
            Columns = "h enthalpy hmolar hmass",
        },
        new(Entropy, "s", "entropy", "*s*", Quantity.Entropy, Locus.SinglePhase)
        {
            Subject = Subject.Energetic,
            Range = ValueRange.Signed,
            IsDefault = true,
            Columns = "s entropy smolar smass",
        },
        new(RefractiveIndex, "refractive_index", "refractive index", "*n*", Quantity.RefractiveIndex,
            Locus.SinglePhaseIfStated)
        {
            Subject = Subject.Optical,
            IsDefault = true,
            Columns = "nd? refractiveindex indexrefraction",
            ThermoML = ["Refractive index (Na D-line)"],
        },
        new(SublimationPressure, "psub", "sublimation pressure", "*p*_{sub}", Quantity.Pressure, Locus.Temperature)
        {
            Subject = Subject.Solid,
            Columns = "psub psubl sublimationpressure",
        },
        new(Viscosity, "viscosity", "viscosity", "*η*", Quantity.Viscosity, Locus.SinglePhaseIfStated)
        {
            Subject = Subject.Transport,
            IsDefault = true,
            Range = Viscosities,
            Columns = "viscosity dynamicviscosity viscositydynamic visc eta? η? mu? µ?",
            ThermoML = ["Viscosity"],
        },
        new(ThermalConductivity, "conductivity", "thermal conductivity", "*λ*", Quantity.ThermalConductivity,
            Locus.SinglePhaseIfStated)
        {
            Subject = Subject.Transport,
            IsDefault = true,
            Range = Conductivities,
            Columns = "conductivity thermalconductivity thermcond lambda? λ? k?",
            ThermoML = ["Thermal conductivity"],
        },
        new(ThirdVirial, "third_virial", "third virial coefficient", "*C*", Quantity.ThirdVirial, Locus.Temperature)
        {
            Range = ValueRange.Signed,
            IsDefault = true,
            Columns = "c? b3 thirdvirial thirdvirialcoefficient 3rdvirialcoefficient",
            ThermoML = ["3rd virial coefficient"],
        },
        new(HeatOfVaporization, "h_vap", "heat of vaporization", "Δ*h*_{vap}", Quantity.EnthalpyChange,
            Locus.Vaporization)
        {
            Range = new(IsSigned: false, HighestLatentHeat),
            Columns = "hvap hvapm hfg hlv hlg δvaph δvaphm δvh δhvap δhv δhlv δhfg δlgh δlghm dhvap dvaph dhv "
                + "l? lv? lvap r? λ? lambda? latentheat latentheatvaporization heatvaporization vaporizationheat "
                + "heatvapor enthalpyvaporization vaporizationenthalpy verdampfungsenthalpie verdampfungswärme",
            ThermoML =
            [
                "Molar enthalpy of vaporization or sublimation", "Specific enthalpy of vaporization or sublimation",
            ],
        },
        new(MeltingTemperature, "t_melt", "melting point", "*T*_{m}", Quantity.Temperature, Locus.Constant)
        {
            Subject = Subject.Solid,
            Columns = "tmelt? tfus? mp? meltingpoint meltingrange meltingtemperature freezingpoint freezepoint "
                + "normalmeltingpoint normalmeltingtemperature",
            ThermoML = ["Normal melting temperature"],
        },
        new(AcentricFactor, "acentric", "acentric factor", "*ω*", Quantity.AcentricFactor, Locus.Constant)
        {
            Range = new(IsSigned: true, HighestAcentricFactor),
            Columns = "acentric acentricfactor omega? ω?",
        },
        new(Expansivity, "expansivity", "expansivity", "*α*_{*p*}", Quantity.Expansivity, Locus.SinglePhase)
        {
            Range = ValueRange.Signed,
            IsDefault = true,
            Columns = "alpha? α? alphap? αp? alphav? αv? expansivity thermalexpansivity isobaricexpansivity "
                + "isobaricthermalexpansivity thermalexpansion expansioncoefficient thermalexpansioncoefficient "
                + "coefficientexpansion coefficientthermalexpansion cubicexpansioncoefficient "
                + "volumeexpansioncoefficient volumetricexpansioncoefficient",
            ThermoML = ["Isobaric coefficient of expansion"],
        },
        new(IsothermalCompressibility, "kappa_T", "isothermal compressibility", "*κ*_{*T*}",
            Quantity.IsothermalCompressibility, Locus.SinglePhase)
        {
            IsDefault = true,
            Columns = "kappat? κt? kt? betat? βt? compressibility? isothermalcompressibility",
            ThermoML = ["Isothermal compressibility"],
        },
        new(SurfaceTension, "surface_tension", "surface tension", "*σ*", Quantity.SurfaceTension, Locus.Saturation)
        {
            Subject = Subject.Transport,
            Range = new(IsSigned: false, HighestSurfaceTension),
            IsDefault = true,
            Columns = "surfacetension surftension sigma? gamma? γ? st? oberflächenspannung",
            ThermoML = ["Surface tension liquid-gas"],
        },
        new(KinematicViscosity, "kinematic_viscosity", "kinematic viscosity", "*ν*", Quantity.KinematicViscosity,
            Locus.SinglePhaseIfStated)
        {
            Subject = Subject.Transport,
            IsDefault = true,
            Columns = "kinematicviscosity viscositykinematic kinviscosity kinvisc viscosity nu? ν?",
            ThermoML = ["Kinematic viscosity"],
        },
        new(ThermalDiffusivity, "diffusivity", "thermal diffusivity", "*a*", Quantity.ThermalDiffusivity,
            Locus.SinglePhaseIfStated)
        {
            Subject = Subject.Transport,
            IsDefault = true,
            Columns = "thermaldiffusivity diffusivity? a? alpha? α? kappa? κ?",
            ThermoML = ["Thermal diffusivity"],
        },
    ];

    public static KindEntry Entry(this MeasurementKind kind) =>
        (uint)kind < All.Count && All[(int)kind].Kind == kind
            ? All[(int)kind]
            : throw new ArgumentOutOfRangeException(nameof(kind), kind, "The table of kinds has no such entry.");

    public static string Name(this MeasurementKind kind) => kind.Entry().Name;

    /// <summary>What a value of this kind is.</summary>
    public static Quantity ValueQuantity(this MeasurementKind kind) => kind.Entry().Quantity;

    /// <summary>The molar SI unit of a value of this kind; empty for a pure number.</summary>
    public static string UnitName(this MeasurementKind kind) => kind.ValueQuantity().UnitName();

    /// <summary>
    /// What a column of the quantity holds, where nothing says otherwise; null where that is no measurement.
    /// </summary>
    public static KindEntry? DefaultOf(Quantity quantity) =>
        All.FirstOrDefault(entry => entry.IsDefault && entry.Quantity == quantity);

    /// <summary>Reads a kind's name, or its name in words such as <c>vapor pressure</c>.</summary>
    public static MeasurementKind Parse(string text, string place)
    {
        string key = Spelling.Key(Spelling.American(text));
        foreach (var entry in All)
        {
            // "Density" is not enough, since there are four kinds of it.
            bool inWords = entry.Kind != Pvt && key == Spelling.Key(entry.Words);
            if (inWords || key == Spelling.Key(entry.Name) || key == Spelling.Key(entry.Kind.ToString()))
                return entry.Kind;
        }
        string names = string.Join(", ", All.Select(entry => entry.Name));
        throw new InputException(place, $"{Spelling.Quote(text)} is not a kind of measurement; use one of {names}");
    }
}
