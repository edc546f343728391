namespace Orthobar;

/// <summary>An equation of state, ready to evaluate.</summary>
public abstract partial class Fluid
{
}
