using Orthobar.Historical.Pieced;
using Orthobar.Solvers;

namespace Orthobar.Historical.Woolley;

/// <summary>
/// A hydrogen model with another ortho-para composition. Following Ding, Li, Zhao and Wang (eq 1-3), PVT stays as it is, and h, s and cv
/// change as the ideal gas's do. The state sums hold all three of their parts: the forms' own functions, mixing, and the spin of J = 1.
/// </summary>
internal sealed class OrthoParaFluid : PiecedFluid
{
    /// <summary>The zeros are matched where no form rotates yet, so that every model's ideal gas is the same monatomic one.</summary>
    private const double AnchorTemperature = 20;

    /// <summary>In Pa: low enough for a real gas to be ideal to ten digits.</summary>
    private const double AnchorPressure = 1e-4;

    private readonly Fluid model;
    private readonly IdealMolecules molecules;
    private readonly double? from, to;
    private readonly double enthalpyZero, entropyZero;

    private OrthoParaFluid(Fluid model, Species own, Species wanted)
        : base(model.Definition with { Substance = new(wanted.Name, wanted.Formula), ReferenceState = null })
    {
        (this.model, from, to) = (model, own.OrthoFraction, wanted.OrthoFraction);
        var equation = model is WoolleyGas
            ? model.Definition.Equation
            : WoolleyEquation.Load(WoolleyEquation.Published);
        molecules = ((WoolleyEquation)equation!).Molecules(own.Formula);

        double t = Math.Clamp(AnchorTemperature, MinTemperature, MaxTemperature);
        if (model.OnBranch(AnchorPressure, t, Branch.Vapor, out var gas) != StateStatus.Ok)
            throw new InputException(model.Name, "an ortho fraction needs an equation of state for the gas, and this model has none");
        var ideal = molecules.At(t, from);
        enthalpyZero = ideal.Enthalpy - gas.Enthalpy;
        entropyZero = ideal.Entropy - GasConstant * Math.Log(AnchorPressure / Standard.Atmosphere) - gas.Entropy;
    }

    public override CriticalPoint? CriticalPoint => model.CriticalPoint;

    internal override bool HasDome => model.HasDome;

    internal override bool HasTransport => model.HasTransport;

    internal override double MaxDensity => model.MaxDensity;

    public override Seams? Seams => SeamsOf(model);

    /// <summary>A null fraction means equilibrium.</summary>
    public static OrthoParaFluid Of(Fluid fluid, double? orthoFraction)
    {
        var model = (fluid as OrthoParaFluid)?.model ?? fluid;
        var own = SpeciesOf(model);
        return new(model, own, own.With(orthoFraction));
    }

    /// <summary>The isotope and composition that a model was made for.</summary>
    public static Species SpeciesOf(Fluid model) =>
        (model.Definition.Equation as WoolleyEquation)?.Gas?.Species ?? Species.Of(model.Definition.Substance) ?? throw new InputException(
            model.Name, "only hydrogen and deuterium take an ortho fraction; name the fluid so, with or without normal, para or ortho");

    public override double? Viscosity(in State state) => model.Viscosity(state);

    public override double? ThermalConductivity(in State state) =>
        model is WoolleyGas gas ? gas.ThermalConductivity(state, to) : base.ThermalConductivity(state);

    internal override StateStatus SinglePhase(double temperature, double density, out State state) =>
        Convert(model.SinglePhase(temperature, density, out state), ref state);

    internal override StateStatus OnBranch(double pressure, double temperature, Branch branch, out State state) =>
        Convert(model.OnBranch(pressure, temperature, branch, out state), ref state);

    internal override StateStatus Coexistence(double temperature, out State liquid, out State vapor) =>
        Convert(Convert(model.Coexistence(temperature, out liquid, out vapor), ref liquid), ref vapor);

    internal override StateStatus Saturate(double temperature, out Saturation saturation) => model.Saturate(temperature, out saturation);

    internal override double EstimateBoilingPoint(double pressure) => model.EstimateBoilingPoint(pressure);

    internal override bool RisesTo(double temperature, double density) => model.RisesTo(temperature, density);

    internal override string? Limit(StateStatus status) => model.Limit(status);

    internal override State? IdealGas(double pressure, double temperature) => model.IdealGas(pressure, temperature) is { } gas ? Convert(gas) : null;

    internal override (double Second, double Third)? Virials(double temperature) => model.Virials(temperature);

    internal override StateStatus Solve(InputPair pair, double first, double second, Domain domain, out State state) =>
        pair is InputPair.PressureEnthalpy or InputPair.PressureEntropy or InputPair.DensityEnergy or InputPair.EnthalpyEntropy
            or InputPair.TemperatureEntropy
            ? base.Solve(pair, first, second, domain, out state)
            : Convert(model.Solve(pair, first, second, domain, out state), ref state);

    private StateStatus Convert(StateStatus status, ref State state)
    {
        if (status == StateStatus.Ok)
            state = Convert(state);
        return status;
    }

    private State Convert(in State state)
    {
        var (own, wanted) = (molecules.At(state.Temperature, from), molecules.At(state.Temperature, to));
        return state.WithIdealGasShift(
            enthalpyZero + (wanted.Enthalpy - own.Enthalpy), entropyZero + (wanted.Entropy - own.Entropy), wanted.Cp - own.Cp);
    }
}
