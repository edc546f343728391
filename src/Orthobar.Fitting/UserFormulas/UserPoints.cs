using Orthobar.Data.Tables;
using Orthobar.Data.Text;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.UserFormulas;

/// <summary>A user's equation on its table: which names are columns and which parameters, and the rows' numbers.</summary>
internal sealed class UserPoints
{
    private readonly UserEquation equation;
    private readonly Calculation right;

    /// <exception cref="InputException">A name or a number cannot be used.</exception>
    public UserPoints(UserEquation equation)
    {
        this.equation = equation;
        Table = NamedColumns.Open(equation.Path, equation.Left.Names, equation.Reading);
        var spread = equation.Uncertainty ?? equation.Weight ?? StatedUncertainty();
        if (equation.Left.Names.Concat(spread?.Names ?? []).FirstOrDefault(name => !Table.Names.Contains(name)) is { } unknown)
            throw new InputException(equation.Place, $"{Spelling.Quote(unknown)} is no column of {equation.Path}{Misspelling.Suggest(unknown, Table.Names)}");
        Variables = [.. equation.Right.Names.Intersect(Table.Names)];
        Parameters = [.. equation.Right.Names.Except(Variables)];
        if (equation.Left.Names.Length == 0 || Parameters.Length == 0)
            throw new InputException(equation.Place, $"the left side needs a column, and the right a parameter. {Roles}");
        if (equation.Guesses.Keys.Concat(equation.Bounds.Keys).FirstOrDefault(name => !Parameters.Contains(name)) is { } idle)
            throw new InputException(equation.Place,
                $"{Spelling.Quote(idle)} has a guess or a bound, but is no parameter{Misspelling.Suggest(idle, Parameters)}");

        Columns = [.. Variables.Union(equation.Left.Names).Union(spread?.Names ?? [])];
        var rows = Table.Read([.. Columns.Select(name => Array.IndexOf(Table.Names, name))]);
        (Lines, X) = ([.. rows.Select(row => row.Line)], [.. rows.Select(row => row.Values)]);
        right = equation.Right.Compile([.. Columns, .. Parameters]);
        Y = Calculate(equation.Left, double.IsFinite, "has no finite value");
        Spread = spread;
        Spreads = spread is null ? null : Calculate(spread, value => value is > 0 and < double.PositiveInfinity, "is not positive");
    }

    public NamedColumns Table { get; }

    /// <summary>The columns of the right side, which come first among all <see cref="Columns"/> that are read.</summary>
    public string[] Variables { get; }

    public string[] Columns { get; }

    public string[] Parameters { get; }

    public int[] Lines { get; }

    /// <summary>Each row's <see cref="Columns"/>.</summary>
    public double[][] X { get; }

    public double[] Y { get; }

    /// <summary>What gives the rows' uncertainties or weights, and its value in each; null where all count alike.</summary>
    public Expression? Spread { get; }

    public double[]? Spreads { get; }

    /// <summary>A sentence that lets a user see a misspelt name.</summary>
    public string Roles => $"The columns are {string.Join(", ", Table.Names)}; "
        + (Parameters.Length == 0 ? "no other name is given" : $"every other name is a parameter: {string.Join(", ", Parameters)}");

    /// <summary>The header of a column, with its unit.</summary>
    public string HeaderOf(string name) => Array.IndexOf(Table.Names, name) is >= 0 and var column ? Table.Headers[column] : name;

    public string PlaceOf(int row) => $"{equation.Path}, line {Lines[row]}";

    /// <summary>The right side at a row, with its derivative by one parameter or by none.</summary>
    public (double Value, double Slope) At(double[] row, ReadOnlySpan<double> parameters, int by = -1)
    {
        Span<double> values = stackalloc double[row.Length + parameters.Length];
        row.CopyTo(values);
        parameters.CopyTo(values[row.Length..]);
        var (value, slope, _) = right(values, by < 0 ? by : row.Length + by);
        return (value, slope);
    }

    /// <summary>A column u(y) beside a plain y, in its unit or in percent.</summary>
    private Expression? StatedUncertainty()
    {
        string name = Spelling.Plain(equation.Left.Text);
        if (Array.IndexOf(Table.Names, $"u_{name}") is not (>= 0 and var column) || Array.IndexOf(Table.Names, name) is not (>= 0 and var own))
            return null;
        return Table.UnitOf(column) switch
        {
            "%" => new($"u_{name}*abs({name})/100", equation.Place),
            var unit when unit == "" || unit == Table.UnitOf(own) => new($"u_{name}", equation.Place),
            _ => throw new InputException(equation.Path, $"the column {Spelling.Quote(Table.Headers[column])} is not in the unit of "
                + $"{Spelling.Quote(Table.Headers[own])}; convert it, or give the 'uncertainty' in a recipe"),
        };
    }

    private double[] Calculate(Expression expression, Func<double, bool> isSound, string fault)
    {
        var calculation = expression.Compile(Columns);
        return [.. X.Select((row, i) => calculation(row).Value is var value && isSound(value)
            ? value
            : throw new InputException(PlaceOf(i), $"{Spelling.Quote(expression.Text)} {fault} here"))];
    }
}
