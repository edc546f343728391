using System.Text.Json;

namespace Orthobar.Files;

/// <summary>A JSON value that knows its place in its file, so that every complaint about it can name that place.</summary>
internal readonly struct JsonField(JsonElement element, string file, string path = "")
{
    /// <summary>A member that must be present.</summary>
    public JsonField this[string name] => Optional(name) ?? throw Error($"'{name}' is missing");

    /// <summary>A member, or null where it is absent or null.</summary>
    public JsonField? Optional(string name) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null
            ? new JsonField(value, file, path.Length == 0 ? name : $"{path}.{name}")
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

    public double Number() =>
        Expect(JsonValueKind.Number, "a number").TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Error("the number is too large");

    public double Positive() => Number() is > 0 and var value ? value : throw Error("the number must be positive");

    public string Text() => Expect(JsonValueKind.String, "a string").GetString()!;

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

    private JsonElement Expect(JsonValueKind kind, string what) => element.ValueKind == kind ? element : throw Error($"expected {what}");
}
