using CsCheck;

namespace Orthobar.Testing;

/// <summary>Property tests that check the same cases on every run. CsCheck's own <c>Sample</c> seeds only its first case.</summary>
internal static class Seeded
{
    public static T[] Cases<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 1);
        return [.. Enumerable.Range(0, count).Select(i => generator.Generate(random, null, out _))];
    }

    /// <summary>A failure names its case.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> assert, int count = 100) => Assert.All(generator.Cases(count), assert);

    public static void Check<T1, T2>(this Gen<(T1, T2)> generator, Action<T1, T2> assert, int count = 100) =>
        generator.Check(drawn => assert(drawn.Item1, drawn.Item2), count);

    public static void Check<T1, T2, T3>(this Gen<(T1, T2, T3)> generator, Action<T1, T2, T3> assert, int count = 100) =>
        generator.Check(drawn => assert(drawn.Item1, drawn.Item2, drawn.Item3), count);
}
