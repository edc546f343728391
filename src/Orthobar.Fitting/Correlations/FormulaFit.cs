using System.Text.RegularExpressions;
using Orthobar.Correlations;
using Orthobar.Correlations.Formulas;
using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Data.Units;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>A <see cref="PropertyFormula"/> as it was fitted.</summary>
/// <param name="Summary">What the fit found.</param>
/// <param name="Constants">The parameters that are used, and the unit.</param>
/// <param name="Covariance">Of those that were free, under their places in a correlation.</param>
internal sealed record FittedFormula(FitSummary Summary, IReadOnlyDictionary<string, double> Constants, Covariance Covariance);

/// <summary>Fits one of the evaluator's formulas, with as many of its optional parameters as are significant.</summary>
/// <param name="formula">The formula.</param>
/// <param name="rows">What it is fitted to.</param>
/// <param name="unit">That of y: its name, and its size in molar SI.</param>
/// <param name="options">The choices.</param>
internal sealed partial class FormulaFit(PropertyFormula formula, PropertyRows rows, (string Name, double Size) unit, CurveOptions options)
{
    /// <summary>The model's covariance allows for so many of the terms that were left out. With one, too few slopes are covered.</summary>
    private const int OmittedTerms = 2;

    private readonly FormulaParameter[] parameters = formula.Parameters;
    private readonly bool hasCritical = formula.Parameters.Any(each => each.Entry == ParameterEntry.Critical);

    private Sample Sample => field ??= Sampled();

    private RowSpan Span =>
        new(Sample.MinX, Sample.MaxX, Math.Max(Sample.Points.Min(at => at.Z), rows.IsGas ? 0 : Ambient.Pressure / PropertyFormula.PressureUnit));

    public FittedFormula Run()
    {
        if (parameters.All(each => each.Degree.Pressure == 0))
            rows.KeepLowestPressure();
        _ = Sample;

        // The parameters that the rows can give, in the order that they enter. One at a single temperature has no slope.
        int[] entering = [.. Enumerable.Range(0, parameters.Length).Where(IsFittable).OrderBy(k => parameters[k].IsOptional)];
        if (parameters.FirstOrDefault(each => IsEssential(each) && !rows.Support(each.Degree)) is { } lacking)
            throw new FitException($"{options.Place}: too few rows: {Lack(lacking)}");

        var lengths = options.TermsWithin(entering.Count(k => !parameters[k].IsOptional), entering.Length);
        SeparableModel Family(int count, Trial? shorter) => Model(entering[..count], shorter);
        var regression = Sample.Regression();
        var result = regression.Fit(Family, regression.HasEffects ? (LengthOfLargest(Family, lengths), lengths.Max) : lengths);
        int kept = result.Trial.Model.FreeParameters;
        var (summary, printed) = Describe(entering[..kept], result);
        var uncertain = Array.FindAll(WithOmitted(entering[..kept], entering[kept..], result), each => each.Factor is not null);
        return new FittedFormula(
            summary,
            printed.UnionBy(uncertain, each => each.Name).Select(each => (each.Name, each.Value)).Append((FormulaCurve.UnitName, unit.Size)).ToDictionary(),
            new Covariance([.. uncertain.Select(each => $"constants.{each.Name}")], [.. uncertain.Select(each => each.Factor!)]));
    }

    [GeneratedRegex(@"\[([^\]]*)\]")]
    private static partial Regex OptionalPart();

    [GeneratedRegex(@"\b[A-Za-z]\w*")]
    private static partial Regex Word();

    private static string Symbol(MeasurementKind kind) => kind switch
    {
        MeasurementKind.Pvt => "rho",
        MeasurementKind.Viscosity => "eta",
        MeasurementKind.KinematicViscosity => "nu",
        MeasurementKind.ThermalConductivity => "lambda",
        MeasurementKind.SurfaceTension => "sigma",
        MeasurementKind.SecondVirial => "B",
        _ => kind.Name(),
    };

    private static bool IsLinear(FormulaParameter parameter) => parameter.Entry is ParameterEntry.Linear or ParameterEntry.Logarithm;

