using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Transport;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;
using Orthobar.Terms;
using static Orthobar.Reports.Plots.Variable;

namespace Orthobar.Reports.Sections;

/// <summary>What was fitted, how well, where not to trust it, and which points are suspect.</summary>
internal sealed class FindingsSection(Plotter plotter, CoverageGrid? coverage)
{
    private const int Named = 4;
    private const string Title = "Findings", FittedRows = "fitted";

    private readonly Study study = plotter.Study;

    private bool IsFit => study.Steps.Count > 0;

    private bool OnlyTransport => IsFit && study.Steps.All(step => step.Transport is not null);

    public Section Build() => study.Rows.Count == 0 ? new(Title, Prose.IfAny(study.Notes)) : new(
        Title,
        [
            new Paragraph(Rows()),
            .. Prose.IfAny(study.Notes.Union(study.Surface?.Notes ?? [])),
            .. study.Change is { } change
                ? [new Heading("What the added data changed"), new Bullets([.. ChangeSection.Summary(plotter, change)])]
                : (Passage[])[],
            .. study.Models.Count > 0 ? [new Heading("How well"), .. Agreement()] : (Passage[])[],
            .. Uncertainty(),
            .. Limits().ToList() is { Count: > 0 } limits ? [new Heading("Where not to trust it"), new Bullets(limits)] : (Passage[])[],
            new Heading(IsFit ? "Which points are suspect" : "Which sources are off"),
            new Bullets([.. Suspects()]),
        ]);

    private string Rows()
    {
        int Count(RowUse use) => RowGroup.CountRows(study.Groups.Where(group => group.Use == use));
        var (compared, excluded) = (Count(RowUse.Compared), Count(RowUse.Excluded));
        return !IsFit ? $"Compared with: {Describe(_ => true)} Nothing was fitted." : $"Fitted: {Describe(group => group.Use == RowUse.Fitted)}"
            + (compared > 0 ? $" Only compared with: {Spelling.Count(compared, "point")}." : "")
            + (excluded > 0 ? $" Excluded by the recipe: {Spelling.Count(excluded, "point")}." : "")
            + (study.Converged ? " The fit converged." : " The fit did not converge.");
    }

    private string Describe(Func<RowGroup, bool> chosen)
    {
        RowGroup[] groups = [.. study.Groups.Where(chosen)];
        int count = RowGroup.CountRows(groups), derived = RowGroup.CountRows(groups.Where(group => group.Key.Derived));
        return $"{Prose.Points(groups)}."
            + (derived == 0 ? "" : $" Derived (smoothed or calculated) rather than measured: {(derived == count ? "all" : derived)} of the points.");
    }

    private IEnumerable<Passage> Agreement()
    {
        List<ModelLines> models =
        [
            .. study.Models.Select(model => new ModelLines(
                model.Name,
                [
                    .. model.Lines(FittedRows, group => group.Use == RowUse.Fitted),
                    .. model.Lines(IsFit ? "not fitted" : "all", group => group.Use == RowUse.Compared),
                ])),
        ];
        string caption = study.Models[0].Quantity is { } quantity ? $"Absolute deviations of {quantity}." : "Absolute deviations by property.";
        if (study.Surface is { } surface && surface.Rows.Count < surface.Quality?.Rank)
            caption += " With more coefficients than points, small deviations do not show that the equation is right.";
        if (study.Validation is { } validation)
        {
            models.Add(new("cross-validated", validation.Predictions.Lines(FittedRows, _ => true)));
            caption += $" Cross-validated points are predicted by fits that lacked them ({validation.Method}).";
        }

        var table = StatisticsTables.SideBySide(plotter, "summary", caption, models, "Rows", unranked: models.Count - study.Models.Count);
        var answered = table with { Rows = [.. table.Rows.Where(row => row.Any(entry => entry.Value > 0))] };
        return [.. Prose.IfAny(answered), .. Prose.IfAny(study.Models.SelectMany(Unanswered))];
    }

    private static IEnumerable<string> Unanswered(Comparison model) => model.Gaps().Take(Named)
        .Select(gap => $"No value from {Prose.Model(model.Name)} for {Spelling.Count(gap.Count, "point")}: {gap.Reason}.");

    private Passage[] Uncertainty() => study.Outlook is not { } outlook ? [] :
    [
        new Heading("How uncertain"),
        new Paragraph("The median standard uncertainty of the equation's values over the valid range:"),
        .. Prose.IfAny(OutlookWords.Typical(outlook)),
        new Paragraph(OutlookWords.Support(outlook) + " "
            + (outlook.Next is [var next, ..]
                ? $"Measure next the {OutlookWords.Describe(next)}."
                : OutlookWords.NothingHelps)),
    ];

