using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Tests the assumption that a plain pressure beside a temperature is a vapor pressure.</summary>
internal static partial class VaporPressureCheck
{
    /// <summary>In Pa. Only metals have a higher critical pressure than water's 22 MPa.</summary>
    private const double HighestVaporPressure = 2.5e7;

    /// <summary>
    /// The slope of ln p against ln T along a saturation line lies between helium's and a heavy oil's.
    /// </summary>
    private const double GentlestSlope = 3, SteepestSlope = 70;

    /// <summary>
    /// Whether a table's pressures lie near one line of ln p against 1/T, of the slope that vapor pressures have.
    /// Isotherms, isobars and isochores do not.
    /// </summary>
    /// <param name="temperature">The column of temperatures.</param>
    /// <param name="pressure">That of pressures.</param>
    /// <param name="isAlone">Whether no other column needs the pressure, which decides where there is only one
    /// state.</param>
    public static bool Follow(Field? temperature, Field pressure, bool isAlone)
    {
        // Scatter, and the bend of the line over its whole length, stay within this much of ln p and of its rise.
        const double Scatter = 0.1;

        if (temperature is not { Constant: null })
            return false;
        double above = double.NaN;
        var states = temperature.Sample().Select(value => above = double.IsNaN(value) ? above : value)
            .Zip(pressure.Sample(), (t, p) => (T: t, P: p)).Where(state => state is { T: > 0, P: > 0 }).Distinct()
            .Order().ToList();
        if (states.Count == 1)
            return isAlone && Math.Abs(states[0].P / Standard.Atmosphere - 1) > 0.02;
        if (states is not [var first, .., var last] || last.P > HighestVaporPressure)
            return false;
        double rise = Math.Log(last.P / first.P);
        return rise / Math.Log(last.T / first.T) is > GentlestSlope and < SteepestSlope && states.TrueForAll(state =>
            Math.Abs(Math.Log(state.P / first.P) - rise * (1 / state.T - 1 / first.T) / (1 / last.T - 1 / first.T)) < Scatter * (1 + rise));
    }

    /// <summary>Refuses pressures that do not rise with temperature, and warns where the file hints at something else.</summary>
    public static void Check(List<Measurement> assumed, InputTable table, ReadOptions options, ReadLog log)
    {
        if (assumed.Count == 0)
            return;
        string place = table.Sheet.Place(table.Header.Line);
        if (!RiseWithTemperature(assumed))
        {
            throw new InputException(place, "the columns suggest vapor pressures, but the pressure does not rise with temperature. "
                + "Is a column such as 'rho/(kg/m3)' missing? Otherwise state the kind, such as 'psat' or 'pvt'. "
                + $"The columns are {table.Header.Listed()}");
        }

        // Rows that were passed over may have been the solid's, set apart by a heading or a column.
        if (log.PassedOver.Count == 0 && table.Titles.FirstOrDefault(title =>
            !FileNotes.IsAboutFile(title.Raw.Text) && OfSolid().IsMatch(title.Raw.Text)) is { Raw: { } solid })
        {
            throw new InputException(table.Sheet.Place(solid.Line), $"{Spelling.Quote(solid.Text)} says that the pressures may be "
                + "the solid's; name their column 'pmelt' or 'psub' if they are, or 'psat' if they are the liquid's");
        }

        var titles = table.Titles.Select(title => title.Raw.Text).Where(text => !FileNotes.IsAboutFile(text))
            .Append(Path.GetFileName(assumed[0].Source.Path));
        bool namesSolid = titles.Any(text =>
            text.Contains("melt", StringComparison.OrdinalIgnoreCase) || text.Contains("sublim", StringComparison.OrdinalIgnoreCase));
        bool hasUnknown = table.Header.Columns.Any(column =>
            column is { Role: ColumnRole.Unknown, Header: not "", Unit: "" } && !column.ChoosesRows(options));
        if (namesSolid || hasUnknown)
            log.Warn(place, "the pressures are read as vapor pressures; if they are anything else, state the kind, such as 'pmelt' or 'pvt'");
    }

    /// <summary>Scatter and a few wrong rows pass; isotherms and isobars do not.</summary>
    private static bool RiseWithTemperature(List<Measurement> rows)
    {
        var sorted = rows.OrderBy(row => row.Temperature).ThenByDescending(row => row.Value).ToList();
        int steps = sorted.Count - 1;
        int unfit = sorted.Zip(sorted.Skip(1)).Count(step => step.Second.Value < 0.8 * step.First.Value
            || (step.Second.Value == step.First.Value && step.Second.Temperature > 1.005 * step.First.Temperature));
        return 4 * unfit <= steps || (unfit == 1 && steps > 1);
    }

    [GeneratedRegex(@"\b(melting (line|curve|pressure)|sublimation|solid\b|crystalline)", RegexOptions.IgnoreCase)]
    private static partial Regex OfSolid();
}
