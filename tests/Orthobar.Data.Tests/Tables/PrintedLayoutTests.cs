using System.Globalization;
using System.Text;
using CsCheck;

namespace Orthobar.Data.Tests.Tables;

/// <summary>Prints one grid of densities in many layouts, each of which must read as that grid.</summary>
public class PrintedLayoutTests
{
    private const string Density = "ρ/kg·m−3";

    private static readonly string[] Wordings =
        ["{0} = {1} {2}", "{1} {2}", "{0}/{2} = {1}", "{0}={1}{2}", "{0} = ({1} ± 0.01) {2}"];

    private static readonly Dictionary<string, Func<Grid, IEnumerable<string[]>>> Printers = new()
    {
        ["printed once"] = g => [[g.Outer.Name, g.Inner.Name, Density],
            .. g.Blocks.SelectMany(i => g.Rows.Select(j => new[] { j == 0 ? g.Outer[i] : "", g.Inner[j], g[i, j] }))],
        ["headings between"] = g =>
            [[g.Inner.Name, Density], .. g.Blocks.SelectMany(i => g.Block(i).Prepend([g.Title(i)]))],
        ["headings above"] = g =>
            g.Blocks.SelectMany(i => g.Block(i).Prepend([g.Inner.Name, Density]).Prepend([g.Title(i)])),
        ["titles under names"] = g => [g.Names(g.Blocks), g.Titles(g.Blocks), .. g.Abreast(g.Blocks)],
        ["titles over names"] = g => [g.Titles(g.Blocks), g.Names(g.Blocks), .. g.Abreast(g.Blocks)],
        ["two abreast"] = g =>
            [g.Names([0, 1]), .. g.Blocks.Chunk(2).SelectMany(pair => g.Abreast(pair).Prepend(g.Titles(pair)))],
        ["matrix, name above"] = g => [["", Density], g.Across(g.Inner.Name, g.Title), .. g.Matrix()],
        ["matrix, name below"] = g => [g.Across(g.Inner.Name, g.Title), ["", Density], .. g.Matrix()],
        ["matrix, names repeated"] = g => [g.Across("", g.Title), g.Across(g.Inner.Name, _ => Density), .. g.Matrix()],
        ["matrix, titles in names"] = g =>
            [g.Across(g.Inner.Name, i => $"ρ({g.Outer[i]} {g.Outer.Unit})/kg·m−3"), .. g.Matrix()],
        ["matrix, axis above"] = g =>
            [["", g.Outer.Name], g.Across(g.Inner.Name, i => g.Outer[i]), [Density], .. g.Matrix()],
        ["matrix, axis at left"] = g =>
            [g.Across(g.Outer.Name, i => g.Outer[i]), g.Across(g.Inner.Name, _ => Density), .. g.Matrix()],
        ["matrix, corner"] = g =>
            [[$"Table 2. Density {Density} of propane"], g.Across($@"{g.Inner.Name} \ {g.Outer.Name}", i => g.Outer[i]),
                .. g.Matrix()],
        ["matrix in two parts"] = g => [["", Density], .. g.Blocks.Chunk(2).SelectMany(pair => g.Rows
            .Select(j => (string[])[g.Inner[j], .. pair.Select(i => g[i, j])])
            .Prepend([g.Inner.Name, .. pair.Select(g.Title)]))],
    };

