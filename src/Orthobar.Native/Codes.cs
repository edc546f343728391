using System.Runtime.CompilerServices;
using Orthobar.Transport;

namespace Orthobar.Native;

/// <summary>The header's orthobar_constant.</summary>
internal enum ConstantCode
{
    MolarMass, TCritical, PCritical, RhoCritical, TMin, TMax, PMax,
    ViscosityIsEstimate, ConductivityIsEstimate, SurfaceTensionIsEstimate,
}

/// <summary>What the numbers of the header's enumerations mean. Those not declared here are the evaluator's own.</summary>
internal static class Codes
{
    /// <summary>Those of the properties that every model offers, in their order.</summary>
    private static readonly int[] Standard =
        [.. Enumerable.Range(0, PropertyTable.Rows.Length).Where(code => PropertyTable.Rows[code].Group == PropertyGroup.Standard)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(int code, string name)
        where T : struct, Enum => (uint)code < Members<T>.Count ? Unsafe.BitCast<int, T>(code) : throw Unknown(code, name);

    public static double Of(this ConstantCode constant, Fluid fluid) => constant switch
    {
        ConstantCode.MolarMass => fluid.MolarMass,
        ConstantCode.TCritical => fluid.CriticalPoint?.Temperature ?? double.NaN,
        ConstantCode.PCritical => fluid.CriticalPoint?.Pressure ?? double.NaN,
        ConstantCode.RhoCritical => fluid.CriticalPoint?.Density ?? double.NaN,
        ConstantCode.TMin => fluid.MinTemperature,
        ConstantCode.TMax => fluid.MaxTemperature,
        ConstantCode.PMax => fluid.MaxPressure,
        ConstantCode.ViscosityIsEstimate => fluid.IsEstimate(TransportProperty.Viscosity) ? 1 : 0,
        ConstantCode.ConductivityIsEstimate => fluid.IsEstimate(TransportProperty.ThermalConductivity) ? 1 : 0,
        ConstantCode.SurfaceTensionIsEstimate => fluid.IsEstimate(TransportProperty.SurfaceTension) ? 1 : 0,
        _ => throw new ArgumentOutOfRangeException(nameof(constant)),
    };

    /// <summary>Refuses a list of properties that a fluid cannot give. Returns whether any rests on a published transport equation.</summary>
    /// <remarks>Python asks each scalar for the standard list, which must not wait to be checked item by item.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Check(ReadOnlySpan<int> properties, Fluid fluid) => !properties.SequenceEqual(Standard) && CheckEach(properties, fluid);

    private static bool CheckEach(ReadOnlySpan<int> properties, Fluid fluid)
    {
        var rows = PropertyTable.Rows;
        bool isPublished = false;
        for (int k = 0; k < properties.Length; k++)
        {
            int code = properties[k];
            var property = (uint)code < rows.Length ? rows[code] : throw Unknown(code, "property");
            if (properties[..k].Contains(code))
                throw new ArgumentException($"property {code} is asked for twice");
            if (!property.IsOfferedBy(fluid))
                throw new ArgumentException(property.Lack(fluid));
            foreach (var needed in property.RestsOn)
                isPublished |= fluid.Transport[needed] is ImportedEquation;
        }

        return isPublished;
    }

    private static ArgumentException Unknown(int code, string name) => new($"{code} is not an orthobar_{name}");

    /// <summary>Each enumeration counts up from zero.</summary>
    private static class Members<T>
        where T : struct, Enum
    {
        public static readonly uint Count = (uint)Enum.GetValues<T>().Length;
    }
}
