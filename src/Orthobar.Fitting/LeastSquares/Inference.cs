using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>Tests, intervals and diagnostics for independent normal errors.</summary>
internal static class Inference
{
    /// <summary>A row whose leverage is this near to 1 is fitted exactly whatever its value, so its residual says nothing.</summary>
    public const double FullLeverage = 1 - 1e-9;

    /// <summary>The chance that added terms of no worth would lower the sum of squares this far (the F test).</summary>
    /// <param name="before">The sum of squares without the terms.</param>
    /// <param name="after">The sum of squares with them.</param>
    /// <param name="addedTerms">How many they are.</param>
    /// <param name="degreesOfFreedom">Those of the larger fit.</param>
    public static double FTest(double before, double after, int addedTerms, int degreesOfFreedom) =>
        after < before && degreesOfFreedom > 0 ? SpecialFunctions.BetaRegularized(0.5 * degreesOfFreedom, 0.5 * addedTerms, after / before) : 1;

    /// <summary>The chance of an estimate this many standard errors from a true value of zero, on either side (the t test).</summary>
    public static double TTest(double t, int degreesOfFreedom) => FTest(degreesOfFreedom + t * t, degreesOfFreedom, 1, degreesOfFreedom);

    /// <summary>The interval that holds the true value at the stated rate.</summary>
    public static (double Low, double High) ConfidenceInterval(double value, double standardError, int degreesOfFreedom, double level = 0.95)
    {
        double t = Brent.FindRoot(t => TTest(t, degreesOfFreedom) - (1 - level), 0, 1 / (1 - level), accuracy: 1e-10, maxIterations: 200);
        return (value - t * standardError, value + t * standardError);
    }

    /// <summary>A weighted residual over its own standard deviation, given that of a row of unit weight.</summary>
    public static double Studentised(double residual, double leverage, double standardDeviation) =>
        leverage < FullLeverage && standardDeviation > 0 ? residual / (standardDeviation * Math.Sqrt(1 - leverage)) : 0;

    /// <summary>Cook's distance: how far leaving a row out would move the parameters, in units of their covariance.</summary>
    public static double CooksDistance(double studentised, double leverage, int parameters) =>
        leverage < FullLeverage ? studentised * studentised * leverage / ((1 - leverage) * parameters) : 0;
}
