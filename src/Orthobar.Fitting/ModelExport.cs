using Orthobar.Data.Units;
using Orthobar.Exchange;
using Orthobar.Files;
using Orthobar.Fitting.Exchange;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Transport;
using Orthobar.Helmholtz;
using Orthobar.Historical.Woolley;

namespace Orthobar.Fitting;

/// <summary>A model as a file for another program: what <c>orthobar export</c> gives. Immutable.</summary>
public sealed class ModelExport
{
    private ModelExport(string name, string text, IEnumerable<string> warnings, IEnumerable<string> notes) =>
        (Name, Text, Warnings, Notes) = (name, text, [.. warnings], [.. notes]);

    /// <summary>The fluid's name in that program.</summary>
    public string Name { get; }

    /// <summary>The file's contents.</summary>
    public string Text { get; }

    /// <summary>Where that program will not behave as the model does.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>How far each refitted equation is from the model's, and which are estimates.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// Exports a model under its own name; for CoolProp with a suffix, so that it clashes with no other.
    /// </summary>
    /// <exception cref="InputException">The format cannot hold the model.</exception>
    public static ModelExport Create(Fluid fluid, ExportFormat format)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        string name = format == ExportFormat.CoolProp ? CoolPropWriter.DefaultName(fluid.Definition) : fluid.Name;
        return Create(fluid, format, name);
    }

    /// <summary>Exports a model under another name.</summary>
    /// <exception cref="InputException">The format cannot hold the model, or the name is empty.</exception>
    public static ModelExport Create(Fluid fluid, ExportFormat format, string name)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        if (string.IsNullOrWhiteSpace(name))
            throw new InputException(nameof(name), "the name is empty");
        if (fluid is OrthoParaFluid)
            throw new InputException(
                fluid.Name, "no file can hold another ortho fraction; export the model it came from");

        List<string> warnings = [];
        var file = format == ExportFormat.Dippr ? fluid.Definition : OnChosenZeros(fluid, warnings);
        warnings.AddRange(file.LeftOut);
        warnings.AddRange(file.Doubts.Select(doubt => format == ExportFormat.Orthobar ? doubt.Text : $"the file cannot hold this doubt: {doubt.Text}"));
        List<string> notes = format != ExportFormat.Refprop && TransportWords.Estimates(file.Transport) is { } estimates
            ? [estimates]
            : [];
        string text = InvariantCulture.Run(() => format switch
        {
            ExportFormat.Orthobar => (file with { Substance = file.Substance with { Name = name } }).ToJson(),
            ExportFormat.CoolProp or ExportFormat.Refprop => Convert(file, format, name, warnings, notes),
            ExportFormat.Dippr => Correlate(fluid, warnings, notes),
            _ => throw new InputException(nameof(format), $"{format} is no member of {nameof(ExportFormat)}"),
        });
        return new ModelExport(name, text, warnings, notes);
    }

    /// <summary>Writes the file whole or not at all, and makes its folder if that is absent.</summary>
    /// <exception cref="InputException">The path names no file, or cannot be written to.</exception>
    public void Save(string path, CancellationToken cancellation = default)
    {
        if (string.IsNullOrWhiteSpace(Path.GetFileName(path)) || Directory.Exists(path))
            throw new InputException(nameof(path), "give the name of a file");
        string folder = Path.GetDirectoryName(path) is [_, ..] parent ? parent : ".";
        OutputFolder.Write(
            folder, [OutputFile.OfText(Path.GetFileName(path), writer => writer.Write(Text))], cancellation);
    }

    private static string Correlate(Fluid fluid, List<string> warnings, List<string> notes)
    {
        using var text = new StringWriter();
        warnings.AddRange(AboutScale(fluid.Definition));
        notes.AddRange(new DipprTable(fluid).Write(text));
        return text.ToString();
    }

    private static string[] AboutScale(ModelFile file) => file.TemperatureScale == TemperatureScale.Its90
        ? []
        : [$"the model's temperatures are on {file.TemperatureScale.Name()}, and stay so; the other program will take them for ITS-90"];

    private static string Convert(
        ModelFile file, ExportFormat format, string name, List<string> warnings, List<string> notes)
    {
        try
        {
            var model = new Exportable(file, file.Place);
            if (format == ExportFormat.CoolProp && !CoolPropWriter.BracketsLiquid(model))
            {
                warnings.Add("the isotherms turn over at high density, "
                    + "so CoolProp will fail at some high pressures unless given T and rho");
            }

            warnings.AddRange(AboutScale(file));

            if (format == ExportFormat.Refprop)
            {
                if (file.Transport.All.Where(equation => equation is not TensionSeries).ToList() is [_, ..] unwritten)
                    warnings.Add($"the file is written without {TransportWords.Listed(unwritten)}");
                return FldWriter.Write(model, name);
            }

            var refit = new CoolPropRefit(model);
            warnings.AddRange(refit.Warnings);
            notes.AddRange(refit.Notes);
            return CoolPropWriter.Write(model, name, refit.Transport);
        }
        catch (StateException e)
        {
            const string Cause = "other programs need the whole saturation curve, and this equation fails on it";
            throw new InputException(file.Place, $"{Cause}: {e.Message}", e);
        }
    }

    /// <summary>The model's file, with any zeros of h and s that were chosen written into its ideal gas.</summary>
    private static ModelFile OnChosenZeros(Fluid fluid, List<string> warnings)
    {
        var (file, shift) = (fluid.Definition, fluid.WithChosenZeros(default));
        if (fluid.HasOwnZeros)
            return file;
        if (file.Equation is not HelmholtzEquation equation)
        {
            warnings.Add("the file has the model's own zeros of enthalpy and entropy: only an MBWR or Helmholtz equation can take others");
            return file;
        }

        return file with
        {
            Equation = ModelBuilder.Shifted(equation, file.GasConstant, shift.Enthalpy, shift.Entropy),
            ReferenceState = FormattableString.Invariant(
                $"h is {shift.Enthalpy:G9} J/mol and s is {shift.Entropy:G9} J/(mol K) above this: {file.ReferenceState ?? "the model's own"}"),
        };
    }
}
