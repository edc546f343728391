using System.Text.Json;

namespace Orthobar.Files;

/// <summary>A JSON value that knows its place in its file, so that every complaint about it can name that place.</summary>
internal readonly struct JsonField(JsonElement element, string file, string path = "")
{
    /// <summary>A coefficient file nests six deep, and a CoolProp file with its transport models about ten.</summary>
    private const int MaxDepth = 32;

    private const string BrokenText = "the text holds half of a surrogate pair, which is no character";

    /// <summary>A member that must be present.</summary>
    public JsonField this[string name] => Optional(name) ?? throw Error($"'{name}' is missing");

    public JsonValueKind Kind => element.ValueKind;

    /// <summary>Parses a whole file. Its fields are valid only inside <paramref name="read"/>.</summary>
    public static T Parse<T>(string text, string file, Func<JsonField, T> read)
    {
        using var document = ParseDocument(text, file);
        return read(new JsonField(document.RootElement, file));
    }

    /// <summary>A member, or null where it is absent or null.</summary>
    public JsonField? Optional(string name) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null
            ? Member(name, value)
            : null;

    /// <summary>Refuses any member of this object that is not listed.</summary>
    public void Allow(params ReadOnlySpan<string> names)
    {
        foreach (var member in Expect(JsonValueKind.Object, "an object").EnumerateObject())
        {
            if (!names.Contains(member.Name))
                throw Error($"unknown member '{member.Name}'; known are {string.Join(", ", names)}");
        }
    }

    /// <summary>An object whose members, whatever their names, are numbers.</summary>
    public Dictionary<string, double> NamedNumbers()
    {
        var numbers = new Dictionary<string, double>();
        foreach (var member in Expect(JsonValueKind.Object, "an object").EnumerateObject())
            numbers[member.Name] = Member(member.Name, member.Value).Number();
        return numbers;
    }

    public double Number() =>
        Expect(JsonValueKind.Number, "a number").TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Error("the number is too large");

    public double Number(double min, double max) =>
        Number() is var value && value >= min && value <= max
            ? value
            : throw Error(FormattableString.Invariant($"expected a number from {min} to {max}, found {value}"));

    public double Positive() => Number() is > 0 and var value ? value : throw Error("the number must be positive");

    public int Integer(int min, int max) =>
        Number() is var value && double.IsInteger(value) && value >= min && value <= max
            ? (int)value
            : throw Error(FormattableString.Invariant($"expected a whole number from {min} to {max}, found {value}"));

    public bool Boolean() => Kind is JsonValueKind.True or JsonValueKind.False ? element.GetBoolean() : throw Error("expected true or false");

    public string Text()
    {
        try
        {
            return Expect(JsonValueKind.String, "a string").GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Error(BrokenText);
        }
    }

    public T[] Items<T>(Func<JsonField, T> read)
    {
        var items = new T[Expect(JsonValueKind.Array, "an array").GetArrayLength()];
        int i = 0;
        foreach (var item in element.EnumerateArray())
        {
            items[i] = read(new JsonField(item, file, $"{path}[{i}]"));
            i++;
        }

        return items;
    }

    public double[] Numbers() => Items(item => item.Number());

    public double[] Numbers(int count) =>
        Numbers() is var numbers && numbers.Length == count ? numbers : throw Error($"expected {count} numbers, found {numbers.Length}");

    public InputException Error(string cause) => new(path.Length == 0 ? file : $"{file}, {path}", cause);

    private static JsonDocument ParseDocument(string text, string file)
    {
        try
        {
            return JsonDocument.Parse(text, new JsonDocumentOptions { MaxDepth = MaxDepth, AllowDuplicateProperties = false });
        }
        catch (JsonException e)
        {
            string place = e.LineNumber is { } line ? $"{file}, line {line + 1}, column {e.BytePositionInLine + 1}" : file;
            throw new InputException(place, $"this is not valid JSON: {e.Message.Split([" LineNumber:", " Change the reader"], default)[0]}", e);
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException)
        {
            throw new InputException(file, BrokenText, e);
        }
    }

    private JsonField Member(string name, JsonElement value) => new(value, file, path.Length == 0 ? name : $"{path}.{name}");

    private JsonElement Expect(JsonValueKind kind, string what) => element.ValueKind == kind ? element : throw Error($"expected {what}");
}
