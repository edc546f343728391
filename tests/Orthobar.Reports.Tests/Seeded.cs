using CsCheck;

namespace Orthobar.Reports.Tests;

internal static class Seeded
{
    /// <summary>The same cases in every run: CsCheck's own seed fixes only the first.</summary>
    public static T[] Cases<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 1);
        return [.. Enumerable.Range(0, count).Select(i => generator.Generate(random, null, out _))];
    }
}
