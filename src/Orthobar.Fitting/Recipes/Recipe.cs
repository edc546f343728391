using System.Text;
using Orthobar.Data.Chemistry;
using Orthobar.Files;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Recipes;

/// <summary>A checked fit.toml: which files to read, which fits to make, and what to compare them with.</summary>
internal sealed record Recipe : FitPlan
{
    public const string FileName = "fit.toml";

    public const int Format = 1;

    /// <summary>The title of a recipe that has neither one nor a fluid.</summary>
    private const string FormulasName = "Formulas";

    /// <summary>A recipe of a thousand files has a fifth of this.</summary>
    private const int MaxBytes = 1_000_000;

    private static readonly string[] OwnKeys =
    [
        "format", "title", "notes", "compare", "model", "start", "start_uncertainty", "fluid", "known", "data", "exclude", "statistics", "validation",
        "report",
    ];

    public required IReadOnlyList<DataInput> Data { get; init; }

    public required IReadOnlyList<(RowFilter Rows, string Reason)> Exclusions { get; init; }

    public required ReportStyle Style { get; init; }

    public string Folder => FolderOf(Place);

    /// <summary>Reads a recipe, or the fit.toml of a folder.</summary>
    public static Recipe Load(string path)
    {
        if (Directory.Exists(path))
            path = Path.Combine(path, FileName);
        if (!File.Exists(path))
            throw new InputException(path, "there is no such recipe; 'orthobar init' writes one");

        using var stream = File.OpenRead(path);
        byte[] bytes = new byte[MaxBytes + 1];
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > MaxBytes)
            throw new InputException(path, $"the file is longer than the limit of {MaxBytes / 1_000_000} MB for a recipe");

        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes, 0, length), new UTF8Encoding(false, throwOnInvalidBytes: true));
            return Parse(reader.ReadToEnd(), path);
        }
        catch (DecoderFallbackException e)
        {
            throw new InputException(path, "the file is not UTF-8 text; save it as that", e);
        }
    }

    /// <summary>Reads a recipe's text as if it lay at <paramref name="path"/>.</summary>
    public static Recipe Parse(string text, string path)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        var root = Toml.Parse(text, path);
        if (root.Optional("format") is { } format && format.Integer(1) > Format)
            throw format.Error($"this version of Orthobar reads recipes of format {Format}; a newer one is needed");
        root.Allow([.. OwnKeys, .. StepKinds.Keys]);
        if (root.Optional("format") is null)
            throw root.Error($"'format' is missing; begin the recipe with the line format = {Format}");

        var options = IsOfFormulas(root) && root.Optional("fluid") is null ? new FitOptions { Name = FormulasName } : FluidTable.Read(root["fluid"].Table());
        var given = root.Optional("model") is { } named ? ReadReference(named, FolderOf(path)).File : null;
        options = given is null ? options : GivenModel.Completing(options, given, root, "model");
        var start = root.Optional("start") is { } first ? ReadReference(first, FolderOf(path)).File : null;
        options = start is null
            ? GivenModel.Stating(options, root)
            : GivenModel.Starting(GivenModel.Completing(options, start, root, "start"), start, root);
        double? molarMass = options.KnownMolarMass;
        var steps = StepKinds.ReadAll(root, molarMass);
        return new Recipe
        {
            Place = path,
            Text = text,
            Title = root.Optional("title")?.Words() ?? options.Substance.Name,
            Notes = root.Optional("notes")?.OneOrMany(note => note.Words().Trim()) ?? [],
            Options = options,
            Exclusions = LabelledFilters(root.Tables("exclude"), "reason", molarMass),
            Subsets = LabelledFilters(root.Tables("statistics"), "name", molarMass),
            Steps = start is null ? steps : GivenModel.Updating(steps, path),
            Model = given is null ? null : GivenModel.Kept(given, root["model"], steps),
            Validation = root.Optional("validation") is { } plan ? ReadValidation(plan.Table(), molarMass) : null,
            Style = root.Optional("report") is { } report ? ReportTable.Read(report.Table(), molarMass) : new(),
            Data = ReadData(root, options, path, text),
            References = root.Optional("compare")?.OneOrMany(model => ReadReference(model, FolderOf(path))) ?? [],
        };
    }

    /// <summary>
    /// Reads the data and makes the fits; with <paramref name="added"/> files, without and with them.
    /// </summary>
    public Study Fit(IReadOnlyList<string>? added = null, JobContext? job = null)
    {
        job ??= new JobContext();
        if (Options is { Name: { } name, Formula: null, InChI: null, MolarMass: null } && Substances.FormulaNotice(name) is { } notice)
            job.Note?.Invoke(notice);
        return Pipeline.Fit(this, RecipeRows.Read(this, added ?? [], job), job) with { Style = Style };
    }

    /// <summary>The path, from the current folder, of a file that a recipe names from its own.</summary>
    public static string Resolve(string folder, RecipeValue file)
    {
        if (file.Words().Contains('\0', StringComparison.Ordinal))
            throw file.Error("a file's name cannot hold the character U+0000");
        string path = Path.Combine(folder, file.Text());
        return Path.IsPathRooted(path) ? Path.GetFullPath(path) : Path.GetRelativePath(".", path);
    }

    /// <summary>Whether it fits only formulas of the user's, which know no fluid and name their own files.</summary>
    private static bool IsOfFormulas(RecipeTable root) => root.Optional("data") is null
        && root.Members.Select(member => member.Key).Intersect(StepKinds.Keys).SequenceEqual([EquationTable.Kind.Key]);

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";

    private static DataInput[] ReadData(RecipeTable root, FitOptions options, string path, string text)
    {
        DataInput[] inputs =
        [
            .. root.Tables("data").Select(file => DataTable.Read(file, FolderOf(path), options.KnownMolarMass)),
            .. KnownTable.ReadAll(root.Tables("known"), options, path, text),
        ];
        return inputs.Length > 0 || IsOfFormulas(root) || (root.Optional("start") ?? root.Optional("model")) is not null ? inputs : throw root.Error(
            "the recipe names no data; give each file a [[data]] table with its 'file', or give values under [known]");
    }

    private static (RowFilter, string)[] LabelledFilters(RecipeTable[] tables, string label, double? molarMass) =>
        [.. tables.Select(table => (new RowFilter(table.Allow([label, .. RowFilter.Keys]), molarMass), table[label].Words()))];

    private static ValidationPlan ReadValidation(RecipeTable table, double? molarMass) => new(
        table.Allow("by", "folds", "terms", "rows").Place,
        table["by"].Choice<FoldUnit>(),
        table.Optional("folds")?.Integer(2),
        table.Optional("terms")?.Choice("kept", "anew") != "anew",
        table.Optional("rows") is { } rows ? RowFilter.ReadList(rows, molarMass) : null);

    private static (string Name, ModelFile File) ReadReference(RecipeValue model, string folder)
    {
        try
        {
            return (model.Words(), ModelFile.Load(ModelSource.BuiltInNames.Contains(model.Text()) ? model.Text() : Resolve(folder, model)));
        }
        catch (InputException e) when (e.Place != model.Place)
        {
            throw new InputException(model.Place, e.Message, e);
        }
    }
}
