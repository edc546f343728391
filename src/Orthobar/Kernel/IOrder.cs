namespace Orthobar.Kernel;

/// <summary>Which derivatives a sum over the terms must give beside the first two in δ.</summary>
internal interface IOrder
{
    /// <summary>Those in τ.</summary>
    static abstract bool InTau { get; }

    /// <summary>The third in δ.</summary>
    static abstract bool Third { get; }
}

/// <summary>Enough for the pressure, its slope along an isotherm, and differences in Gibbs energy along one.</summary>
internal readonly struct Mechanical : IOrder
{
    public static bool InTau => false;

    public static bool Third => false;
}

/// <summary>Every derivative along an isotherm.</summary>
internal readonly struct Isothermal : IOrder
{
    public static bool InTau => false;

    public static bool Third => true;
}

/// <summary>Enough for every property but the curvature of an isotherm.</summary>
internal readonly struct Caloric : IOrder
{
    public static bool InTau => true;

    public static bool Third => false;
}

/// <summary>Every derivative.</summary>
internal readonly struct Complete : IOrder
{
    public static bool InTau => true;

    public static bool Third => true;
}
