using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Surface.Update;
using Orthobar.Historical.Woolley;

namespace Orthobar.Fitting.Starters;

/// <summary>The fits that suit some rows, for a user who has chosen none.</summary>
/// <param name="Options">Those given.</param>
/// <param name="Missing">
/// What the rows lack for a wide-range equation, a sentence each; empty where they suffice.
/// </param>
internal sealed record FitChoice(FitOptions Options, IReadOnlyList<string> Missing)
{
    /// <summary>Five folds leave four fifths of the rows to each fit, and cost about as much as the fit itself.</summary>
    private const int MostFolds = 5;

    /// <summary>Whether it has a wide-range equation. One whose options name only correlations has none, and misses none.</summary>
    public bool IsWideRange { get; private init; }

    /// <summary>The fits that stand in for a wide-range equation, or beside it.</summary>
    public IReadOnlyList<SmallerFit> Smaller { get; private init; } = [];

    /// <summary>Why each other property of the rows has no smaller fit.</summary>
    public IReadOnlyList<string> Failures { get; private init; } = [];

    /// <summary>How the wide-range equation can be cross-validated; null where it cannot.</summary>
    public ValidationPlan? Validation { get; private init; }

    /// <summary>The transport fits that follow a wide-range equation.</summary>
    private IReadOnlyList<StepKind> Transport { get; init; } = [];

    public string Shortfall => $"these data cannot support a wide-range equation:{Bullets(Missing, "\n")}";

    /// <exception cref="InputException">The rows support no fit. The message says what is missing.</exception>
    /// <remarks><paramref name="noMolarMass"/> is the sentence that tells this user how to give the molar mass.</remarks>
    public static FitChoice For(
        StudyData data, FitOptions options, string place, string noMolarMass, CancellationToken cancellation)
    {
        Measurement[] rows = [.. data.Rows.Select(entry => entry.Row)];
        List<string> missing = [.. SurfaceFitter.Missing(rows, options.CriticalPoint)];
        if (options.KnownMolarMass is null)
            missing.Add(noMolarMass);
        if (options.Form is null && InChIs.IsSalt(options.InChI))
            missing = ["The fluid is a salt, whose vapor and critical point no such equation describes."];
        var context = StepContext.Of(place, options, data, withAdded: true, new JobContext(Cancellation: cancellation));
        var offers = new Offers(context);
        List<Offer> named = [];
        List<SmallerFit> fits = [];
        List<string> failures = [];
        foreach (string form in options.Correlations.Select(name => Offers.FormNamed(name, place)))
        {
            var own = offers.Of(form);
            var (found, failed) = SmallerFit.Among(own, context);
            fits.AddRange(found.Count > 0 ? found : throw new InputException(place, $"these data cannot support the form {form}:{Bullets(failed, "\n")}"));
            failures.AddRange(failed);
            named.AddRange(own);
        }

        bool isWanted = options.Form is not null || named.Count == 0;
        if (isWanted && missing.Count == 0)
            return WideRange(data, options, place) with { Smaller = fits, Failures = failures };

        var (usual, unfitted) = SmallerFit.Among(offers.Usual().Where(offer => !named.Exists(each => each.Kind == offer.Kind)), context);
        fits.AddRange(usual);
        failures.AddRange(unfitted);
        var choice = new FitChoice(options, isWanted ? missing : []) { Smaller = fits, Failures = failures };
        string nor = failures.Count == 0 ? "" : $"\nNor a smaller one:{Bullets(failures, "\n")}";
        return fits.Count > 0 ? choice : throw new InputException(place, choice.Shortfall + nor);
    }

    /// <summary>A wide-range equation, whether or not the rows seem to support one.</summary>
    public static FitChoice WideRange(StudyData data, FitOptions options, string place)
    {
        Measurement[] fitted = [.. data.Rows.Select(entry => entry.Row).Where(row => FittedKind.Takes(row.Kind))];
        int sources = fitted.DistinctBy(row => row.Source.Name).Count();
        int runs = fitted.Select(row => row.Run).OfType<string>().Distinct().Count();
        int transport = TransportSources(data);
        return new FitChoice(options, [])
        {
            IsWideRange = true,
            Transport = (options.Transport ?? transport > 0) ? TransportSteps.All : [],
            Validation = !options.CrossValidate ? null
                : sources > 1 ? BySource(place, Math.Max(sources, transport))
                : runs >= MostFolds ? new ValidationPlan(place, FoldUnit.Run, MostFolds)
                : options.Transport == false ? null
                : BySource(place, transport),
        };
    }

    /// <summary>An update of the options' start, whose fluid they then are about.</summary>
    /// <exception cref="InputException">It cannot be updated, or is of another fluid than they say.</exception>
    public static FitChoice ForStart(StudyData data, FitOptions options, string place)
    {
        var start = options.Start!.Definition;
        StartingEquation.Require(start);
        if (options.Start is OrthoParaFluid)
            throw new InputException(start.Place, "a model at another ortho fraction cannot be updated; update the one that it came from");
        if (Math.Abs(options.KnownMolarMass / start.MolarMass - 1 ?? 0) > GivenModel.SameMass)
            throw new InputException(
                start.Place, $"this equation is for a fluid of {1000 * start.MolarMass:G6} g/mol, not {1000 * options.KnownMolarMass:G6}");
        return WideRange(data, options with { Name = start.Substance.Name, MolarMass = start.MolarMass }, place);
    }

    /// <summary>Only the transport fits, for an equation of state that is given.</summary>
    public static FitChoice ForModel(StudyData data, FitOptions options, string place) =>
        new(options, []) { Validation = BySource(place, TransportSources(data)) };

    public static string Bullets(IEnumerable<string> sentences, string lineStart) =>
        string.Concat(sentences.Select(sentence => $"{lineStart}  - {sentence}"));

    public FitPlan ToPlan(string place) => new()
    {
        Place = place,
        Title = Options.Substance.Name,
        Options = Options,
        Steps =
        [
            .. Smaller.SelectMany(fit => fit.Steps).Select(step => step with { Place = place }).OrderBy(step => step.Kind.Stage),
            .. IsWideRange ? Transport.Prepend(SurfaceStep.Kind).Select(kind => kind.Bare(place)) : [],
        ],
        Validation = Validation,
    };

    private static int TransportSources(StudyData data) => data.Rows
        .Where(entry => TransportKind.PropertyOf(entry.Row.Kind) is not null)
        .DistinctBy(entry => entry.Row.Source.Name)
        .Count();

    private static ValidationPlan? BySource(string place, int sources) =>
        sources > 1 ? new ValidationPlan(place, FoldUnit.Source, sources > MostFolds ? MostFolds : null) : null;
}