    public static IEnumerable<object[]> Layouts =>
        from name in Printers.Keys
        from medium in new[] { "delimited", "aligned", "workbook" }
        select new object[] { name, medium };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_reads_as_the_grid_that_was_printed(string layout, string medium) =>
        Gen.Select(Gen.Bool, Gen.Int[2, 5], Gen.Int[2, 4], Gen.Int[0, Wordings.Length - 1], Gen.Int[0, 2]).Check(
            choice =>
            {
                var (byIsobars, blocks, rows, _, _) = choice;
                var (wording, delimiter) = (Wordings[choice.Item4], ",;\t"[choice.Item5]);
                Axis temperatures = new("T", "K", 301.15, 21), pressures = new("p", "MPa", 1, 4.5);
                var (outer, inner) = byIsobars ? (pressures, temperatures) : (temperatures, pressures);
                var grid = new Grid(outer, inner, blocks, rows, wording);
                string[][] cells = [.. Printers[layout](grid)];
                var expected = from i in grid.Blocks
                               from j in grid.Rows
                               select (
                                   temperatures.At(byIsobars ? j : i), pressures.At(byIsobars ? i : j), Grid.At(i, j));

                var read = Sample.Read(Print(cells, medium, delimiter)).Measurements;

                Assert.All(read, row => Assert.Equal(MeasurementKind.Pvt, row.Kind));
                Assert.Equal(expected.Order(), read.Select(row =>
                    (Math.Round(row.Temperature.Value, 6), Math.Round(row.Pressure.Value / 1e6, 6),
                        Math.Round(row.Value * 0.05, 6))).Order());
            },
            count: 12);

    /// <summary>
    /// A stray number goes into an empty cell, or beside the table. The file may then be refused; if it is not, the
    /// number is read or a message tells of it, and so it is with each density of the grid.
    /// </summary>
    [Theory]
    [MemberData(nameof(Layouts))]
    public void No_layout_drops_a_number_in_silence(string layout, string medium) =>
        Gen.Select(Gen.Int[2, 4], Gen.Int[0, 99], Gen.Int[0, 99]).Check(
            (blocks, line, place) =>
            {
                const double Stray = 777.25;
                var grid = new Grid(new("T", "K", 301.15, 21), new("p", "MPa", 1, 4.5), blocks, 2, Wordings[0]);
                string[][] cells = [.. Printers[layout](grid)];
                string[] row = cells[line % cells.Length] = [.. cells[line % cells.Length], "", ""];
                int[] empty = [.. Enumerable.Range(0, row.Length).Where(i => row[i] == "")];

                // A number after those of an axis is one more title, of a column that is empty.
                if (row.Contains(grid.Outer[1]) && layout.StartsWith("matrix", StringComparison.Ordinal))
                    return;
                row[empty[place % empty.Length]] = Stray.ToString(CultureInfo.InvariantCulture);

                DataFile data = null;
                if (Record.Exception(() => data = Sample.Read(Print(cells, medium, '\t'))) is { } refusal)
                {
                    Assert.Contains(", line ", Assert.IsType<InputException>(refusal).Message);
                    return;
                }

                var read = data.Measurements.SelectMany(one => new[] { one.Temperature.Value, one.Pressure.Value / 1e6, one.Value * 0.05 })
                    .Select(number => Math.Round(number, 6)).ToHashSet();
                bool IsListed(int index, int column) =>
                    data.PassedOver.Any(passed => index + 1 - passed.Line is >= 0 and var offset && offset < passed.Rows)
                    || data.Warnings.Any(warning => warning.Contains($"{(medium == "aligned" ? "" : $"column {column + 1}")}, which has no header"));
                var dropped = from index in Enumerable.Range(0, cells.Length)
                              from cell in cells[index].Index()
                              where double.TryParse(cell.Item, CultureInfo.InvariantCulture, out double number)
                                  && number > 400 && !read.Contains(number) && !IsListed(index, cell.Index)
                              select cell.Item;
                Assert.False(dropped.Any(), string.Join('\n', cells.Select(each => string.Join(',', each)).Append(data.Listed()).Concat(data.Messages())));
            },
            count: 15);

