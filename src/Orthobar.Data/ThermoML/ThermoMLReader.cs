using System.Globalization;
using System.Xml.Linq;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.ThermoML;

/// <summary>Reads one pure compound's measurements from ThermoML, the IUPAC format of the journals and of NIST's archive.</summary>
internal sealed class ThermoMLReader
{
    private readonly ReadLog log = new();
    private readonly List<Measurement> measurements = [];
    private readonly Dictionary<(MeasurementKind, double?, double?, double), XElement> firstBlockOf = [];
    private readonly Paper paper;
    private readonly DataSource source;
    private readonly Compound? fluid;
    private readonly ReadOptions options;

    private ThermoMLReader(InputFile file, ReadOptions user, CancellationToken cancellation)
    {
        paper = Paper.Load(file, user.Encoding, cancellation);
        var citation = new Citation(paper.Root.One("Citation") ?? new XElement("Citation"));
        string name = user.Name ?? citation.ShortName ?? Path.GetFileNameWithoutExtension(file.Path);
        source = new DataSource(name, file.Path, user.Citation ?? citation.Full, file.Sha256);
        if (user.Scale is null && int.TryParse(citation.Year, CultureInfo.InvariantCulture, out int year) && year < 1990)
            log.Warn(file.Path,
                $"the paper dates from {year}, but its temperatures are taken to be on ITS-90; state its scale if they were not converted");

        fluid = Choose(user.Sought);
        options = user with { MolarMass = user.MolarMass ?? fluid?.MolarMass };
        CheckOptions();
    }

    public static DataFile Read(InputFile file, ReadOptions options, CancellationToken cancellation) =>
        new ThermoMLReader(file, options, cancellation).Read(cancellation);

    private DataFile Read(CancellationToken cancellation)
    {
        foreach (var (index, block) in paper.Blocks.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            string run = block.Text("nPureOrMixtureDataNumber") ?? (index + 1).ToString(CultureInfo.InvariantCulture);
            if (Objection(block, run) is { } objection)
                log.PassBlock(block.Line(), block.All("NumValues").Count(), objection);
            else
                ReadBlock(block, run);
        }
        foreach (var reaction in paper.Root.All("ReactionData"))
            log.PassBlock(reaction.Line(), reaction.All("NumValues").Count(), "a reaction");
        return new DataFile(source, measurements)
        {
            Substance = fluid?.Substance,
            MolarMass = fluid is null ? null : options.MolarMass,
            Warnings = log.Warnings,
            PassedOver = log.PassedOver,
        };
    }

    /// <summary>The compound that was asked for; without a name, the only one that has blocks of its own.</summary>
    private Compound? Choose(Identity? sought)
    {
        var (compounds, pure) = (paper.Compounds, paper.Pure);
        string held = pure.Count == 0
            ? "no data of any pure compound"
            : $"data of pure {Spelling.List(pure.Select(compound => compound.Described), most: 20)}";
        if (sought is null && pure.Count > 1)
            throw new InputException(source.Path, $"the file holds {held}; name one as the fluid (--fluid NAME)");
        var chosen = sought is null ? pure.SingleOrDefault() : Compound.Find(compounds, sought, source.Path);
        if (chosen is null || !pure.Contains(chosen))
        {
            log.Warn(source.Path, sought is null
                ? $"the file holds {held}"
                : $"the file holds no data of pure {Spelling.Quote(sought.Name)}{Compound.WhyUnfound(compounds, sought)}; "
                    + $"it holds {held}");
            return null;
        }

        if (sought is { IsBareFormula: true } && chosen.Substance.Formula is { } formula && Substances.HasIsomers(formula))
            log.Warn(source.Path, $"the formula {sought.Name} is taken to mean {chosen.Described}; isomers share it");
        return chosen;
    }

    private void CheckOptions()
    {
        if (options.Sheet is not null || options.Columns?.Count > 0)
            throw new InputException(source.Path, "this is a ThermoML file, which has no sheets or columns to name");
        if (options.Where?.Keys.FirstOrDefault(key => Spelling.Key(key) != "run") is { } other)
            throw new InputException(source.Path,
                $"rows of a ThermoML file can be chosen only by 'run', the number of their block, not by {Spelling.Quote(other)}");
    }

    private string? Objection(XElement block, string run)
    {
        if (paper.PureCompound(block) is not { } compound)
            return block.All("Component").Any() ? "a mixture" : "no compound is named";
        if (compound != fluid)
            return $"another compound, {Spelling.Quote(compound.Substance.Name)}";
        if (options.Where?.Values.Any(runs => !runs.Contains(run)) == true)
            return "its run is not asked for";
        return block.All("NumValues").Any() ? null : "it has no values";
    }

    private void ReadBlock(XElement block, string run)
    {
        var properties = paper.Few(block, "Property").Select(property => new Property(property, block)).ToList();
        var values = block.All("NumValues").SelectMany(row => row.All("PropertyValue")).ToLookup(value => value.Text("nPropNumber"));
        if (values.FirstOrDefault(same => properties.Count(property => property.Number == same.Key) != 1) is { } stray)
            throw new InputException(stray.First().Place(source.Path),
                $"the block of line {block.Line()} does not declare one property {Spelling.Quote(stray.Key ?? "")}");
        foreach (var empty in block.All("NumValues").Where(row => row.One("PropertyValue") is null))
            log.PassRow(empty.Line(), "no value");

        var reader = new BlockReader(block, properties, options, source, log);
        foreach (var property in properties)
        {
            var own = values[property.Number].ToList();
            bool unwanted = options.Kinds?.Contains(property.Kind) == false;
            if ((property.Objection ?? (unwanted ? $"its kind, {property.Kind.Name()}, is not asked for" : null)) is { } objection)
            {
                log.PassBlock(block.Line(), own.Count, objection);
                continue;
            }
            var read = reader.Read(property, own, run);
            WarnOfRepeat(block, run, read);
            measurements.AddRange(read);
        }
    }

    /// <summary>Warns where most of a block's rows are those of an earlier one, whatever their uncertainties.</summary>
    private void WarnOfRepeat(XElement block, string run, List<Measurement> rows)
    {
        var keys = rows.ConvertAll(row => (row.Kind, row.Temperature, row.Pressure, row.Value));
        var repeated = keys.Select(key => firstBlockOf.GetValueOrDefault(key)).OfType<XElement>().Where(earlier => earlier != block)
            .GroupBy(earlier => earlier).MaxBy(same => same.Count());
        if (repeated is not null && 2 * repeated.Count() > rows.Count)
        {
            log.Warn(block.Place(source.Path),
                $"block {run} repeats {repeated.Count()} of its {Spelling.Count(rows.Count, "row")} from the block of line "
                + $"{repeated.Key.Line()}; both are read, so exclude run {run} to count them once");
        }
        foreach (var key in keys)
            firstBlockOf.TryAdd(key, block);
    }
}
