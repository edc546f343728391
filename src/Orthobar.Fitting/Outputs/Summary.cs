using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Outputs;

/// <summary>summary.json: every figure of a study but the rows' own deviations. What does not apply is null.</summary>
internal static class Summary
{
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static string ToJson(Study study) => new JsonObject
    {
        ["formatVersion"] = FormatVersion,
        ["title"] = study.Title,
        ["converged"] = study.Steps.Count == 0 ? null : study.Converged,
        ["notes"] = List(study.Notes, note => note),
        ["warnings"] = List(study.Warnings, warning => warning),
        ["sources"] = Sources(study),
        ["models"] = List(study.Models, Model),
        ["fits"] = List(study.Steps, Step),
        ["uncertainty"] = study.Outlook is { } outlook ? OutlookJson.Of(outlook) : null,
        ["excluded"] = List(study.Rows.Where(entry => entry.Use == RowUse.Excluded), entry => Row(entry.Row, ("reason", entry.Exclusion))),
        ["suspects"] = List(study.Suspects, Suspect),
        ["offsets"] = List(study.Offsets, Offset),
        ["crossValidation"] = study.Validation is { } validation ? Validation(validation) : null,
        ["change"] = study.Change is { } change ? Change(change) : null,
        ["differences"] = List(study.Differences, Difference),
    }.ToJsonString(Layout) + "\n";

    private static JsonArray Sources(Study study)
    {
        var counts = study.Rows.CountBy(entry => (entry.Row.Source.Name, entry.Use)).ToDictionary();
        foreach (var own in study.Steps.Select(step => step.Own).OfType<OwnTable>())
            counts.TryAdd((own.Source.Name, RowUse.Fitted), own.Rows.Rows.Count);
        return List(study.AllSources, source => new JsonObject
        {
            ["name"] = source.Name,
            ["file"] = source.Path,
            ["sha256"] = source.Sha256,
            ["citation"] = source.Citation,
            ["fitted"] = counts.GetValueOrDefault((source.Name, RowUse.Fitted)),
            ["compared"] = counts.GetValueOrDefault((source.Name, RowUse.Compared)),
            ["excluded"] = counts.GetValueOrDefault((source.Name, RowUse.Excluded)),
        });
    }

    private static JsonObject Model(Comparison model) => new()
    {
        ["name"] = model.Name,
        ["quantity"] = model.Quantity,
        ["statistics"] = List(model.BySource, line => Line(line, "source")),
        ["subsets"] = List(model.BySubset, line => Line(line, "name")),
        ["pooled"] = List(model.Pooled().Concat(model.PooledSubsets()), line => Line(line, "name")),
        ["unanswered"] = List(model.Gaps(), gap => new JsonObject { ["reason"] = gap.Reason, ["count"] = gap.Count }),
    };

    private static JsonObject Line(Statistics line, string nameKey) => new()
    {
        [nameKey] = line.Group.Name,
        ["kind"] = line.Group.Kind.Name(),
        ["origin"] = Words.Origin(line),
        ["count"] = line.Count,
        ["unanswered"] = line.Unanswered,
        ["fitted"] = line.Fitted,
        ["unit"] = line.Unit,
        ["aad"] = Number(line.Aad),
        ["bias"] = Number(line.Bias),
        ["rms"] = Number(line.Rms),
        ["max"] = Number(line.Max),
        ["median"] = Number(line.Median),
    };

    private static JsonObject Step(StepResult step) => new()
    {
        ["title"] = step.Title,
        ["formula"] = step.Formula,
        ["rows"] = step.RowCount,
        ["converged"] = step.Converged,
        ["rank"] = step.Quality?.Rank,
        ["conditionNumber"] = Number(step.Quality?.ConditionNumber),
        ["standardDeviation"] = Number(step.Quality?.StandardDeviation),
        ["parameters"] = List(step.Parameters, parameter => new JsonObject
        {
            ["name"] = parameter.Name,
            ["value"] = Number(parameter.Value),
            ["standardError"] = Number(parameter.StandardError),
            ["unit"] = parameter.Unit,
        }),
        ["covariance"] = step.Covariance is { } covariance ? Covariance(covariance) : null,
        ["models"] = List(step.Comparisons, Model),
        ["members"] = List(step.Members, Step),
        ["weights"] = List(step.Weights, Weight),
        ["checks"] = List(
            step.Checks,
            check => new JsonObject { ["name"] = check.Name, ["passed"] = check.Passed, ["detail"] = check.Detail }),
        ["unused"] = List(step.Unused, unused => Row(unused.Row, ("reason", unused.Reason))),
        ["tables"] = List(step.Tables, Table),
        ["notes"] = List(step.Notes, note => note),
    };