    [Theory]
    [InlineData("p/MPa,w/(m/s),p/MPa,w/(m/s)|T = 301 K,,T = 322 K|1,10,1,20|T = 343 K,,2,21|1,30,T = 364 K|2,31,1,40",
        "w 301 10, w 322 20, w 322 21, w 343 30, w 343 31, w 364 40")]
    [InlineData("p/MPa,w/(m/s),p/MPa,w/(m/s)|T = 301 K|1,10,2,11|T = 322 K|1,20,2,21",
        "w 301 10, w 301 11, w 322 20, w 322 21")]
    [InlineData(",T/K|p/MPa,301,322|,w/(m/s)|1,10,20|,cp/(J/mol/K)|1,30,40|T/K,343,364|1,50,60",
        "w 301 10, w 322 20, cp 301 30, cp 322 40, cp 343 50, cp 364 60")]
    [InlineData(
        ",301 K,,322 K|p/MPa,w/(m/s),cp/(J/mol/K),w/(m/s),cp/(J/mol/K)|1,10,30,20,", "w 301 10, cp 301 30, w 322 20")]
    [InlineData(",w/(m/s)|T/K,1 MPa,2 MPa|301,10,20|t/°C,3 MPa|26.85,30", "w 301 10, w 301 20, w 300 30")]
    [InlineData("w/(m/s)|p/MPa,T = 301 K,322,343|1,10,20,30", "w 301 10, w 322 20, w 343 30")]
    [InlineData("w/(m/s)|p/MPa,T/K = 301,322|1,10,20|p/MPa,T/K = 343,364|1,30,", "w 301 10, w 322 20, w 343 30")]
    [InlineData("p/MPa,w_301K (m/s),w_322K (m/s)|1,10,20", "w 301 10, w 322 20")]
    [InlineData("T/K,w/m·s−1 at 1 MPa,w/m·s−1 at 5 MPa|301,10,20", "w 301 10, w 301 20")]
    [InlineData(",w/(m/s)|p/MPa,301 K,322 K,Remarks|1,10,20,again", "w 301 10, w 322 20")]
    [InlineData("p/MPa,w/(m/s),p/MPa,w/(m/s),Remarks|301 K,,322 K|1,10,1,20,again", "w 301 10, w 322 20")]
    [InlineData("w/(m/s),p/MPa,T/K|10,1,301|11,2,|20,1,322|21,2,", "w 301 10, w 301 11, w 322 20, w 322 21")]
    public void Panels_keep_their_own_headings(string text, string expected) => Assert.Equal(
        expected, string.Join(
            ", ", Sample.Read(text).Measurements.Select(row => $"{row.Kind.Name()} {row.Temperature} {row.Value}")));

    private static byte[] Print(string[][] rows, string medium, char delimiter)
    {
        const int width = 28;
        static object Stored(string cell) =>
            cell == "" ? null : double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : cell;

        return medium == "workbook"
            ? Workbooks.Xlsx(("data", [.. rows.Select(row => row.Select(Stored).ToArray())]))
            : Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(row =>
                medium == "aligned"
                    ? string.Concat(row.Select(cell => $"{cell}  ".PadRight(width)))
                    : string.Join(delimiter, row))));
    }

    private sealed record Axis(string Symbol, string Unit, double First, double Step)
    {
        public string Name => $"{Symbol}/{Unit}";

        public string this[int i] => At(i).ToString(CultureInfo.InvariantCulture);

        public double At(int i) => Math.Round(First + i * Step, 6);
    }

    /// <summary>Blocks of rows. The outer variable is constant in a block.</summary>
    private sealed record Grid(Axis Outer, Axis Inner, int BlockCount, int RowCount, string Wording)
    {
        public int[] Blocks => [.. Enumerable.Range(0, BlockCount)];

        public int[] Rows => [.. Enumerable.Range(0, RowCount)];

        public string this[int i, int j] => At(i, j).ToString(CultureInfo.InvariantCulture);

        public static double At(int i, int j) => 400.5 + 10 * i + j;

        public string Title(int i) =>
            string.Format(CultureInfo.InvariantCulture, Wording, Outer.Symbol, Outer[i], Outer.Unit);

        public IEnumerable<string[]> Block(int i) => Rows.Select(j => new[] { Inner[j], this[i, j] });

        public string[] Names(int[] blocks) => [.. blocks.SelectMany(_ => new[] { Inner.Name, Density })];

        public string[] Titles(int[] blocks) => [.. blocks.SelectMany(i => new[] { Title(i), "" })];

        public IEnumerable<string[]> Abreast(int[] blocks) =>
            Rows.Select(j => blocks.SelectMany(i => new[] { Inner[j], this[i, j] }).ToArray());

        public string[] Across(string first, Func<int, string> cell) => [first, .. Blocks.Select(cell)];

        public IEnumerable<string[]> Matrix() => Rows.Select(j => Across(Inner[j], i => this[i, j]));
    }
}
