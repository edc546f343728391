using System.Numerics;
using System.Runtime.Intrinsics;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Drafts;

/// <summary>
/// A number with its exact derivatives in the bundles of up to two states, in cv⁰/R and in the first state's ln δ.
/// A property written once in these gives its own row of the Jacobian.
/// </summary>
internal readonly record struct Dual(double Value, Vector512<double> First, Vector512<double> Second, double Ideal, double LogDensity)
    : IAdditionOperators<Dual, Dual, Dual>, ISubtractionOperators<Dual, Dual, Dual>,
        IMultiplyOperators<Dual, Dual, Dual>, IDivisionOperators<Dual, Dual, Dual>
{
    /// <summary>One member of a state's bundle, as a variable.</summary>
    public static Dual Variable(double value, Slot slot, bool second)
    {
        var unit = Vector512<double>.Zero.WithElement((int)slot, 1);
        return second ? new(value, default, unit, 0, 0) : new(value, unit, default, 0, 0);
    }

    public static implicit operator Dual(double value) => new(value, default, default, 0, 0);

    public static Dual operator +(in Dual a, in Dual b) =>
        new(a.Value + b.Value, a.First + b.First, a.Second + b.Second, a.Ideal + b.Ideal, a.LogDensity + b.LogDensity);

    public static Dual operator +(double a, in Dual b) => b with { Value = a + b.Value };

    public static Dual operator -(in Dual a) => -1 * a;

    public static Dual operator -(in Dual a, in Dual b) => a + -1 * b;

    public static Dual operator *(double a, in Dual b) => new(a * b.Value, a * b.First, a * b.Second, a * b.Ideal, a * b.LogDensity);

    public static Dual operator *(in Dual a, in Dual b) => (a.Value * b + b.Value * a) with { Value = a.Value * b.Value };

    public static Dual operator /(in Dual a, double b) => 1 / b * a;

    public static Dual operator /(in Dual a, in Dual b) => ((a - a.Value / b.Value * b) / b.Value) with { Value = a.Value / b.Value };

    static Dual IAdditionOperators<Dual, Dual, Dual>.operator +(Dual a, Dual b) => a + b;

    static Dual ISubtractionOperators<Dual, Dual, Dual>.operator -(Dual a, Dual b) => a - b;

    static Dual IMultiplyOperators<Dual, Dual, Dual>.operator *(Dual a, Dual b) => a * b;

    static Dual IDivisionOperators<Dual, Dual, Dual>.operator /(Dual a, Dual b) => a / b;

    /// <summary>The derivatives alone.</summary>
    public Dual Change() => this with { Value = 0 };
}
