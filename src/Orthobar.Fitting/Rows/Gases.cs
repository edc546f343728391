using Orthobar.Data;
using Orthobar.Data.Units;

namespace Orthobar.Fitting.Rows;

/// <summary>Tells the rows of a gas from those of a liquid, where no vapor pressure is at hand to do so.</summary>
internal static class Gases
{
    /// <summary>No gas has a smaller compressibility factor, even at its critical point.</summary>
    private const double LeastFactor = 0.18;

    /// <summary>A gas has less than this share of the liquid's density. Where no row shows that, it is so many kg/m³.</summary>
    private const double Thinner = 0.75, UsualLiquid = 800;

    /// <summary>Below this, in Pa s, lie all gases and only the lightest liquids. Likewise in W/(m K), but for hydrogen and helium.</summary>
    private const double MostViscosity = 6e-5, MostConductivity = 0.05;

    /// <summary>Mw²/(RT) is cp/cv in an ideal gas, and ten or more in a liquid.</summary>
    private const double MostStiffness = 3;

    /// <summary>Along an isotherm, ln ρ rises about as ln p in a gas, and by less than this share of it in a liquid.</summary>
    private const double MostYielding = 0.3;

    /// <summary>That is judged on rows within this fraction in T, whose pressures differ by this factor or more.</summary>
    private const double IsothermWidth = 0.01, LeastCompression = 1.5;

    /// <summary>The test for one fluid's rows, which takes the liquid's density from those that can be no gas.</summary>
    public static Func<Measurement, bool> Among(IEnumerable<Measurement> rows, double? molarMass)
    {
        var liquid = rows.Where(row => row.Phase is PhaseLabel.Liquid or PhaseLabel.SaturatedLiquid || Factor(row) < LeastFactor);
        double density = liquid.Min(row => row.Density) ?? Stiff(rows).Min() ?? UsualLiquid / molarMass ?? double.PositiveInfinity;
        return row => Includes(row, molarMass ?? double.NaN, density);
    }

    /// <summary>Whether the source calls the row a vapor, or its value is that of one. Heat capacities do not tell.</summary>
    public static bool Includes(Measurement row, double molarMass, double liquidDensity) => row switch
    {
        { Phase: not PhaseLabel.None } => row.Phase is PhaseLabel.Vapor or PhaseLabel.SaturatedVapor,
        { Density: not null, Pressure: not null } => Factor(row) > LeastFactor && row.Density < Thinner * liquidDensity,
        { Kind: MeasurementKind.Viscosity } => row.Value < MostViscosity,
        { Kind: MeasurementKind.ThermalConductivity } => row.Value < MostConductivity,
        { Kind: MeasurementKind.SoundSpeed } => molarMass * row.Value * row.Value < MostStiffness * Standard.GasConstant * row.Temperature,
        _ => false,
    };

    /// <summary>Z of a row that has a pressure and a density.</summary>
    public static double Factor(Measurement row) => row.Pressure / (row.Density * Standard.GasConstant * row.Temperature) ?? double.NaN;

    /// <summary>The least density of each isotherm that hardly yields to pressure. A light liquid shows itself only so.</summary>
    private static IEnumerable<double?> Stiff(IEnumerable<Measurement> rows) =>
        from row in rows
        where Factor(row) > 0
        group row by Math.Round(Math.Log(row.Temperature!.Value) / IsothermWidth) into isotherm
        let low = isotherm.MinBy(each => each.Pressure)!
        let high = isotherm.MaxBy(each => each.Pressure)!
        let compression = high.Pressure!.Value / low.Pressure!.Value
        where compression >= LeastCompression && high.Density / low.Density < Math.Pow(compression, MostYielding)
        select low.Density;
}
