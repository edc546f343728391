using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Files;
using Orthobar.Fitting.Estimation;
namespace Orthobar.Fitting.Correlations;

/// <summary>The choices about a fit in one variable. Each fit reads those that apply to it.</summary>
/// <param name="Place">The recipe's file and table, for messages.</param>
internal sealed record CurveOptions(string Place)
{
    public Loss Loss { get; init; } = Loss.Squares;

    /// <summary>What is given of it is held exactly; what an equation needs besides is fitted.</summary>
    public FixedPoint? Critical { get; init; }

    /// <summary>Held exactly by the equations that start from it.</summary>
    public FixedPoint? Triple { get; init; }

    /// <summary>The formula; null for the fit's default.</summary>
    public string? Form { get; init; }

    /// <summary>The length of a series; null to choose it by significance.</summary>
    public int? Terms { get; init; }

    /// <summary>The exponents of a series, to be held; null for the form's own.</summary>
    public IReadOnlyList<double>? Exponents { get; init; }

    /// <summary>Whether rows are weighted by their stated uncertainties, rather than by equal relative ones.</summary>
    public bool UseUncertainties { get; init; } = true;

    /// <summary>Whether the covariance leaves out all but the scatter, as it must where it weights a later fit.</summary>
    public bool ScatterOnly { get; init; }

    /// <summary>The relative uncertainty of ordinary good work of a row's kind.</summary>
    public Func<Measurement, double> Ordinary { get; init; } = _ => 0;

    /// <summary>See <see cref="ErrorModel.Impurity"/>.</summary>
    public double Impurity { get; init; }

    /// <summary>Factors on the squared residuals of whole sources, by source name; 1 where absent.</summary>
    public IReadOnlyDictionary<string, double> SourceWeights { get; init; } = new Dictionary<string, double>();

    /// <summary>The form asked for, or the first of those known.</summary>
    public string FormAmong(IReadOnlyList<string> known) => Form is null ? known[0]
        : known.Contains(Form) ? Form
        : throw new InputException(Place, $"unknown form '{Form}'; known are {string.Join(", ", known)}");

    /// <summary>The lengths of series to try: the one asked for, or all that the form offers.</summary>
    public (int Min, int Max) TermsWithin(int min, int max) => Terms is not { } terms ? (min, max)
        : terms >= 1 && terms <= max ? (terms, terms)
        : throw new InputException(Place, $"this equation takes from 1 to {max} terms, not {terms}");

    /// <summary>The exponents of a series in the order that they enter it, and the lengths to try.</summary>
    public (double[] Exponents, (int Min, int Max) Terms) Series(double[] usual, int min)
    {
        if (Exponents is null)
            return (usual, TermsWithin(min, usual.Length));
        if (Exponents.Count == 0 || !Exponents.All(exponent => exponent > 0))
            throw new InputException(Place, "give one or more exponents, all positive");
        return ([.. Exponents], TermsWithin(Exponents.Count, Exponents.Count));
    }
}
