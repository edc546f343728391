using System.Globalization;
using Orthobar.Fitting;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Starters;

namespace Orthobar.Benchmarks.Corpus;

/// <summary>Puts one slip at a time into the corpus's datasheets, and counts how often a warning names its line.</summary>
internal static class SlipRun
{
    private const int Kind = 0, Temperature = 1, Value = 3, Uncertainty = 4;

    /// <summary>Each slip changes the cells of one row that can have it.</summary>
    private static readonly (string Name, Func<string[], bool> Fits, Action<string[], Random> Make)[] Slips =
    [
        ("°C for K", row => Number(row[Temperature]) > 274, (row, _) => row[Temperature] = Text(Number(row[Temperature]) - 273.15)),
        ("calories", row => row[Kind] is "cp" or "conductivity", (row, _) => Scale(row, 1 / 4.184)),
        ("a factor of ten", _ => true, (row, random) => Scale(row, random.Next(2) == 0 ? 10 : 0.1)),
        ("the second digit", row => row[Kind] is "pvt" or "psat", (row, random) => row[Value] = OtherDigit(Number(row[Value]), random)),
    ];

    /// <returns>1 if a limit is missed.</returns>
    public static int Run(string[] fluids)
    {
        var trials = new CorpusTrials(fluids);
        List<(string Slip, bool Named)> seeded = [];
        List<bool> alarms = [];
        foreach (var fluid in trials.WithDatasheets)
        {
            string path = trials.Corpus.Datasheet(fluid.Name);
            string[] lines = File.ReadAllLines(path);
            var (priors, random) = (trials.PriorsWithout(fluid), new Random(fluid.InChIKey.Sum(letter => letter)));
            (int[] Lines, string Words) Named()
            {
                try
                {
                    var faults = trials.Fit([path], new StarterOptions(fluid.Formula, Form: SurfaceForm.Helmholtz), priors).Faults;
                    return ([.. faults.SelectMany(fault => fault.Rows).Select(row => row.Line)], string.Join(' ', faults.Select(fault => fault.Sentence)));
                }
                catch (Exception e) when (e is InputException or FitException)
                {
                    return ([], e.Message);
                }
            }

            var clean = Named();
            alarms.Add(clean.Lines.Length > 0);
            if (clean.Words != "")
                Console.WriteLine($"{fluid.Name}, clean: {clean.Words}");
            foreach (var (name, fits, make) in Slips)
            {
                if (Enumerable.Range(1, lines.Length - 1).Where(i => fits(lines[i].Split(','))).ToArray() is not [_, ..] places)
                    continue;
                int at = places[random.Next(places.Length)];
                string[] cells = lines[at].Split(',');
                make(cells, random);
                File.WriteAllLines(path, [.. lines[..at], string.Join(',', cells), .. lines[(at + 1)..]]);
                var found = Named();
                seeded.Add((name, found.Lines.Contains(at + 1)));
                if (!seeded[^1].Named || found.Lines.Length > 1 + clean.Lines.Length)
                    Console.WriteLine($"{fluid.Name}, {name} in line {at + 1} ({string.Join(',', cells)}): {(seeded[^1].Named ? "" : "not named. ")}{found.Words}");
            }
        }

        foreach (var same in seeded.GroupBy(each => each.Slip, each => each.Named))
            Console.WriteLine($"{same.Key}: {same.Count(named => named)} of {same.Count()} named");
        int named = seeded.Count(each => each.Named), alarmed = alarms.Count(alarm => alarm);
        Console.WriteLine($"In all {named} of {seeded.Count} named (limit nine in ten); false alarms on {alarmed} of {alarms.Count} clean sheets (one in twenty)");
        return 10 * named >= 9 * seeded.Count && 20 * alarmed <= alarms.Count ? 0 : 1;
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static string Text(double number) => number.ToString("G6", CultureInfo.InvariantCulture);

    private static void Scale(string[] row, double factor) =>
        (row[Value], row[Uncertainty]) = (Text(factor * Number(row[Value])), Text(factor * Number(row[Uncertainty])));

    private static string OtherDigit(double value, Random random)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        int digit = (int)(value / unit) % 10;
        return Text(value + unit * ((digit + random.Next(1, 10)) % 10 - digit));
    }
}
