using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Transport;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Fitting.Studies;

/// <summary>The two jobs that give a <see cref="Study"/>: fitting rows, and comparing models with them.</summary>
internal static class Pipeline
{
    /// <summary>What messages call a model that was just fitted.</summary>
    public const string ModelPlace = "model.json";

    public static Study Fit(FitPlan plan, StudyData data, JobContext job)
    {
        var start = plan.Options.Start?.Definition;
        data = start is null ? data : SeenRows.LeftOut(data, start, job);

        // An update leaves a transport property that has no rows as it is.
        var measured = data.Rows.Where(each => each.Use == RowUse.Fitted)
            .Select(each => each.Row.Kind).Distinct().Select(TransportKind.PropertyOf).ToList();
        StepChain Run(bool withAdded) => StepChain.Run(
            [.. plan.Steps.Where(step => start is null || !step.IsTransport || measured.Contains(step.Kind.Property))],
            StepContext.Of(plan.Place, plan.Options, data, withAdded, job) with
            {
                Priors = plan.Priors,
                Model = plan.Model,
                ModelIsGiven = plan.Model is not null,
            },
            withAdded ? data.Added : []);

        var chain = Run(withAdded: true);
        var rows = AsUsed(data.Rows, chain);
        var model = chain.Model is { } fitted ? WithProvenance(WithDoubts(fitted, chain), plan, data, rows) : null;
        var subsets = Subsets(plan, rows);

        job.Progress?.Report("working out the deviations");
        var comparer = new Comparer(rows, subsets, job.Cancellation);
        var references = Labelled(plan.References);
        var fit = comparer.OfFit(Comparison.FitName, chain.Results, model);
        var without = data.Added.Count == 0 || start is not null ? null : Run(withAdded: false);
        var before = start is not null ? comparer.Of(Comparison.BeforeName, start, extrapolate: false)
            : without is null ? null
            : comparer.OfFit(Comparison.BeforeName, without.Results, without.Model);
        var change = before is null ? null : ChangeAnalysis.Between(before, fit, start is null ? data.Added : data.Sources, chain.Results);
        Fault[] faults = [.. chain.Results.SelectMany(new FaultFinding(model, fit).Of).DistinctBy(fault => fault.Rows[0])];
        if (start is not null)
            change = change! with
            {
                Verdict = UpdateVerdict.Of(
                Path.GetFileName(start.Place), chain.Results, before!, faults.Sum(fault => fault.Rows.Count))
            };
        string[] doubts = job.Warned([.. faults.Select(fault => fault.Sentence), .. FitWarnings.AboutFit(chain, fit, data.Added, without)]);
        doubts = [.. doubts, .. job.Warned(FitWarnings.AboutModels(plan.Options.Substance, plan.References))];
        doubts = [.. doubts, .. job.ShowsChecks ? FitWarnings.AboutShape(chain) : job.Warned(FitWarnings.AboutShape(chain))];
        var validation = plan.Validation is { } folds && chain.Parts().Any()
            ? CrossValidator.Run(folds, chain, subsets, job)
            : null;
        doubts = [.. doubts, .. job.Warned(FitWarnings.AboutFolds(validation?.Folds ?? []))];
        var madeSources = chain.Results.SelectMany(step => step.NewRows).Select(row => row.Source).Distinct();
        return new Study
        {
            Title = plan.Title,
            Author = plan.Place,
            Inputs = [plan.Place, .. chain.Results.Select(step => step.Own?.Source.Path).OfType<string>(), .. plan.References.Select(each => each.File)
                .Append(plan.Model).Append(start).Select(file => file?.Place).OfType<string>()],
            Sources = [.. data.Sources, .. madeSources],
            Rows = rows,
            Models = [fit, .. references.Select(each => comparer.Of(each.Name, each.Model, extrapolate: false))],
            Model = model,
            Steps = [.. chain.Results.Select(step => Comparer.WithPeers(DerivedQuantities.Added(step, model), references))],
            Faults = faults,
            Suspects = Screening.Suspects(chain.Results, fit),
            Offsets = [.. Offsets(fit, change)],
            Change = change,
            Notes =
            [
                .. plan.Notes, .. comparer.Notes(), .. TermsChanged(without?.Model, model),
                .. TransportWords.About(Comparison.FitName, model),
                .. references.SelectMany(each => TransportWords.About(each.Name, each.Model)),
            ],
            Warnings = [.. data.Warnings, .. doubts],
            BriefWarnings = [.. data.Brief, .. Digest.Of(doubts)],
            Validation = validation,
        };
    }

    public static Study Compare(
        IReadOnlyList<(string Name, Fluid Model)> models, StudyData data, bool extrapolate, JobContext job)
    {
        job.Progress?.Report("working out the deviations");
        var comparer = new Comparer(data.Rows, [], job.Cancellation);
        Comparison[] comparisons =
            [.. Labelled(models).Select(each => comparer.Of(each.Name, each.Model, extrapolate))];
        var files = models.Select(each => (each.Name, each.Model.Definition));
        string[] doubts = job.Warned(FitWarnings.AboutModels(models[0].Model.Definition.Substance, files));
        string names = string.Join(", ", comparisons.Select(model => model.Name));
        return new Study
        {
            Title = data.Rows.Count == 0 ? $"{names} against each other" : $"{names} against {Spelling.Count(data.Sources.Count, "data file")}",
            Differences = data.Rows.Count > 0 ? [] : [.. comparisons.Skip(1).Select(each => ChangeAnalysis.Between(comparisons[0], each, extrapolate))],
            Author = "a comparison",
            Inputs = [.. models.Select(each => each.Name)],
            Sources = data.Sources,
            Rows = data.Rows,
            Models = comparisons,
            Offsets = [.. Screening.Offsets(comparisons[0])],
            Notes =
                [.. comparer.Notes(), .. comparisons.SelectMany(each => TransportWords.About(each.Name, each.File))],
            Warnings = [.. data.Warnings, .. doubts],
            BriefWarnings = [.. data.Brief, .. doubts],
        };
    }

