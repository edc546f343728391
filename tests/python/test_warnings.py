"""What the package says of a doubtful state, and of one that its inputs do not fix."""

import json
import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from orthobar import Fluid, ModelWarning, Phase, StateError, Status

FIXTURES = "tests/Orthobar.Tests/Files/Fixtures"


def sentences(evaluate):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        evaluate()
    assert all((each.category, each.filename) == (ModelWarning, __file__) for each in caught)
    return [str(each.message).split(": ", 1)[1] for each in caught]


@pytest.fixture
def doubted(checkout, tmp_path):
    model = json.loads((checkout / "src/Orthobar/Models/parahydrogen-1975.json").read_text())
    model["doubts"] = [{"text": "cold", "maxTemperature": 16}, {"text": "dense", "minDensity": 40_000}]
    (tmp_path / "model.json").write_text(json.dumps(model))
    return Fluid(tmp_path / "model.json")


def test_a_doubt_is_issued_once_and_only_where_it_applies(doubted):
    assert doubted.doubts == ("cold", "dense")
    assert sentences(lambda: doubted.at(p=1e5, T=[1, 20, 300]).h) == []
    assert sentences(lambda: doubted.at(p=1e5, T=np.linspace(300, 15, 1000)).h) == ["cold"]
    assert sentences(lambda: doubted.at(p=1e5, T=15)) == []
    assert sentences(lambda: doubted.at(T=40, rho=85, basis="mass")) == ["dense"]


def test_doubts_change_no_value(doubted):
    T = np.linspace(17, 300, 1000)

    assert_array_equal(doubted.at(p=1e5, T=T).h, Fluid("parahydrogen-1975").at(p=1e5, T=T).h)


def test_an_imported_file_says_what_it_lacks(checkout, tmp_path):
    text = (checkout / FIXTURES / "with-tension.FLD").read_text()
    (tmp_path / "unread.FLD").write_text(text.replace("#STN\nST1", "#ETA\nVS7"))
    (tmp_path / "negative.FLD").write_text(text.replace("0.0053 1.06", "-0.0053 1.06"))

    with pytest.warns(ModelWarning, match="the viscosity was left out"):
        assert len(Fluid(tmp_path / "unread.FLD").left_out) == 1
    with pytest.warns(ModelWarning, match="misses the fixed points"):
        Fluid(checkout / FIXTURES / "last-term-missing.FLD").at(p=2.8e6, q=0)
    negative = Fluid(tmp_path / "negative.FLD")
    assert sentences(lambda: negative.at(p=1e5, T=[50]).surface_tension) == []
    with pytest.warns(ModelWarning, match="the published series is negative"):
        assert np.isnan(negative.at(T=20, q=0).surface_tension)


def test_on_the_saturation_line_the_phase_must_be_named(hydrogen):
    T = np.linspace(15, 32, 50)
    liquid, vapor = hydrogen.at(T=T, q=0), hydrogen.at(T=T, q=1)

    with pytest.raises(StateError, match="saturation line"):
        hydrogen.at(T=25, p=hydrogen.at(T=25, q=1).p)
    assert_array_equal(hydrogen.at(T=T, p=vapor.p).status, Status.ON_SATURATION_LINE)
    assert_allclose(hydrogen.at(T=T, p=vapor.p, phase="liquid").rho, liquid.rho, rtol=1e-9)
    assert_allclose(hydrogen.at(T=T, p=vapor.p, phase=Phase.GAS).rho, vapor.rho, rtol=1e-9)


def test_a_named_phase_may_be_metastable(hydrogen):
    saturated = hydrogen.at(T=25, q=0)

    superheated = hydrogen.at(T=25, p=0.9 * saturated.p, phase="liquid")

    assert superheated.phase == Phase.LIQUID
    assert 0.99 < superheated.rho / saturated.rho < 1
    with pytest.raises(StateError, match="the gas is not even metastable"):
        hydrogen.at(T=25, p=10 * saturated.p, phase="gas")
    with pytest.raises(TypeError, match="p and T"):
        hydrogen.at(T=25, q=0, phase="gas")
    with pytest.raises(ValueError, match="'solid'"):
        hydrogen.at(T=25, p=1e5, phase="solid")


def test_a_vapor_fraction_that_is_no_number_is_refused(hydrogen):
    with pytest.raises(StateError, match="not a finite number"):
        hydrogen.at(T=20, q=np.nan)
    assert_array_equal(hydrogen.at(T=20, q=[0.5, np.nan]).status, [Status.OK, Status.NOT_FINITE])
