using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// What the text below a table says of all its rows: their uncertainties, or a state that no column or heading gives.
/// </summary>
internal sealed partial class Footnotes(InputTable table, ReadOptions stated, ReadLog log)
{
    private readonly ReadOptions before = stated;
    private readonly Dictionary<Quantity, Constant> constants = [];

    public ReadOptions Stated { get; private set; } = stated;

    /// <summary>The sentences that would head the rows if they stood above them.</summary>
    public List<RawRow> Headings { get; } = [];

    /// <summary>The lines whose sentences an earlier pass has put above the rows.</summary>
    public HashSet<int> Obeyed { get; set; } = [];

    public bool SaySomething => Stated != before || Headings.Count > 0;

    /// <summary>Takes a line; false where it says nothing.</summary>
    public bool Take(TableRow row, Outline outline)
    {
        var (earlier, count) = (Stated, Headings.Count);
        Stated = FileNotes.Apply(Stated, row.Raw.Text, table.Sheet.Place(row.Line), log);
        if (!row.Layout!.Header.IsDatasheet && !FileNotes.IsAboutFile(row.Raw.Text))
        {
            foreach (string sentence in SentenceStart().Split(row.Raw.Text).Where(text => text != ""))
                TakeSentence(row, sentence, outline);
        }

        return !ReferenceEquals(Stated, earlier) || Headings.Count > count || Obeyed.Contains(row.Line);
    }

    private void TakeSentence(TableRow row, string sentence, Outline outline)
    {
        var header = row.Layout!.Panels[0].Header;
        var heading = table.Headings.Parse(sentence);
        bool IsOpen(Quantity variable) =>
            !header.HasColumnFor(variable) && !header.IsOfSaturation && !outline.Gives(variable);

        var lacking = heading.Constants.Where(constant => IsOpen(constant.Variable)).ToList();
        foreach (var constant in lacking)
        {
            if (!constants.TryAdd(constant.Variable, constant)
                && constants[constant.Variable].Digits != constant.Digits)
            {
                throw new InputException(table.Sheet.Place(row.Line), $"the notes below the table give more than one "
                    + $"{constant.Variable.Words()}; give each row its own in a column");
            }
        }

        if (lacking.Count > 0 || (heading.CitesHighPressure && IsOpen(Quantity.Pressure) && State().IsMatch(sentence)))
            Headings.Add(new RawRow(row.Line, [sentence]));
    }

    [GeneratedRegex(@"\b(at|under)\b|=", RegexOptions.IgnoreCase)]
    private static partial Regex State();

    /// <summary>The mark of a footnote or a comment, or the end of the sentence before.</summary>
    [GeneratedRegex(@"^[#%!/*\s]*(\(?[a-f]\)? (?=[A-Z]|at ))?|\. (?=\p{Lu})", RegexOptions.ExplicitCapture)]
    private static partial Regex SentenceStart();
}
