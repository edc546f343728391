using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Surface.Passes;

namespace Orthobar.Fitting.Tests.Surface;

internal static class Surfaces
{
    public static StepResult Fit(SurfaceProblem problem) => AsStep(SurfaceFitter.Fit(problem, FluidPrior.Shipped));

    public static StepResult Refit(SurfaceProblem problem, StepResult earlier) => AsStep(SurfaceFitter.Refit(problem, earlier.Surface));

    private static StepResult AsStep(Fitted<FittedSurface> fit) => new(fit.Summary) { Title = "", Model = fit.Equation.Model, Surface = fit.Equation };
}
