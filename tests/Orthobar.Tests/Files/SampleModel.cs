using Orthobar.Correlations;
using Orthobar.Files;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Tests.Files;

/// <summary>A small file that uses every member of the format. It is no real fluid.</summary>
internal static class SampleModel
{
    public static readonly ModelFile File = new()
    {
        Substance = new("sample <\"é\"> 氢", "X2", "UFHFLCQGNIYNRP-UHFFFAOYSA-N", "0-00-0"),
        MolarMass = 0.028,
        GasConstant = 8.314462618,
        TemperatureScale = TemperatureScale.Ipts68,
        ReferenceState = "none",
        Range = new(60, 500, 1e8),
        CriticalPoint = new(126, 3.4e6, 11000),
        TriplePoint = new(63, 12500, null),
        Equation = new HelmholtzEquation(
            126,
            11000,
            new(-12.5, 0.25, 2.5, [new(-1e-4, -1)], [new(1.01, 26.5)]),
            [
                new PowerTerm(0.9, 0.25, 1),
                new ExponentialTerm(-0.3, 3.5, 2, 2),
                new ExponentialTerm(0.01, 4, 3, 1, 0.5),
                new GaussianTerm(0.02, 1, 1, 20, 1, 325, 1.16),
                new MbwrTerm(0.003, 3, 4, 0.98),
                new MbwrTerm(0.004, 0, 3, 0),
            ]),
        Ancillaries =
        [
            new()
            {
                Property = CorrelatedProperty.VaporPressure,
                Form = Forms.Wagner,
                Min = 63,
                Max = 126,
                Constants = new Dictionary<string, double> { ["pc"] = 3.4e6, ["Tc"] = 126 },
                Coefficients = [-6.1, 1.2],
                Exponents = [1, 1.5],
                Covariance = new(["coefficients[0]"], [[0.01]]),
            },
        ],
        Covariance = new(["equation.residual[0].n", "equation.ideal.logTau"], [[1e-3, 0], [-2e-4, 5e-4]]),
        Provenance = new()
        {
            Citation = "a citation",
            Generator = "a generator",
            Recipe = "format = 1\r\n\n[fluid]\n",
            Data = [new("data.csv", new string('0', 64), "a paper")],
            Notes = ["a note"],
        },
    };
}
