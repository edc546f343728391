using System.Globalization;
using System.Text.RegularExpressions;
using NCalc;
using NCalc.Exceptions;
using Orthobar.Correlations.Formulas;
using Orthobar.Data.Text;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.UserFormulas;

/// <summary>An expression's value at some values of its names, with its derivative by the name at one place, or by none.</summary>
internal delegate Sloped Calculation(ReadOnlySpan<double> values, int by = -1);

/// <summary>Arithmetic that a user has typed. NCalc parses it, and nothing but the operators and functions below can run.</summary>
internal sealed partial class Expression
{
    /// <summary>Thirty terms fit into this, and no nesting that would exhaust the stack.</summary>
    private const int MostCharacters = 2000, MostNesting = 40;

    /// <summary>Each with its derivative.</summary>
    private static readonly Dictionary<string, Func<double, (double Value, double Slope)>> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["exp"] = x => (Math.Exp(x), Math.Exp(x)),
        ["ln"] = x => (Math.Log(x), 1 / x),
        ["log"] = x => (Math.Log(x), 1 / x),
        ["log10"] = x => (Math.Log10(x), 1 / (x * Math.Log(10))),
        ["lg"] = x => (Math.Log10(x), 1 / (x * Math.Log(10))),
        ["sqrt"] = x => (Math.Sqrt(x), 0.5 / Math.Sqrt(x)),
        ["abs"] = x => (Math.Abs(x), Math.CopySign(1, x)),
        ["sin"] = x => (Math.Sin(x), Math.Cos(x)),
        ["cos"] = x => (Math.Cos(x), -Math.Sin(x)),
        ["tan"] = x => (Math.Tan(x), 1 / Math.Pow(Math.Cos(x), 2)),
        ["asin"] = x => (Math.Asin(x), 1 / Math.Sqrt(1 - x * x)),
        ["acos"] = x => (Math.Acos(x), -1 / Math.Sqrt(1 - x * x)),
        ["atan"] = x => (Math.Atan(x), 1 / (1 + x * x)),
        ["arctan"] = x => (Math.Atan(x), 1 / (1 + x * x)),
        ["sinh"] = x => (Math.Sinh(x), Math.Cosh(x)),
        ["cosh"] = x => (Math.Cosh(x), Math.Sinh(x)),
        ["tanh"] = x => (Math.Tanh(x), 1 / Math.Pow(Math.Cosh(x), 2)),
    };

    private readonly List<string> words = [];
    private readonly LogicalExpression tree;
    private readonly string place;

    /// <exception cref="InputException">The text is no arithmetic.</exception>
    public Expression(string text, string place)
    {
        (Text, this.place) = (text.Trim(), place);
        string plain = Spelling.Plain(text).Replace("^", "**").Replace('[', '(').Replace(']', ')').Replace('{', '(').Replace('}', ')');
        int depth = 0;
        if (plain.Length > MostCharacters || plain.Any(letter => (depth += letter == '(' ? 1 : letter == ')' ? -1 : 0) > MostNesting))
            throw Error($"it is beyond the limits of {MostCharacters} characters and {MostNesting} nested parentheses");
        if (Fault().Match(plain) is { Success: true } fault)
            throw Error(
                fault.Groups["sign"].Success
                    ? $"{Spelling.Quote(fault.Value)} has no place in a formula"
                    : $"an operator such as * is missing in {Spelling.Quote(fault.Value)}");
        if (depth != 0)
            throw Error("its parentheses do not match");

        // The parser takes only ASCII names that are not its keywords, no sign before a name in an exponent, and no plus sign.
        string coded = Token().Replace(plain, token => token.Groups["word"].Success ? Code(token.Value) : token.Value);
        tree = Parse(NegativeExponent().Replace(LeadingPlus().Replace(coded, ""), "**($1)"));
        Names = [.. NamesIn(tree).Distinct()];
        Compile(Names);
    }

    public string Text { get; }

    /// <summary>Those of columns and parameters, in the order that they come.</summary>
    public string[] Names { get; }

    /// <summary>The calculation on values that come in the order of some names.</summary>
    public Calculation Compile(string[] order) => Compile(tree, order);

    /// <summary>Whether it is a sum of terms, each of which has at most one of these names, as a factor.</summary>
    public bool IsLinearIn(IReadOnlyCollection<string> names) => Degree(tree, names) <= 1;

    [GeneratedRegex(@"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|(?<word>[\p{L}_]\w*)")]
    private static partial Regex Token();

    /// <summary>A character of no arithmetic; or a number, name or parenthesis that follows another with nothing between.</summary>
    [GeneratedRegex(@"(?<sign>[^\w\s.,()*/+-])|(?<![\w.])(?>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*[\p{L}(]\w*|\w+\s+\w+|\)\s*[\w(]+")]
    private static partial Regex Fault();

    [GeneratedRegex(@"(?<=(?:^|[(*/,])\s*)\+")]
    private static partial Regex LeadingPlus();

    [GeneratedRegex(@"\*\*\s*(-\s*(?>[\d.]+(?:[eE][-+]?\d+)?|\w*)(?:\((?>[^()]+|\((?<open>)|\)(?<-open>))*(?(open)(?!))\))?(?:\s*\*\*\s*[\w.]+)*)")]
    private static partial Regex NegativeExponent();

    private static Sloped Power(Sloped x, Sloped y) =>
        Sloped.Pow(x, y.Value) is var power && y.ByFirst != 0 && power.Value != 0 ? power + new Sloped(0, power.Value * Math.Log(x.Value) * y.ByFirst) : power;

    private string Code(string word)
    {
        words.Add(word);
        return $"w{words.Count - 1}";
    }

    private string Word(Identifier code) => words[int.Parse(code.Name[1..], CultureInfo.InvariantCulture)];

    private LogicalExpression Parse(string text)
    {
        try
        {
            return LogicalExpressionParser.Parse(text, new LogicalExpressionParserOptions(), CultureInfo.InvariantCulture);
        }
        catch (Exception e) when (e is NCalcException or InvalidOperationException)
        {
            throw new InputException(place, $"{Spelling.Quote(Text)} is no formula: an operator lacks its number or name, or a parenthesis is misplaced", e);
        }
    }

    private InputException Error(string cause) => new(place, $"in {Spelling.Quote(Text)}, {cause}");

    private IEnumerable<string> NamesIn(LogicalExpression node) => node switch
    {
        Identifier code => Word(code) == "pi" ? [] : [Word(code)],
        UnaryExpression unary => NamesIn(unary.Expression),
        BinaryExpression binary => NamesIn(binary.LeftExpression).Concat(NamesIn(binary.RightExpression)),
        Function function => function.Parameters.SelectMany(NamesIn),
        _ => [],
    };

    private int Degree(LogicalExpression node, IReadOnlyCollection<string> names) => node switch
    {
        Identifier code => names.Contains(Word(code)) ? 1 : 0,
        UnaryExpression unary => Degree(unary.Expression, names),
        BinaryExpression { Type: BinaryExpressionType.Plus or BinaryExpressionType.Minus } sum =>
            Math.Max(Degree(sum.LeftExpression, names), Degree(sum.RightExpression, names)),
        BinaryExpression { Type: BinaryExpressionType.Times } product => Degree(product.LeftExpression, names) + Degree(product.RightExpression, names),
        BinaryExpression { Type: BinaryExpressionType.Div } ratio => Degree(ratio.LeftExpression, names) + 2 * Degree(ratio.RightExpression, names),
        _ => NamesIn(node).Any(names.Contains) ? 2 : 0,
    };

    private Calculation Compile(LogicalExpression node, string[] order)
    {
        Calculation Of(LogicalExpression left, LogicalExpression right, Func<Sloped, Sloped, Sloped> combine)
        {
            var (first, second) = (Compile(left, order), Compile(right, order));
            return (values, by) => combine(first(values, by), second(values, by));
        }

        Calculation Through(LogicalExpression argument, Func<double, (double Value, double Slope)> function)
        {
            var inner = Compile(argument, order);
            return (values, by) => inner(values, by) is var x && function(x.Value) is var (value, slope) ? x.Through(value, slope) : default;
        }

        return node switch
        {
            ValueExpression { Value: int or long or double } number when Convert.ToDouble(number.Value, CultureInfo.InvariantCulture) is var value =>
                (_, _) => value,
            Identifier code when Word(code) == "pi" => (_, _) => Math.PI,
            Identifier code when Array.IndexOf(order, Word(code)) is var k => (values, by) => new(values[k], by == k ? 1 : 0),
            UnaryExpression { Type: UnaryExpressionType.Negate } negative => Through(negative.Expression, x => (-x, -1)),
            BinaryExpression binary => Of(binary.LeftExpression, binary.RightExpression, binary.Type switch
            {
                BinaryExpressionType.Plus => (x, y) => x + y,
                BinaryExpressionType.Minus => (x, y) => x - y,
                BinaryExpressionType.Times => (x, y) => x * y,
                BinaryExpressionType.Div => (x, y) => x / y,
                BinaryExpressionType.Exponentiation => Power,
                _ => throw Error("only + - * / and ^ are operators"),
            }),
            Function { Parameters: [var x, var y] } call when Word(call.Identifier).Equals("pow", StringComparison.OrdinalIgnoreCase) => Of(x, y, Power),
            Function call when Word(call.Identifier) is var name => (Functions.GetValueOrDefault(name), call.Parameters) switch
            {
                ({ } function, [var argument]) => Through(argument, function),
                (not null, _) => throw Error($"{name} takes one argument"),
                _ => throw Error($"{Spelling.Quote(name)} is no function, and a product needs its *{Misspelling.Suggest(name, [.. Functions.Keys, "pow"])}"),
            },
            _ => throw Error("a comma stands outside a function; write numbers with a decimal point"),
        };
    }
}
