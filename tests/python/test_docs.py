"""The manual's Python examples run, in order, and print what the page shows."""

import re

import pytest
from conftest import CHECKOUT

pytestmark = pytest.mark.filterwarnings("ignore::orthobar.ModelWarning")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def test_the_python_pages_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    exec("".join(blocks(CHECKOUT / "docs/c-and-python.md", "python")), {})

    assert capsys.readouterr().out


def test_a_datasheet_gives_the_heat_pumps_cop_that_the_page_shows(tmp_path, monkeypatch, capsys):
    page, names = CHECKOUT / "docs/heat-pump.md", {}
    monkeypatch.chdir(tmp_path)
    (tmp_path / "hfe7000.csv").write_text(blocks(page, "csv")[0], encoding="utf-8")

    exec(blocks(page, "python")[0], names)

    printed, shown = capsys.readouterr().out, blocks(page, "text")[0]
    (cop, uncertainty), (shown_cop, shown_uncertainty) = (
        map(float, re.findall(r"[\d.]+", text)) for text in (printed, shown)
    )

    # A better prior may move the answer within its uncertainty, and the page then stays true.
    assert cop == pytest.approx(shown_cop, abs=shown_uncertainty)
    assert uncertainty == pytest.approx(shown_uncertainty, rel=0.5)

    # The compressor's losses end as heat, so 70 % of Carnot's lift, and 0.3, bound the COP.
    assert 0.7 < cop / (0.7 * 373.15 / 50 + 0.3) < 1
    assert (tmp_path / "hfe7000.html").read_text(encoding="utf-8").startswith("<!DOCTYPE html>")
