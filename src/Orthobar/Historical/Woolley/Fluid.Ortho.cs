using Orthobar.Historical.Woolley;

namespace Orthobar;

// Other ortho-para compositions of a hydrogen or deuterium model.
public abstract partial class Fluid
{
    /// <summary>
    /// This hydrogen or deuterium with a frozen mole fraction of the ortho form. Its p-ρ-T surface and saturation curve are unchanged.
    /// Its h and s are on the zero of <see cref="IdealGasState"/>, which all compositions and models share; a chosen reference state is dropped.
    /// </summary>
    /// <exception cref="InputException">The fluid is neither H2 nor D2, or the fraction is not between 0 and 1.</exception>
    public Fluid WithOrthoFraction(double orthoFraction) => WithComposition(orthoFraction);

    /// <summary>
    /// As <see cref="WithOrthoFraction"/>, but at ortho-para equilibrium at every temperature, as over a catalyst. The heat capacities and
    /// the speed of sound then include the heat of conversion.
    /// </summary>
    /// <exception cref="InputException">The fluid is neither H2 nor D2.</exception>
    public Fluid WithEquilibriumOrthoFraction() => WithComposition(null);

    private OrthoParaFluid WithComposition(double? orthoFraction)
    {
        var fluid = OrthoParaFluid.Of(this, orthoFraction);
        (fluid.extrapolation, fluid.namedPhase) = (extrapolation, namedPhase);
        return fluid;
    }
}