    private string Lack(FormulaParameter parameter) => parameter.Degree.Pressure > 0
        ? $"the {formula.Title} needs rows at several pressures"
        : $"the {formula.Title} needs {parameter.Degree.Temperature + 1} or more temperatures{(hasCritical ? ", or the critical one" : "")}";

    private bool IsGiven(FormulaParameter parameter) =>
        parameter.Entry == ParameterEntry.Reference || (parameter.Entry == ParameterEntry.Critical && options.Critical is not null);

    /// <summary>The formula has no value without it.</summary>
    private bool IsEssential(FormulaParameter parameter) =>
        !IsGiven(parameter) && !parameter.IsOptional
            && (parameter.Entry is ParameterEntry.Critical or ParameterEntry.Logarithm || parameter.Starts is not null);

    private bool IsFittable(int k) => !IsGiven(parameters[k]) && rows.Support(parameters[k].Degree);

    private double HeldValue(FormulaParameter parameter) => parameter.Entry switch
    {
        ParameterEntry.Reference => parameter.Starts!(Span)[0],
        ParameterEntry.Critical => options.Critical?.Temperature ?? double.NaN,
        _ => parameter.Usual,
    };

    /// <summary>Several sources that state no uncertainty are each taken for ordinary work.</summary>
    private Sample Sampled()
    {
        double? critical = hasCritical || rows.Kind.Entry().IsSaturated ? options.Critical?.Temperature : null;
        var sample = Sample.AgainstTemperature(rows.Kind.Entry().Words, rows.Rows, options, critical);
        sample = sample with { Unused = [.. rows.Unused, .. sample.Unused], HasEffects = sample.Rows.DistinctBy(row => row.Source).Count() > 1 };
        bool isOrdinary = sample.HasEffects && !sample.IsStated;
        var points = sample.Points.Zip(sample.Rows, (at, row) => at with
        {
            Z = rows.PressureOf(row) / PropertyFormula.PressureUnit,
            UncertaintyY = isOrdinary ? at.UncertaintyY * options.Ordinary(row) / Sample.Nominal : at.UncertaintyY,
        });
        sample = sample with { Points = [.. points] };
        return formula.IsLogarithm ? sample.InLogarithms() : sample;
    }

    /// <summary>Among sources that disagree, a bend counts for little. But what the largest shows by itself is no error of theirs.</summary>
    private int LengthOfLargest(Regression.Family family, (int Min, int Max) lengths)
    {
        var largest = Sample.Rows.Zip(Sample.Points).GroupBy(each => each.First.Source, each => each.Second).MaxBy(points => points.Count())!;
        try
        {
            bool spansAll = largest.Max(at => at.X) - largest.Min(at => at.X) > (Sample.MaxX - Sample.MinX) / 2;
            int most = Math.Min(lengths.Max, lengths.Min + 1);
            return spansAll
                ? new Regression([.. largest], Loss.Squares, options.Place).Fit(family, (lengths.Min, most)).Trial.Model.FreeParameters
                : lengths.Min;
        }
        catch (FitException)
        {
            return lengths.Min;
        }
    }

    /// <summary>The term of a linear parameter is what a unit of it adds to the formula.</summary>
    private SeparableModel Model(int[] free, Trial? shorter)
    {
        int[] linear = Array.FindAll(free, k => IsLinear(parameters[k])), shapes = Array.FindAll(free, k => !IsLinear(parameters[k]));
        double[] held = Array.ConvertAll(parameters, HeldValue);
        foreach (int k in linear)
            held[k] = parameters[k].Entry == ParameterEntry.Logarithm ? 1 : 0;
        var (factor, offset) = formula.IsLogarithm ? (1.0, Math.Log(unit.Size)) : (unit.Size, 0.0);
        return new SeparableModel(linear.Length, [.. shapes.Select((k, j) => Shape(parameters[k], shorter?.Shape.Cast<double?>().ElementAtOrDefault(j)))],
            (at, shape, terms) =>
        {
            Span<double> c = stackalloc double[held.Length];
            held.CopyTo(c);
            for (int j = 0; j < shapes.Length; j++)
                c[shapes[j]] = shape[j];
            double rest = formula.Value(at.X, at.Z, c).Value;
            for (int j = 0; j < linear.Length; j++)
            {
                c[linear[j]] = held[linear[j]] == 0 ? 1 : Math.E;
                terms[j] = factor * (formula.Value(at.X, at.Z, c).Value - rest);
                c[linear[j]] = held[linear[j]];
            }

            return factor * rest + offset;
        });
    }

