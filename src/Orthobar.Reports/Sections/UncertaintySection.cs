using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Surface.Outlook;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;
using static Orthobar.Reports.Figures.RichText;

namespace Orthobar.Reports.Sections;

/// <summary>How far a wide-range equation may be off, what that rests on, and what to measure next.</summary>
internal static class UncertaintySection
{
    private const string Title = "Uncertainty";

    public static Section Build(Plotter plotter)
    {
        if (plotter.Study.Outlook is not { } outlook)
            return new(Title, []);

        var figures = new UncertaintyFigures(plotter, outlook);
        return new(
            Title,
            [
                new Paragraph(
                    "These are standard uncertainties of the equation's values: the true value should lie "
                        + "within twice the uncertainty in about nine states of ten. They include the critical point, "
                        + "the ideal gas, the sources' systematic errors and the equation's form. They cannot show an "
                        + "error that all the sources share, nor a way in which this fluid is unlike all others."),
                Regions(outlook),
                new Illustration(
                    "uncertainty",
                    "The standard uncertainty at given temperature and pressure. Where the phase is in doubt, "
                        + "the state lies within two standard uncertainties of a change of phase, and the error may "
                        + "be far larger.",
                    figures.Uncertainty()),
                .. Prose.IfAny(
                    "uncertainty-saturation",
                    "The standard uncertainty along the saturation line, up to 0.99 of the critical temperature.",
                    figures.Saturation()),
                new Heading("Where the values come from"),
                new Illustration(
                    "support",
                    "The share of the variance that is due to the errors of the fitted points. Green states "
                        + "come from measurement, of this property or of others. Purple states come from "
                    + $"{outlook.Prior}.",
                    figures.Support()),
                new Heading("What to measure next"),
                outlook.Next.Count > 0 ? Next(plotter.Variables, outlook) : new Paragraph(OutlookWords.NothingHelps),
            ]);
    }

    private static Table Regions(FitOutlook outlook) => new(
        "uncertainty",
        "The standard uncertainty over the states of the figures below, in percent: the median, and the size "
            + $"that nine states in ten stay within. The states that do not come from measurement come from {outlook.Prior}.",
        ["Region", "Property", "Median", "Nine in ten", "States from measurement / %"],
        [
            .. outlook.Topics.Select(each => (Entry[])
            [
                Prose.Capital(each.Topic.ZoneName), Variable.Of(each.Topic.Kind).Name,
                Entry.Rounded(each.Median, 2), Entry.Rounded(each.NinthDecile, 2), Percent(each.OnRows),
            ]),
        ],
        KeyColumns: 1);

    private static Table Next(Variables variables, FitOutlook outlook) => new(
        "next-measurements",
        Markup(
            "The measurements that would shrink the uncertainty most, each once those above it are made. *u* is "
                + "that of ordinary work, with its systematic error. The gain is the percentage by which the "
                + "uncertainty falls, averaged over the regions and properties above."),
        [
            "Measure", variables.Temperature.Title, variables.Pressure.Title, Markup("*u* / %"),
            "Gain", "Gains most", "Its gain",
        ],
        [
            .. outlook.Next.Select(next => (Entry[])
            [
                Variable.Of(next.Row.Kind).Name,
                Entry.Short(variables.Temperature.Show(IsConstant(next) ? null : next.Row.Temperature)),
                Entry.Short(variables.Pressure.Show(IsConstant(next) ? null : next.Row.Pressure)),
                Entry.Rounded(next.Percent, 2), Percent(next.Gain), next.Best.Words, Percent(next.BestGain),
            ]),
        ]);

    private static bool IsConstant(NextMeasurement next) => DeviationSection.IsFixedPoint(next.Row.Kind);

    private static Entry Percent(double fraction) => new(Numbers.Fixed(100 * fraction, 0), 100 * fraction);
}
