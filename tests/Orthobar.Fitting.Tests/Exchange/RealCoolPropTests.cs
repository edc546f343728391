using System.Runtime.InteropServices;
using System.Text;
using Orthobar.Fitting.Exchange;

namespace Orthobar.Fitting.Tests.Exchange;

/// <summary>Loads our files into CoolProp 8 itself, where COOLPROP_LIB names its shared library.</summary>
public class RealCoolPropTests
{
    private delegate void AddFluids(string backend, string json, out CLong error, byte[] message, CLong length);

    private delegate double PropsSI(string output, string firstName, double first, string secondName, double second, string fluid);

    public static TheoryData<string> Models => ExportCases.Models;

    [SkippableTheory]
    [MemberData(nameof(Models))]
    public void CoolProp_loads_the_file_and_gives_our_states(string name)
    {
        string library = Environment.GetEnvironmentVariable("COOLPROP_LIB");
        Skip.If(string.IsNullOrEmpty(library), "COOLPROP_LIB is not set");
        nint handle = NativeLibrary.Load(library);
        var model = ExportCases.Load(name);
        string fluid = CoolPropWriter.DefaultName(model.File);

        byte[] message = new byte[2000];
        Export<AddFluids>(handle, "add_fluids_as_JSON")("HEOS", CoolPropWriter.Write(model, fluid), out var error, message, new(message.Length));

        Assert.True(error.Value == 0, Encoding.UTF8.GetString(message).TrimEnd('\0'));
        var props = Export<PropsSI>(handle, "PropsSI");
        foreach (var ours in ExportCases.States(model))
        {
            double Theirs(string output) => props(output, "T", ours.Temperature, "Dmolar", ours.Density, fluid);
            ExportCases.AssertSame(ours, Theirs("P"), Theirs("Hmolar"), Theirs("Smolar"), Theirs("Cpmolar"), Theirs("A"));

            // CoolProp's own iterations stop at about 1e-8.
            Assert.Equal(1, props("Dmolar", "P", ours.Pressure, "T", ours.Temperature, fluid) / ours.Density, 1e-7);
            Assert.Equal(1, props("T", "P", ours.Pressure, "Hmolar", ours.Enthalpy, fluid) / ours.Temperature, 1e-7);
        }

        foreach (var ours in ExportCases.SaturationTemperatures(model).Select(model.Fluid.SaturationAt))
        {
            Assert.Equal(1, props("P", "T", ours.Temperature, "Q", 0, fluid) / ours.Pressure, 1e-7);
            Assert.Equal(1, props("Dmolar", "T", ours.Temperature, "Q", 0, fluid) / ours.LiquidDensity, 1e-7);
            Assert.Equal(1, props("Dmolar", "T", ours.Temperature, "Q", 1, fluid) / ours.VaporDensity, 1e-7);
        }
    }

    private static T Export<T>(nint library, string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name));
}
