using Orthobar.Files;
namespace Orthobar.Fitting.Surface;
internal static class Ancillaries { public static ModelFile Complete(ModelFile m, string place) => m; }
