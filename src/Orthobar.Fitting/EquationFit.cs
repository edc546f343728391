using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Starters;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Update;
using Orthobar.Fitting.UserFormulas;

namespace Orthobar.Fitting;

/// <summary>
/// An equation of state, fitted to measurements as <c>orthobar init</c> and <c>fit</c> would. Immutable.
/// </summary>
public sealed class EquationFit : FitResult
{
    private EquationFit(Study study, ModelFile model)
        : base(study) => Fluid = Fluid.From(model);

    /// <summary>The fitted model. Where only smaller fits could be made, they are its ancillary equations.</summary>
    public Fluid Fluid { get; }

    /// <summary>Fits an equation to rows of every kind at once. Nothing is read or written.</summary>
    /// <param name="rows">Measurements of one pure fluid, from <see cref="DataReader"/> or made in memory.</param>
    /// <param name="options">A wide-range equation needs the fluid's formula, common name or molar mass, or a start.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InputException">A row or an option cannot be used, or the rows are too few.</exception>
    /// <exception cref="FitException">No sound equation could be fitted.</exception>
    public static EquationFit Run(
        IEnumerable<Measurement> rows, FitOptions options, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(options);
        Measurement[] given = [.. rows];
        return InvariantCulture.Run(() => Fit(given, options, cancellation));
    }

    /// <summary>For the tool: updates a model with the rows of some files, and prints each warning as it arises.</summary>
    internal static Study Update(FitOptions options, IReadOnlyList<string> paths, string? fluid, JobContext job)
    {
        var start = options.Start!.Definition;
        options.Check();
        StartingEquation.Require(start);
        job.Warned(start.LeftOut);
        var data = Dataset.About(start, paths, fluid, job).ForStudy((row, _) => new StudyRow(row, RowUse.Fitted));
        var choice = FitChoice.ForStart(data, options with { CrossValidate = false }, start.Place);
        return Pipeline.Fit(choice.ToPlan(start.Place), data, job);
    }

    /// <summary>For the tool: fits a formula of the user's to a table.</summary>
    internal static Study OfFormula(UserEquation equation, JobContext job) => Pipeline.Fit(
        new FitPlan { Place = equation.Path, Title = equation.Text, Options = new FitOptions(), Steps = [EquationTable.Step(equation)] }, StudyData.None, job);

    private static EquationFit Fit(Measurement[] rows, FitOptions options, CancellationToken cancellation)
    {
        const string Place = nameof(rows);
        options.Check();
        var data = (rows.Length == 0
            && options.Start is not null ? StudyData.None : StudyData.Of(rows, RowUse.Fitted)) with
        { SourceWeights = options.SourceWeights };
        string[] sources = [.. data.Sources.Select(source => source.Name)];
        if (options.SourceWeights.Keys.Except(sources).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"{nameof(FitOptions)}.{nameof(options.SourceWeights)}",
                $"no rows come from a source '{unknown}'{Misspelling.Suggest(unknown, sources)}");
        }

        const string NoMolarMass =
            "An equation of state needs the molar mass; set MolarMass, or a plain Formula such as \"C3H8\".";
        if (options is { Form: not null, KnownMolarMass: null })
            throw new InputException(nameof(FitOptions), NoMolarMass);
        var choice = options.Start is not null ? FitChoice.ForStart(data, options, Place)
            : options.Form is null || options.Correlations.Count > 0 ? FitChoice.For(data, options, Place, NoMolarMass, cancellation)
            : FitChoice.WideRange(data, options, Place);
        string[] shortfall =
        [
            .. choice.Missing.Count == 0 ? [] : (string[])[$"only smaller fits were made, since {choice.Shortfall}"],
            .. choice.Failures.Select(failure => $"Not fitted: {failure}"),
        ];
        var job = new JobContext(options.Progress, Cancellation: cancellation);
        var study = Pipeline.Fit(choice.ToPlan(Place), data with { Warnings = shortfall }, job);
        return new EquationFit(study, study.Model ?? throw new InputException(Place, choice.Shortfall));
    }
}
