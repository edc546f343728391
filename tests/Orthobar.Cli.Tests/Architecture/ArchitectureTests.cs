namespace Orthobar.Cli.Tests.Architecture;

public class ArchitectureTests
{
    /// <summary>Each project's folders, the lowest first. <see cref="Layers"/> says how to read them.</summary>
    private static readonly Dictionary<string, string> Tables = new()
    {
        // Fluid answers by way of the solvers, and they ask it for states, so the two are one.
        ["Orthobar"] = """
            Numerics  Lanes  Properties
            .
            Correlations/Formulas
            Terms  Correlations  Transport
            Kernel  Files
            Fluids+Solvers
            Helmholtz  Historical/Pieced
            Exchange  Historical/Weber  Historical/Woolley  Historical/Sodium
            Exchange/CoolProp  Exchange/Refprop
            Loading
            Uncertainty
            """,
        ["Orthobar.Native"] = ".",
        ["Orthobar.Data"] = """
            Text
            Chemistry
            Units
            .
            Kinds
            Readings
            Tables  ThermoML  Output  Measurement.Factories.cs
            DataReader.cs
            """,
        ["Orthobar.Fitting"] = """
            Common
            LeastSquares  Settings
            Estimation  Exchange
            Rows  Drafts
            Correlations  Kinds  Priors
            Deviations  Surface/Shape  UserFormulas
            Sources  Surface/Passes
            Surface/Search
            Surface
            Surface/Outlook  Surface/Update  Transport
            Steps
            Historical/Weber  Historical/Woolley  Historical/Sodium
            Studies
            Outputs  Recipes
            Starters
            .
            """,
        ["Orthobar.Training"] = ".",
        ["Orthobar.Reports"] = """
            Assets.cs
            Figures
            Documents  Diagrams
            Plots  Html
            Sections
            .
            """,
        ["Orthobar.Cli"] = """
            Terminal.cs
            ICommand.cs  OrthoOption.cs
            Printing  Evaluation
            Hydrogens
            .
            """,
    };

    public static TheoryData<string> Projects => [.. SourceProject.Names];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Folders_depend_one_way(string project)
    {
        var faults = new Layers(Assert.Contains(project, Tables)).Faults(SourceProject.Read(project)).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void No_two_types_share_a_name() => Assert.Empty(SourceProject.Names
        .SelectMany(name => SourceProject.Read(name).Types)
        .Distinct()
        .GroupBy(type => type.Name, type => type.FullName)
        .Where(same => same.Count() > 1)
        .Select(same => string.Join(" and ", same)));

    // All is in one namespace, so no using directive tells of these.
    [Theory]
    [InlineData("Low\nHigh", "class A;", "class B : A;", null)]
    [InlineData("Low+High", "class A : B;", "class B { A a; }", null)]
    [InlineData("Low\nHigh", "/// <see cref=\"B\"/>\nclass A;", "class B;", null)]
    [InlineData("Low\nHigh", "class A { B b; }", "class B;", "Low/A.cs, line 1, uses B of High/B.cs")]
    [InlineData("Low High", "class A;", "class B : A;", "High/B.cs, line 1, uses A of Low/A.cs")]
    [InlineData("Low\nHigh", "class A { int x = 1.F(); }", "static class B { public static int F(this int i) => i; }",
        "Low/A.cs, line 1, uses F of High/B.cs")]
    [InlineData("Low\nHigh", "partial class A { int x = Y; }", "partial class A { const int Y = 1; }",
        "Low/A.cs, line 1, uses Y of High/B.cs")]
    [InlineData("Low", "class A;", "class B;", "the table has no layer for High")]
    [InlineData("Low High Old", "class A;", "class B;", "the table names Old, which holds no code")]
    public void The_check_finds_what_goes_against_its_table(string table, string low, string high, string? fault) =>
        Assert.Equal(
            fault is null ? [] : [fault],
            new Layers(table).Faults(new SourceProject("Sample", [("Low/A.cs", low), ("High/B.cs", high)])));
}
