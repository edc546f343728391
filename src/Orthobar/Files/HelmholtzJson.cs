using System.Text.Json;
using Orthobar.Helmholtz;

namespace Orthobar.Files;

internal static class HelmholtzJson
{
    public static HelmholtzEquation Read(JsonField json) => throw json.Error("equation type 'helmholtz' is not supported");

    public static void Write(Utf8JsonWriter writer, HelmholtzEquation equation) => throw new NotSupportedException();
}
