namespace Orthobar;

/// <summary>Whether densities, energies, entropies and heat capacities are per mole or per kilogram.</summary>
public enum Basis
{
    /// <summary>mol/m³, J/mol and J/(mol K).</summary>
    Molar,

    /// <summary>kg/m³, J/kg and J/(kg K).</summary>
    Mass,
}
