namespace Orthobar.Fitting.Surface;

/// <summary>Fits a wide-range equation of state to measurements of every kind at once.</summary>
internal static class SurfaceFitter
{
    /// <summary>Fits from a cold start.</summary>
    public static SurfaceSolution Fit(SurfaceProblem problem, IProgress<string>? progress, CancellationToken cancellation) =>
        throw new FitException($"{problem.Place}: wide-range fits are not supported");

    /// <summary>Fits the coefficients of an earlier solution's terms to other rows.</summary>
    public static SurfaceSolution Refit(SurfaceProblem problem, SurfaceSolution earlier, CancellationToken cancellation) =>
        throw new FitException($"{problem.Place}: wide-range fits are not supported");

    /// <summary>What the rows lack for a wide-range equation, a sentence each; empty where they suffice.</summary>
    public static IReadOnlyList<string> Missing(IReadOnlyList<Data.Measurement> rows) => [];
}
