using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting;

/// <summary>One fitted equation: the equation of state, or one for a single property. Immutable.</summary>
public sealed class FittedEquation
{
    private readonly StepResult step;

    private FittedEquation(StepResult step, string title)
    {
        (this.step, Title) = (step, title);
        Parameters = [.. step.Parameters];
        Covariance = step.Covariance is { } covariance ? MatrixOf(covariance) : null;
    }

    /// <summary>Such as "Helmholtz equation of state" or "Vapor pressure".</summary>
    public string Title { get; }

    /// <summary>In plain text; null for a wide-range equation, whose terms are in its coefficient file.</summary>
    public string? Formula => step.Formula;

    /// <summary>False where the search stopped short of a minimum. The parameters are then its last ones.</summary>
    public bool Converged => step.Converged;

    /// <summary>The coefficients and other constants, held ones included.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Of the parameters that were fitted together; null for a model that is fitted in stages.</summary>
    public CovarianceMatrix? Covariance { get; }

    /// <summary>
    /// Of the residuals over their uncertainties, so near 1 where those explain the scatter; null for a model that is
    /// fitted in stages.
    /// </summary>
    public double? StandardDeviation => step.Quality?.StandardDeviation;

    /// <summary>A family, such as the isotherms, gives each of its members.</summary>
    internal static IEnumerable<FittedEquation> Of(StepResult step) => step.Members.Count == 0
        ? [new FittedEquation(step, step.Title)]
        : step.Members.Select(member => new FittedEquation(member, $"{step.Title}: {member.Title}"));

    /// <summary>A wide-range equation's covariance has its parameters in their order, under their places in its file.</summary>
    private CovarianceMatrix MatrixOf(Covariance covariance) => new(
        step.Surface is null
            ? covariance.Parameters.Select(name => Parameters.First(parameter => parameter.Name == name))
            : Parameters.Take(covariance.Parameters.Count),
        covariance.Factor);
}