    /// <summary>Each model once, under its file's bare name where that tells it from the others.</summary>
    private static (string Name, T Model)[] Labelled<T>(IReadOnlyList<(string Name, T Model)> models)
    {
        models = [.. models.DistinctBy(model => model.Name)];
        var bare = models.CountBy(model => Path.GetFileNameWithoutExtension(model.Name)).ToDictionary();
        return [.. models.Select(model => (Label(model.Name), model.Model))];

        string Label(string name) =>
            Path.GetFileNameWithoutExtension(name) is not ("" or "model" or Comparison.FitName or Comparison.BeforeName) and var stem
                && bare[stem] == 1 ? stem
            : name is Comparison.FitName or Comparison.BeforeName ? $"./{name}"
            : name;
    }

    /// <summary>What the fits doubt stays with the model.</summary>
    private static ModelFile WithDoubts(ModelFile model, StepChain chain)
    {
        var failed = chain.Results.SelectMany(step => step.Checks).Select(check => check.Region).OfType<Doubt>();
        var unsettled = chain.Results.Where(step => !step.Converged && (step.Model ?? (object?)step.Ancillary) is not null)
            .Select(step => new Doubt($"the fit '{step.Title}' did not converge"));
        return model with { Doubts = [.. model.Doubts.Union([.. failed, .. unsettled])] };
    }

    private static ModelFile WithProvenance(ModelFile model, FitPlan plan, StudyData data, StudyRow[] rows)
    {
        var added = data.Provenance.Where((_, i) => data.Added.Contains(data.Sources[i]))
            .Select(each => $"Fitted to {each.File} besides the recipe's files.");
        model = model with
        {
            Provenance = model.Provenance with
            {
                Generator = $"Orthobar {typeof(Pipeline).Assembly.GetName().Version!.ToString(3)}",
                Recipe = plan.Text,
                Data = [.. model.Provenance.Data.Union(SeenRows.Recorded(data, rows))],
                Notes = [.. model.Provenance.Notes, .. plan.Notes, .. added],
            },
        };

        // Read back, so that every deviation is that of the very file that is written.
        try
        {
            return ModelFile.Parse(model.ToJson(), ModelPlace);
        }
        catch (InputException unsound)
        {
            throw new FitException($"{plan.Place}: the fit gives no sound model: {unsound.Message}");
        }
    }

    /// <summary>The rows read and those that steps made, with only those that some step took marked as fitted.</summary>
    private static StudyRow[] AsUsed(IReadOnlyList<StudyRow> offered, StepChain chain)
    {
        var taken = chain.Results.SelectMany(step => step.Rows).ToHashSet<Measurement>(ReferenceEqualityComparer.Instance);
        StudyRow[] rows = [.. offered, .. chain.Results.SelectMany(step => step.NewRows).Select(row => new StudyRow(row, RowUse.Fitted))];
        foreach (ref var entry in rows.AsSpan())
        {
            if (entry.Use == RowUse.Fitted && !taken.Contains(entry.Row))
                entry = entry with { Use = RowUse.Compared };
        }

        return rows;
    }

    private static Subset[] Subsets(FitPlan plan, StudyRow[] rows)
    {
        foreach (var (filter, _) in plan.Subsets)
            filter.Check([.. rows.Select(entry => entry.Row)]);
        var byName = plan.Subsets.GroupBy(each => each.Name, each => each.Rows);
        return [.. byName.Select(filters => new Subset(filters.Key, row => filters.Any(filter => filter.Contains(row))))];
    }

    /// <summary>Any change in the rows can lead the search for terms elsewhere, which the maps of the change would put down to the added rows.</summary>
    private static IEnumerable<string> TermsChanged(ModelFile? before, ModelFile? after)
    {
        if (before?.Equation is HelmholtzEquation old && after?.Equation is HelmholtzEquation now
            && !old.Residual.Select(Outline).SequenceEqual(now.Residual.Select(Outline)))
            yield return "The search chose other terms with the added rows. Far from those rows, what moved shows how loosely the data hold the equation there.";

        static (TermFamily, int?) Outline(ResidualTerm term) => (term.Family, (term as SeparableTerm)?.D);
    }

    /// <summary>A fit follows an added file part of the way, so that file is judged against the fit that lacked it.</summary>
    private static IEnumerable<Offset> Offsets(Comparison fit, Change? change)
    {
        bool IsAdded(Offset offset) => change?.Added.Any(source => source.Name == offset.Group.Name) == true;
        return (change is null ? [] : Screening.Offsets(change.Before).Where(IsAdded)).Concat(Screening.Offsets(fit).Where(offset => !IsAdded(offset)));
    }
}
