namespace Orthobar.Tests.Evaluator;

/// <summary>
/// The C header and the Python package list the properties of the table. Where a list differs, its test writes it anew, and
/// fails so that the change is seen and committed.
/// </summary>
public class GeneratedListTests
{
    private const string Start = "Written from PropertyTable.cs.", End = "End of the table.";

    [Fact]
    public void The_header_has_a_code_for_each_property() => Check(
        "src/Orthobar.Native/orthobar.h",
        property => $"    {$"ORTHOBAR_{property.Name.ToUpperInvariant()},",-30}/* {Words(property)} */");

    [Fact]
    public void A_state_in_Python_has_each_property() => Check(
        "src/python/orthobar/_properties.py",
        property => $"    {property.Name} = _Property(\"{Words(property)}.\""
            + (property.Group is PropertyGroup.Standard or PropertyGroup.Response ? ", thermodynamic=True)" : ")"));

    private static string Words(FluidProperty property) => property.Unit == "" ? property.Description : $"{property.Description}, {property.Unit}";

    private static void Check(string file, Func<FluidProperty, string> line)
    {
        string path = Paths.Repository(file);
        var lines = File.ReadAllLines(path).ToList();
        int first = lines.FindIndex(each => each.Contains(Start, StringComparison.Ordinal)) + 1;
        int last = lines.FindIndex(each => each.Contains(End, StringComparison.Ordinal));
        string[] expected = [.. lines[..first], .. FluidProperty.All.Select(line), .. lines[last..]];
        if (!lines.SequenceEqual(expected))
            File.WriteAllLines(path, expected);
        Assert.Equal(expected, lines);
    }
}
