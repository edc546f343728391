using System.Runtime.CompilerServices;

namespace Orthobar.Fitting;

/// <summary>
/// The choices about a <c>CurveFit</c>. Each list is copied, and a value that cannot be right is refused with an
/// <see cref="InputException"/> as it is set.
/// </summary>
public sealed record CurveFitOptions
{
    /// <summary>
    /// The standard uncertainty of each y. The standard errors then follow from these, unless the points scatter
    /// significantly more; then they follow from the scatter, with a warning.
    /// </summary>
    public IReadOnlyList<double>? Uncertainties { get; init => field = Positive(value); }

    /// <summary>
    /// In place of <see cref="Uncertainties"/>, a factor on each squared residual. Only their ratios count: the
    /// standard errors follow from the scatter, as they do without weights.
    /// </summary>
    public IReadOnlyList<double>? Weights { get; init => field = Positive(value); }

    /// <summary>The least value of each parameter, or minus infinity. Equal bounds hold a parameter.</summary>
    public IReadOnlyList<double>? LowerBounds { get; init => field = Bounds(value); }

    /// <summary>The greatest value of each parameter, or infinity.</summary>
    public IReadOnlyList<double>? UpperBounds { get; init => field = Bounds(value); }

    /// <summary>The name of each parameter; by default a0, a1 and so on.</summary>
    public IReadOnlyList<string>? Names
    {
        get;
        init => field = Copy(value, name => !string.IsNullOrWhiteSpace(name), "a name must not be empty");
    }

    /// <summary>How a residual counts; by default, by its square.</summary>
    public Loss Loss
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw Refusal($"{value} is no member of {nameof(Loss)}");
    }

    /// <summary>
    /// The most steps of a search, rejected ones included. The default serves NIST's hardest problems.
    /// </summary>
    public int MaxIterations
    {
        get;
        init => field = value > 0 ? value : throw Refusal("the number must be positive");
    } = 20_000;

    /// <summary>Refuses values that do not go together, or with a fit of this size.</summary>
    internal void Check(int points, int parameters)
    {
        static void Require(int? count, int wanted, string things, string member)
        {
            if (count is not null && count != wanted)
                throw Refusal($"there are {count} values for {wanted} {things}", member);
        }

        if (Uncertainties is not null && Weights is not null)
            throw Refusal("give weights or uncertainties, not both", nameof(Weights));
        Require(Uncertainties?.Count, points, nameof(points), nameof(Uncertainties));
        Require(Weights?.Count, points, nameof(points), nameof(Weights));
        Require(LowerBounds?.Count, parameters, nameof(parameters), nameof(LowerBounds));
        Require(UpperBounds?.Count, parameters, nameof(parameters), nameof(UpperBounds));
        Require(Names?.Count, parameters, nameof(parameters), nameof(Names));
    }

    private static IReadOnlyList<double>? Positive(
        IReadOnlyList<double>? values, [CallerMemberName] string member = "") =>
        Copy(values, value => double.IsFinite(value) && value > 0, "the number must be positive and finite", member);

    private static IReadOnlyList<double>? Bounds(
        IReadOnlyList<double>? values, [CallerMemberName] string member = "") =>
        Copy(values, value => !double.IsNaN(value), "a bound must be a number or infinite", member);

    private static IReadOnlyList<T>? Copy<T>(
        IReadOnlyList<T>? values, Func<T, bool> isSound, string rule, [CallerMemberName] string member = "")
    {
        for (int i = 0; i < values?.Count; i++)
        {
            if (!isSound(values[i]))
                throw Refusal(rule, $"{member}[{i}]");
        }

        return values is null ? null : [.. values];
    }

    private static InputException Refusal(string cause, [CallerMemberName] string member = "") =>
        new($"{nameof(CurveFitOptions)}.{member}", cause);
}