    private static JsonObject Covariance(Covariance covariance) => new()
    {
        ["parameters"] = List(covariance.Parameters, name => name),
        ["matrix"] = List(covariance.Factor, row => List(covariance.Factor, column => Number(Vectors.Dot(row, column)))),
    };

    private static JsonObject Weight(SourceWeight weight) => new()
    {
        ["source"] = weight.Source,
        ["kind"] = weight.Kind.Name(),
        ["rows"] = weight.Rows,
        ["effectiveRows"] = Number(weight.EffectiveRows),
        ["statedPercent"] = Number(weight.StatedPercent),
        ["usedPercent"] = Number(weight.UsedPercent),
    };

    private static JsonObject Table(ResultTable table) => new()
    {
        ["title"] = table.Title,
        ["columns"] = List(table.Columns, column => column),
        ["rows"] = List(table.Rows, row => List(row, cell => cell switch
        {
            double real => Number(real),
            int whole => whole,
            _ => cell?.ToString(),
        })),
    };

    private static JsonObject Suspect(Suspect suspect) =>
        Row(suspect.Row, ("deviation", Number(suspect.Deviation)), ("studentised", Number(suspect.Studentised)), ("fit", suspect.Step));

    private static JsonObject Offset(Offset offset) => new()
    {
        ["source"] = offset.Group.Name,
        ["kind"] = offset.Group.Kind.Name(),
        ["origin"] = Words.Origin(offset.Group.Derived),
        ["model"] = offset.Model,
        ["count"] = offset.Count,
        ["offset"] = Number(offset.Size),
        ["scatter"] = Number(offset.Scatter),
    };

    private static JsonObject Validation(CrossValidation validation) => new()
    {
        ["method"] = validation.Method,
        ["folds"] = List(validation.Folds, fold => new JsonObject
        {
            ["leftOut"] = List(fold.LeftOut, name => name),
            ["rows"] = fold.Rows,
            ["converged"] = fold.Converged,
            ["failure"] = fold.Failure,
        }),
        ["predictions"] = Model(validation.Predictions),
    };

    private static JsonObject Change(Change change) => new()
    {
        ["verdict"] = change.Verdict,
        ["added"] = List(change.Added, source => source.Name),
        ["before"] = Model(change.Before),
        ["shifts"] = List(change.Movements(), Movement),
        ["influential"] = List(change.Influential, row => Row(row.Row, ("cooksDistance", Number(row.Influence)), ("leverage", Number(row.Leverage)))),
    };

    private static JsonObject Difference(ModelDifference difference) => new()
    {
        ["model"] = difference.Name,
        ["from"] = difference.From,
        ["shifts"] = List(difference.Movements(), Movement),
    };

    private static JsonObject Movement(Movement movement) => new()
    {
        ["property"] = movement.Property,
        ["mean"] = Number(movement.Mean),
        ["median"] = Number(movement.Median),
        ["largest"] = Number(movement.Largest),
        ["temperature"] = movement.Temperature,
        ["pressure"] = movement.Pressure,
    };

    private static JsonObject Row(Measurement row, params (string Name, JsonNode? Value)[] more)
    {
        var json = new JsonObject
        {
            ["source"] = row.Source.Name,
            ["file"] = row.Source.Path,
            ["line"] = row.Line,
            ["id"] = row.Id,
            ["kind"] = row.Kind.Name(),
            ["temperature"] = row.Temperature,
            ["pressure"] = row.Pressure,
            ["value"] = row.Value,
        };
        foreach (var (name, value) in more)
            json[name] = value;
        return json;
    }

    private static JsonNode? Number(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);
}
