using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting;

/// <summary>Models against measurements, with no fitting: what <c>orthobar compare</c> gives. Immutable.</summary>
public sealed class ModelComparison
{
    private ModelComparison(Study study)
    {
        Study = study;
        Models = [.. study.Models.Select(model => new ModelDeviations(model))];
    }

    /// <summary>The deviations of each model, in the order they were given.</summary>
    public IReadOnlyList<ModelDeviations> Models { get; }

    internal Study Study { get; }

    /// <summary>Works out each model's value for each row. Nothing is read or written.</summary>
    /// <param name="models">Fitted, built in or loaded; each on whatever temperature scale it has.</param>
    /// <param name="rows">From <see cref="DataReader"/>, or made in memory.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="cancellation">Stops the comparison.</param>
    /// <exception cref="InputException">There is no model or no row, or a row cannot be used.</exception>
    public static ModelComparison Run(
        IEnumerable<Fluid> models,
        IEnumerable<Measurement> rows,
        ComparisonOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(models);
        ArgumentNullException.ThrowIfNull(rows);
        List<(string Name, Fluid Model)> named = [];
        foreach (var model in models)
        {
            ArgumentNullException.ThrowIfNull(model, nameof(models));
            string name = model.Definition.Place == Pipeline.ModelPlace ? model.Name : model.Definition.Place;
            named.Add((Dataset.FreeName(name, [.. named.Select(each => each.Name)]), model));
        }

        if (named.Count == 0)
            throw new InputException(nameof(models), "there is no model to compare");
        Measurement[] given = [.. rows];
        var job = new JobContext(Cancellation: cancellation);
        return InvariantCulture.Run(() => Run(named, StudyData.Of(given, RowUse.Compared), options ?? new(), job));
    }

    /// <summary>The text of summary.json: statistics and findings.</summary>
    public string ToSummaryJson() => Summary.ToJson(Study);

    /// <summary>Writes summary.json and deviations.csv into a folder, whole or not at all.</summary>
    /// <exception cref="InputException">The folder cannot be written to.</exception>
    public void Save(string folder, CancellationToken cancellation = default) =>
        StudyFiles.Save(Study, folder, cancellation);

    /// <summary>For the tool, which names the models as its user did, and passes on the readers' warnings.</summary>
    internal static ModelComparison Run(
        IReadOnlyList<(string Name, Fluid Model)> models, StudyData data, ComparisonOptions options, JobContext job) =>
        new(Pipeline.Compare(models, data, options.Extrapolate, job));
}
