using Orthobar.Fitting.Outputs;

namespace Orthobar.Fitting;

/// <summary>The files of an output folder.</summary>
internal static class OutputNames
{
    public const string Model = "model.json", Summary = "summary.json", Deviations = "deviations.csv", Report = "report.html";

    public const string Manifest = "orthobar-manifest.json";
}
