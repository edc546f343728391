using System.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Refuses a plan that lacks a column, or that rests on a header or heading which is not understood.</summary>
internal sealed class PlanCheck(InputTable table, Header header, TableSection section)
{
    public void Check(TablePlan plan, IReadOnlyList<MeasurementKind>? wanted)
    {
        if (plan.Outputs.Length == 0)
            throw Missing(NoOutput(wanted));
        if (wanted is null)
            FootnoteCheck.Check(table, header, plan.Outputs);
        if (plan.Temperature is null
            && plan.Outputs.Any(output => output.Kind.Entry().NeedsTemperature && !output.IsBoilingPoint))
            throw Doubted(Quantity.Temperature)
                ?? Missing("there is no temperature column, such as 'T/K', nor a heading such as 'T = 300 K'");
        if (wanted is [MeasurementKind.Pvt] && plan is { Pressure: null, Compressibility: null })
            throw Doubted(Quantity.Pressure) ?? Missing("there is no pressure column, such as 'p/MPa'");
        if (wanted is null)
            CheckInference(plan);
    }

    public static string NoOutput(IReadOnlyList<MeasurementKind>? wanted) =>
        $"no column holds {(wanted is null ? "a measured property" : string.Join(" or ", wanted.Select(kind => kind.Name())))}";

    /// <summary>
    /// Saturation is inferred from what a table lacks, so an unknown column must not be what it lacks.
    /// </summary>
    private void CheckInference(TablePlan plan)
    {
        if (plan.AssumesVaporPressures && plan.Outputs.Length == 1)
        {
            var unread = plan.Plain(Quantity.EnthalpyChange)?.Column
                ?? Unknown(Quantity.Density, Quantity.Volume, Quantity.Cp, Quantity.SoundSpeed, Quantity.Enthalpy)
                ?? Unknown(Quantity.Viscosity, Quantity.KinematicViscosity, Quantity.ThermalConductivity)
                ?? header.Columns.FirstOrDefault(MayBeGarbled);
            if (unread is not null)
                throw Unnamed(unread, "rho/(kg/m3)", "psat");
        }

        bool needsPressure = plan.Outputs.Any(output =>
            output.Kind.Entry().NeedsState && (plan.Density is null || output.Field == plan.Density));
        if (needsPressure && plan is { Pressure: null, Compressibility: null }
            && Unknown(Quantity.Pressure) is { } pressure)
            throw Unnamed(pressure, "p/MPa", "rho_liquid");

        bool lacksState = plan is { Pressure: null, Density: null } && !header.IsOfSaturation
            && plan.Outputs.Any(output => output.Kind.Entry() is { HasState: true, IsSaturated: false });
        if (lacksState && section.Doubts.FirstOrDefault(doubt =>
            doubt.Variable == Quantity.Pressure && table.Headings.Parse(doubt.Text).CitesHighPressure) is { } cited)
            throw cited.Refusal(table.Sheet);
        if (lacksState && Unknown(Quantity.Pressure) is { } unnamed)
            throw Unnamed(unnamed, "p/MPa", plan.Outputs[0].Kind.Name());
    }

    private bool MayBeGarbled(Column column) => column.Role == ColumnRole.Unknown && !Ascii.IsValid(column.Header)
        && (table.Sheet.Encoding is not (null or "utf-8") || column.Header.Contains('\uFFFD'));

    private InputException? Doubted(Quantity variable) =>
        section.Doubts.FirstOrDefault(doubt =>
            doubt.Variable == variable && Unknown(variable) is null)?.Refusal(table.Sheet);

    /// <summary>A column of unknown name whose unit suits one of the quantities.</summary>
    private Column? Unknown(params Quantity[] quantities) => header.Columns.FirstOrDefault(column =>
        column.Role == ColumnRole.Unknown && column.Unit != ""
            && quantities.Any(quantity => UnitMatch.Find(column.Unit, quantity) is not null));

    private InputException Unnamed(Column column, string example, string kind) => table.Fault(header, column,
        $"the name is not that of a known quantity; rename or map the column (as '{example}', say), or state the "
            + $"table's kind (as '{kind}', say)");

    private InputException Missing(string cause) =>
        new(table.Sheet.Place(header.Line), $"{cause}; the columns are {header.Listed()}{table.Sheet.EncodingHint}");
}
