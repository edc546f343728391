using CsCheck;
using Orthobar.Kernel;
using Orthobar.Lanes;
using Orthobar.Terms;
using static Orthobar.Tests.Evaluator.Fluids;

namespace Orthobar.Tests.Evaluator;

/// <summary>The kernel on every lane, whether or not this processor would choose it, against the plain terms.</summary>
public class KernelTests
{
    private static readonly Gen<double> Coefficient = Gen.Double[-2, 2], Exponent = Gen.Double[-3, 12], Shape = Gen.Double[0.3, 2];

    private static readonly Gen<ResidualTerm> AnyTerm = Gen.OneOf<ResidualTerm>(
        Gen.Select(Coefficient, Exponent, Gen.Int[1, 8], (n, t, d) => new PowerTerm(n, t, d)),
        Gen.Select(Coefficient, Exponent, Gen.Int[1, 8], Gen.Int[1, 6], Shape, (n, t, d, l, g) => new ExponentialTerm(n, t, d, l, g)),
        Gen.Select(Coefficient, Exponent, Gen.Int[0, 4], Shape.Array[4], (n, t, d, s) => new GaussianTerm(n, t, d, s[0], s[1], s[2], s[3])),
        Gen.Select(Coefficient, Exponent, Gen.Int[1, 6], Gen.Double[0.9, 1.5], (n, t, k, g) => new MbwrTerm(n, t, 2 * k, g)));

    [Fact]
    public void Every_lane_gives_the_sum_of_the_plain_terms() =>
        Gen.Select(AnyTerm.Array[1, 20], Gen.Double[0.2, 2], Gen.Double[1e-3, 3]).Check(
            (terms, tau, delta) =>
            {
                var kernel = new HelmholtzKernel(new(0, 0, 0, [], []), PlainTerm.From(terms));
                var at = Point<Scalar>.At(tau, delta);
                kernel.OverTerms<Scalar, Lane128, Complete>(at, out var two);
                kernel.OverTerms<Scalar, Lane256, Complete>(at, out var four);
                kernel.OverTerms<Scalar, Lane512, Complete>(at, out var eight);
                double[][] routes =
                [
                    Values(two), Values(four), Values(eight), OverStates<Scalar>(kernel, tau, delta),
                    OverStates<Lane128>(kernel, tau, delta), OverStates<Lane256>(kernel, tau, delta), OverStates<Lane512>(kernel, tau, delta),
                ];

                // Rounding goes with the largest part of the sum, and a closed-form MBWR integral has parts of up to 200 n τᵗ.
                double scale = 1 + terms.Sum(term => Expected(term.At(tau, delta), 1).Sum(Math.Abs) + 200 * Math.Abs(term.N) * Math.Pow(tau, term.T));
                double[] expected = Expected(Bundle.Sum(terms, tau, delta), delta);
                foreach (double[] route in routes)
                    Assert.All(expected.Zip(route), pair => AssertClose(pair.First, pair.Second, 1e-13, scale));
            },
            count: 200);

    [Fact]
    public void The_exponential_and_logarithm_are_good_to_two_units_in_the_last_place() =>
        Gen.OneOf(Gen.Double[-690, 690], Gen.Double[-1, 1]).Check(
            x =>
            {
                AssertClose(Math.Pow(2, x), Lane128.Sum(Lane.TimesExp2<Lane128>(1, x)) / 2, 4.5e-16);
                AssertClose(Math.Log(Math.Exp(x)), Lane128.Sum(Lane128.Log(Math.Exp(x))) / 2, 4.5e-16);
                AssertClose(Math.Log(Math.Exp(x)), Lane.PolynomialLog<Scalar>(Math.Exp(x)).Value, 4.5e-16);
            },
            count: 20_000);

    private static double[] Expected(Bundle a, double delta) =>
        [a.A00 + Math.Log(delta), a.A01, a.A01 + a.A02, a.A01 + 3 * a.A02 + a.A03, a.A10, a.A11, a.A10 + a.A20];

    private static double[] OverStates<T>(HelmholtzKernel kernel, double tau, double delta)
        where T : struct, ILane<T>
    {
        kernel.OverStates<T, Complete>(Point<T>.At(tau, delta), out var result);
        return Values(result);
    }

    private static double[] Values<T>(Derivatives<T> a)
        where T : struct, ILane<T> => [.. new[] { a.Alpha, a.D, a.DD, a.DDD, a.T, a.TD, a.TT }.Select(lane => T.Sum(lane) / T.Count)];
}
