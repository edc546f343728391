using Orthobar.Terms;

namespace Orthobar.Fitting;

/// <summary>The form of a wide-range equation of state.</summary>
public enum SurfaceForm
{
    /// <summary>The 32 fixed terms of the modified Benedict-Webb-Rubin equation.</summary>
    Mbwr,

    /// <summary>Power, exponential and Gaussian terms, chosen and shaped by the fit.</summary>
    Helmholtz,
}
