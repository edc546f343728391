using CsCheck;

namespace Orthobar.Testing;

internal static class Seeded
{
    /// <summary>Checks the same cases on every run. A seed fixes only CsCheck's first iteration, so that one draws them all.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> assert, int count = 100) =>
        generator.Array[count].Sample(cases => Assert.All(cases, assert), seed: "0000000000001", iter: 1, threads: 1);
}