    private IEnumerable<RichText> Limits()
    {
        if (study.Model is { } model)
            yield return "Outside its valid range: " + Prose.Range(plotter, model) + ".";
        if (study is { Outlook: not null, Model: { TriplePoint: null, Range.MinTemperature: var lowest } }
            && ColdestRow() > lowest + 1)
        {
            yield return "Below the coldest measurement, " + plotter.Variables.Temperature.Text(ColdestRow())
                + ", where the substance may be solid: "
                + "no triple point is known, and the lowest temperature is a guess.";
        }

        if (study.Outlook is { } outlook && OutlookWords.Poorest(outlook) is { } poorest)
            yield return poorest;
        foreach (var check in study.WideRangeSteps.SelectMany(step => step.Checks).Where(check => !check.Passed))
            yield return $"Its shape fails a check. {Prose.Capital(check.Name)}: {check.Detail}";
        foreach (var sentence in coverage is null || OnlyTransport ? [] : Gaps(coverage))
            yield return sentence;
    }

    private double ColdestRow() => study.Rows
        .Where(each => each.Use != RowUse.Excluded && each.Row.Kind.Entry() is { HasState: true } or { IsSaturated: true })
        .Min(each => each.Row.Temperature) ?? double.NaN;

    private IEnumerable<RichText> Gaps(CoverageGrid grid)
    {
        RichText Regions(List<Region> regions) =>
            regions.Take(Named).Select(region => region.Text(plotter.Variables)).Aggregate((text, next) => text + "; " + next)
                + (regions.Count > Named ? "; and smaller regions." : ".");

        bool isUpdate = study.Change?.Verdict is not null;
        if (isUpdate)
            yield return "Wherever the starting equation was not to be trusted, and no new point lies.";
        else if (grid.Empty.ToList() is { Count: > 0 } empty)
            yield return "Where there are no data, shaded in the map of the data: " + Regions(empty);
        if (grid.DerivedOnly.ToList() is { Count: > 0 } derived)
            yield return "Where it has derived values alone: " + Regions(derived);
        if (grid.WorstDensities is var (region, count, aad))
            yield return "Densities are met worst in " + region.Text(plotter.Variables) + ", with an AAD of " + Prose.Size(aad, MeasurementKind.Pvt)
                + $" over {count} points.";

        var measured = study.Rows.Where(row => row.Use == RowUse.Fitted && !row.Row.Derived);
        if (!isUpdate && !measured.Any(row => row.Row.Kind.Entry() is { IsCaloric: true, HasState: true }))
            yield return "In heat capacities and sound speeds: no measured ones were fitted.";
    }

    private IEnumerable<RichText> Suspects()
    {
        foreach (var fault in study.Faults)
            yield return fault.Sentence;
        var told = study.Faults.SelectMany(fault => fault.Rows).ToHashSet();
        foreach (var suspect in study.Suspects.OrderBy(suspect => suspect.Row.Derived).Take(Named).Where(suspect => !told.Contains(suspect.Row)))
        {
            var row = suspect.Row;
            string file = Path.GetFileName(row.Source.Path);
            string source = file.StartsWith(row.Source.Name, StringComparison.Ordinal) ? "" : $"{row.Source.Name}, ";
            yield return $"{source}{file}, line {row.Line}{(row.Id is null ? "" : $" (point {row.Id})")}: its {Of(row.Kind).Name} is off by "
                + (double.IsNaN(suspect.Deviation) ? "" : Prose.Size(suspect.Deviation, row.Kind) + ", or ")
                + Numbers.Significant(Math.Abs(suspect.Studentised), 2) + " standard deviations.";
        }

        if (study.Suspects.Count > Named)
            yield return $"{study.Suspects.Count - Named} more are in the table of suspects.";
        if (IsFit && study.Suspects.Count + study.Faults.Count == 0)
            yield return "No point lies further from the fit than chance explains.";

        var offsets = study.Offsets.OrderByDescending(offset => Math.Abs(offset.Size) / offset.Scatter).ToList();
        foreach (var offset in offsets.Take(Named))
        {
            yield return $"{offset.Group.Name}: its {Of(offset.Group.Kind).Name} lies steadily "
                + Prose.Size(Math.Abs(offset.Size), offset.Group.Kind)
                + $" {(offset.Size > 0 ? "above" : "below")} {Prose.Model(offset.Model)}.";
        }

        if (offsets.Count > Named)
            yield return $"{offsets.Count - Named} more are in the table of offsets.";
        if (offsets.Count == 0 && study.Faults.All(fault => fault.Rows.Count == 1))
            yield return "No source has a steady offset.";

        var alone = study.WideRangeSteps.SelectMany(step => step.Weights).GroupBy(weight => weight.Kind)
            .Where(kind => kind.Count() == 1).ToList();
        if (alone.Count > 0)
        {
            yield return $"The fit has only one source for {Prose.List(alone.Select(kind => Of(kind.Key).Name))}, "
                + "so an error that all of that source's points share may not show.";
        }
    }
}