    private NonlinearParameter Shape(FormulaParameter parameter, double? earlier)
    {
        var (lower, upper) = parameter.Bounds(Span);
        var own = parameter.Entry == ParameterEntry.Critical
            ? Ancillary.CriticalTemperature(Sample) with { Name = parameter.Name }
            : new NonlinearParameter(parameter.Name, lower, upper, parameter.Starts?.Invoke(Span) ?? [parameter.Usual]);
        return earlier is { } start ? own with { Starts = [start] } : own;
    }

    /// <summary>
    /// A term that is not significant is not known to be zero. Without it, a slope would seem as certain at the ends of the
    /// rows as in their middle.
    /// </summary>
    private Estimate[] WithOmitted(int[] kept, int[] omitted, RegressionResult result)
    {
        int room = Math.Min(OmittedTerms, Sample.Points.Length - kept.Length);
        int[] free = [.. kept, .. omitted.Where(k => parameters[k] is { Usual: 0, Starts: null }).Take(room)];
        try
        {
            return [.. Estimates(free, result.Within(Model(free, shorter: null))).Values];
        }
        catch (FitException)
        {
            return [.. Estimates(kept, result).Values];
        }
    }

    private Dictionary<FormulaParameter, Estimate> Estimates(int[] free, RegressionResult result)
    {
        var (coefficients, shapes) = (new Queue<Estimate>(result.Coefficients), new Queue<Estimate>(result.Shapes));
        return free.Select(k => parameters[k]).ToDictionary(each => each, each => each.Entry switch
        {
            ParameterEntry.Linear => coefficients.Dequeue().Named(each.Name),
            ParameterEntry.Logarithm => coefficients.Dequeue().Exp().Named(each.Name),
            _ => shapes.Dequeue().Named(each.Name),
        });
    }

    private (FitSummary Summary, Estimate[] Printed) Describe(int[] free, RegressionResult result)
    {
        var fitted = Estimates(free, result);
        string[] zero = [.. parameters.Where(each => !fitted.ContainsKey(each) && HeldValue(each) == 0).Select(each => each.Name)];
        string text = OptionalPart().Replace(formula.Text, part => zero.Contains(Word().Match(part.Value).Value) ? "" : part.Groups[1].Value);
        string[] words = [.. Word().Matches(text).Select(word => word.Value)];
        Estimate[] estimates =
        [
            .. from each in parameters
               where words.Contains(each.Name)
               orderby Array.IndexOf(words, each.Name)
               select (fitted.GetValueOrDefault(each) ?? new Estimate(HeldValue(each))).Named(each.Name, UnitOf(each)),
        ];
        string symbol = Symbol(rows.Kind);
        string[] units = [.. unit.Name == "" ? [] : (string[])[$"{symbol} in {unit.Name}"], "T in K", .. words.Contains("p") ? (string[])["p in MPa"] : []];
        string stated = $"{Word().Replace(text, word => word.Value == "y" ? symbol : word.Value)}, with {string.Join(", ", units)}";
        return (Ancillary.WithoutCriticalPoint(result.Summarise(Sample, stated, estimates), Sample), estimates);
    }

    private string UnitOf(FormulaParameter parameter) => parameter.Unit switch
    {
        ['y', '/', .. var rest] when unit.Name == "" => $"1/{rest}",
        ['y', '/', 'K', .. var rest] when unit.Name.EndsWith("/K", StringComparison.Ordinal) =>
            rest is ['^', var power, .. var others] ? $"{unit.Name}^{power - '0' + 1}{others}" : $"{unit.Name}^2{rest}",
        ['y', .. var rest] => (unit.Name + rest).Trim(),
        var own => own,
    };
}
