using Orthobar.Files;

namespace Orthobar.Weber;

internal static class WeberEquation
{
    public static Equation FromJson(JsonField json) => throw json.Error("equation type 'weber-surface' is not supported");
}
