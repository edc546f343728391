using Orthobar.Files;

namespace Orthobar.Woolley;

internal static class WoolleyEquation
{
    public static Equation FromJson(JsonField json) => throw json.Error("equation type 'woolley' is not supported");
}
