using Orthobar.Reports.Html;
using Orthobar.Reports.Sections;

namespace Orthobar.Reports.Tests.Documents;

public class NotationTests
{
    [Theory]
    [InlineData("rho/rhoc", "<i>ρ</i>/<i>ρ</i><sub>c</sub>")]
    [InlineData("G_liquid θ^beta", "<i>G</i><sub>liquid</sub> <i>θ</i><sup><i>β</i></sup>")]
    [InlineData("ln B1 T^(3 − j)", "ln <i>B</i><sub>1</sub> <i>T</i><sup>3 − </sup><sup><i>j</i></sup>")]
    [InlineData("psat kappa_T", "<i>p</i><sub>sat</sub> <i>κ</i><sub>T</sub>")]
    [InlineData("T^1.5 at log10 mmHg", "<i>T</i><sup>1.5</sup> at log10 mmHg")]
    [InlineData("*as*_{it}<is>", "*as*_{it}&lt;is&gt;")]
    public void A_formula_is_typeset_and_keeps_its_plain_form(string plain, string html)
    {
        Assert.Equal(html, HtmlText.Of(Notation.Formula(plain)));
        Assert.Equal(plain, Notation.Formula(plain).ToString());
    }

    [Fact]
    public void The_units_of_an_equation_are_upright() => Assert.Equal(
        "ln <i>η</i> = <i>A</i><sub>0</sub>, with <i>η</i> in kg/m<sup>3</sup>, <i>T</i> in K",
        HtmlText.Of(Notation.Equation("ln eta = A0, with eta in kg/m3, T in K")));

    [Fact]
    public void A_label_has_an_upright_unit() => Assert.Equal("<i>T</i> / (K/m<sup>3</sup>)", HtmlText.Of(Notation.Label("T / (K/m3)")));
}
