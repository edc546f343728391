using Orthobar.Files;

namespace Orthobar.Sodium;

internal static class SodiumEquation
{
    public static Equation FromJson(JsonField json) => throw json.Error("equation type 'sodium' is not supported");
}
