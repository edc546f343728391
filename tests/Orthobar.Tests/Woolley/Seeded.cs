using CsCheck;

namespace Orthobar.Tests.Woolley;

internal static class Seeded
{
    /// <summary>Checks the same hundred values on every run. A seed fixes only CsCheck's first iteration, so that one draws them all.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> assert) =>
        generator.Array[100].Sample(values => Assert.All(values, assert), seed: "0N0XIzNsQ0O2", iter: 1, threads: 1);
}
