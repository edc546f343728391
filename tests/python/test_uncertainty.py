"""Uncertainties of states, and of any function of a fluid."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from orthobar import Fluid, ModelWarning, OrthobarError, StateError


@pytest.fixture(scope="module")
def fitted(checkout):
    return Fluid(checkout / "fits/datasheet/model.json")


def test_a_states_uncertainty_is_the_commands(fitted, checkout, command):
    T, p, u_T = np.array([300.0, 400, 650]), 1e5, 0.05
    columns = {"T/K": T, "p/Pa": [p] * 3, "u(T)/K": [u_T] * 3}
    rows = command(checkout / "fits/datasheet/model.json", columns, "--uncertainty")

    for name, header in [("rho", "u(rho)/(mol/m3)"), ("viscosity", "u(viscosity)/(Pa s)")]:
        expected = [float(row[header]) for row in rows]
        assert_allclose(fitted.at(T=T, p=p).uncertainty(name, T=u_T), expected, rtol=1e-6)
        assert fitted.at(T=300, p=p).uncertainty(name, T=u_T) == pytest.approx(expected[0], rel=1e-6)


def test_a_function_is_as_uncertain_as_the_property_that_it_returns(fitted):
    """One solves each variation of the model, and the other takes derivatives."""
    T = np.random.default_rng(3).uniform(280, 450, (2, 3))

    by_solving = fitted.uncertainty(lambda fluid: fluid.at(T=T, p=1e6, basis="mass").cp)

    assert_allclose(by_solving, fitted.at(T=T, p=1e6, basis="mass").uncertainty("cp"), rtol=0.01)


def test_errors_that_states_share_cancel(fitted):
    """A small isentropic compression of a liquid takes v dp, and so is as uncertain, relatively, as the density."""

    def work(fluid):
        inlet = fluid.at(T=300, p=1e5)
        return fluid.at(p=2e5, s=inlet.s).h - inlet.h

    inlet = fitted.at(T=300, p=1e5)
    assert fitted.uncertainty(work) / work(fitted) == pytest.approx(inlet.uncertainty("rho") / inlet.rho, rel=0.05)


def test_the_reference_state_is_exact(fitted):
    liquid = fitted.with_reference("iir").at(T=273.15, q=0, basis="mass")

    assert (liquid.h, liquid.s) == pytest.approx((200e3, 1e3))
    assert liquid.uncertainty("h") < 1e-3 < fitted.at(T=273.15, q=0).uncertainty("h")


def test_with_no_covariance_only_the_inputs_count():
    published = Fluid("parahydrogen-1975")
    gas = published.at(T=300, p=100)

    with pytest.raises(OrthobarError, match="no covariance"):
        gas.uncertainty("rho")
    with pytest.raises(OrthobarError, match="no covariance"):
        published.uncertainty(lambda fluid: fluid.T_critical)
    with pytest.warns(ModelWarning, match="the error of the equation is left out"):
        assert gas.uncertainty("rho", p=1) == pytest.approx(0.01 * gas.rho, rel=1e-5)


def test_faults_reach_the_caller(hydrogen):
    state = hydrogen.at(T=25, p=1e6)

    def fails_later(fluid):
        return 1 / (fluid is hydrogen)

    with pytest.raises(ZeroDivisionError):
        hydrogen.uncertainty(fails_later)
    with pytest.raises(StateError, match="lowest temperature"):
        hydrogen.uncertainty(lambda fluid: fluid.at(T=1, p=1e5).h)
    with pytest.warns(ModelWarning, match="must use the fluid that it is given"):
        hydrogen.uncertainty(lambda _: state.h)
    with pytest.raises(TypeError, match="'h' is not an input"):
        state.uncertainty("rho", h=1)
    with pytest.raises(OrthobarError, match="not negative"):
        state.uncertainty("rho", T=-1)
    with pytest.warns(ModelWarning, match="change of phase"):
        hydrogen.at(T=25, p=1.0001 * hydrogen.at(T=25, q=0).p).uncertainty("rho")
