import gc
import multiprocessing
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from orthobar import Fluid, OrthobarError, Phase, StateError, Status

HEADERS = {
    "T": "T/K",
    "p": "p/Pa",
    "rho": "rho/(mol/m3)",
    "u": "u/(J/mol)",
    "h": "h/(J/mol)",
    "s": "s/(J/mol/K)",
    "cv": "cv/(J/mol/K)",
    "cp": "cp/(J/mol/K)",
    "w": "w/(m/s)",
    "q": "q",
    "viscosity": "viscosity/(Pa s)",
    "conductivity": "conductivity/(W/m/K)",
    "kinematic_viscosity": "kinematic_viscosity/(m2/s)",
    "prandtl": "prandtl",
    "surface_tension": "surface_tension/(N/m)",
}

PAIRS = ["T rho", "p T", "p rho", "p h", "p s", "rho u", "h s", "T q", "p q", "T s"]


@pytest.mark.parametrize("pair", PAIRS)
def test_every_pair_gives_what_the_command_prints(pair, checkout, command):
    model = checkout / "fits/datasheet/model.json"
    fluid = Fluid(model)
    random = np.random.default_rng(1)
    T = fluid.T_critical * random.uniform(0.6, 0.95, 30)
    wet = fluid.at(T=T, q=random.uniform(0.01, 0.99, 30))
    dry = fluid.at(T=T, p=10 ** random.uniform(3, 7, 30))
    states = [wet] if "q" in pair else [dry] if pair == "p T" else [wet, dry]
    given = {name: np.concatenate([getattr(each, name) for each in states]) for name in pair.split()}

    state = fluid.at(**given)

    rows = command(model, {HEADERS[name]: values for name, values in given.items()})
    for name, header in HEADERS.items():
        assert_allclose(getattr(state, name), [float(row[header] or "nan") for row in rows], rtol=1e-9, err_msg=name)
    assert [Phase(code).name for code in state.phase] == [row["phase"].upper().replace("-", "_") for row in rows]
    assert_allclose(state.T, np.tile(T, len(states)), rtol=1e-9)


@pytest.mark.parametrize("given", [{"T": [16.0, 30], "p": [1e6, 1e5]}, {"T": [20.0, 25], "q": [0, 0.5]}])
def test_every_property_of_the_command_is_an_attribute_of_scalars_and_arrays(given, hydrogen, command):
    columns = {HEADERS[name]: values for name, values in given.items()}
    rows = command("parahydrogen", columns, "--properties", "all", "--mass")
    many = hydrogen.at(**given, basis="mass")
    one = hydrogen.at(**{name: values[0] for name, values in given.items()}, basis="mass")

    for header in rows[0].keys() - {"phase", "status", "doubts"}:
        name, expected = header.split("/")[0], [float(row[header] or "nan") for row in rows]
        assert_allclose([getattr(one, name), *getattr(many, name)], [expected[0], *expected], rtol=1e-9, err_msg=name)


def test_a_scalar_is_the_same_by_every_route_and_leaks_nothing(hydrogen):
    """Plain floats take the extension module's short way, and all else goes through Python."""
    plain = hydrogen.at(T=25.0, p=1e6)
    references = sys.getrefcount(hydrogen._model)

    others = [
        hydrogen.at(p=1_000_000, T=25),
        hydrogen.at(T=np.float32(25), p=np.array(1e6), q=None),
        hydrogen.at(**{"".join(["rh", "o"]): plain.rho, "T": 25}, outputs=["Z"]),
        pickle.loads(pickle.dumps(plain)),
    ]

    assert [(each.h, each.Z) for each in others] == [pytest.approx((plain.h, plain.Z), rel=1e-12)] * 4
    del others
    leaked = sys.getrefcount(hydrogen._model) - references
    assert leaked == 0


def test_the_normal_boiling_point_is_the_measured_one(hydrogen):
    """Weber's 20.268 K and 70.78 kg/m3."""
    liquid = hydrogen.at(p=101325, q=0, basis="mass")

    assert isinstance(liquid.T, float)
    assert (liquid.T, liquid.rho) == pytest.approx((20.268, 70.78), rel=1e-3)
    assert (liquid.phase, liquid.status) == (Phase.LIQUID, Status.OK)


def test_inputs_broadcast_whatever_their_layout_and_type(hydrogen):
    T = np.asfortranarray(np.arange(40, 100, dtype=np.float32).reshape(6, 10))[::2, ::-5]
    p = np.array([100_000, 2_000_000])[:, None, None]

    rho = hydrogen.at(p=p, T=T).rho

    assert rho.shape == (2, 3, 2)
    assert_allclose(rho, np.vectorize(lambda p, T: hydrogen.at(p=p, T=T).rho)(p, T), rtol=1e-12)
    assert hydrogen.at(p=1e5, T=[]).rho.shape == (0,)


def test_a_kilogram_is_so_many_moles(hydrogen):
    molar = hydrogen.at(p=[1e5, 5e6], T=[18, 90])

    mass = hydrogen.at(p=molar.p, h=molar.h / hydrogen.molar_mass, basis="mass")

    assert_allclose(mass.T, molar.T, rtol=1e-10)
    assert_allclose(mass.rho, molar.rho * hydrogen.molar_mass, rtol=1e-10)
    assert_allclose(mass.cp, molar.cp / hydrogen.molar_mass, rtol=1e-9)


def test_two_phase_derivatives_match_differences(hydrogen):
    wet = hydrogen.at(T=25, q=0.3)
    steps = np.array([-1, 1])

    assert np.diff(hydrogen.at(p=wet.p + steps, h=wet.h).rho) / 2 == pytest.approx(wet.drho_dp_h, rel=1e-6)
    assert np.diff(hydrogen.at(p=wet.p, h=wet.h + 0.01 * steps).rho) / 0.02 == pytest.approx(wet.drho_dh_p, rel=1e-6)
    slope = np.diff(hydrogen.at(p=wet.p + steps, s=wet.s).rho) / 2 * hydrogen.molar_mass
    assert slope**-0.5 == pytest.approx(wet.w_equilibrium, rel=1e-6)


def test_a_refused_state_of_an_array_has_a_status_and_spoils_no_other(hydrogen):
    state = hydrogen.at(p=1e5, T=np.ma.array([5, 50, np.nan, -1, 60], mask=[0, 0, 0, 0, 1]))

    expected = [Status.TEMPERATURE_TOO_LOW, Status.OK, Status.NOT_FINITE, Status.NOT_POSITIVE, Status.NOT_FINITE]
    assert_array_equal(state.status, expected)
    assert_array_equal(np.isnan(state.h), state.status != Status.OK)
    assert "lowest temperature" in hydrogen.explain(state.status[0])


def test_a_refused_scalar_raises_with_its_cause(hydrogen):
    with pytest.raises(StateError, match=r"parahydrogen at T = 40, q = 0\.5: .*critical") as refusal:
        hydrogen.at(T=40, q=0.5)
    assert pickle.loads(pickle.dumps(refusal.value)).status == Status.ABOVE_CRITICAL_POINT


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({"T": 20}, TypeError, "does not fix a state"),
        ({"T": 20, "h": 1}, TypeError, r"give one of \(T, rho\)"),
        ({"T": 20, "p": 1e5, "q": 1}, TypeError, "does not fix a state"),
        ({"T": "20", "p": 1e5}, TypeError, "T must hold real numbers"),
        ({"T": 20j, "p": 1e5}, TypeError, "T must hold real numbers"),
        ({"T": [20, 30], "p": [1, 2, 3]}, ValueError, "broadcast"),
        ({"T": 20, "p": 1e5, "basis": "kg"}, ValueError, "'molar' or 'mass'"),
        ({"T": 20, "p": 1e5, "outputs": ["density"]}, ValueError, "'density' is not a property"),
        ({"T": 20, "p": 1e5, "outputs": ["prandtl"]}, OrthobarError, "no equation for the viscosity"),
    ],
)
def test_a_bad_call_names_its_fault(arguments, error, words):
    with pytest.raises(error, match=words):
        Fluid("parahydrogen-1975").at(**arguments)


def test_a_bad_model_is_named(tmp_path):
    broken = tmp_path / "glykol-ü.json"
    broken.write_text("{")
    for model in (broken, "no-such-fluid"):
        with pytest.raises(OrthobarError) as failure:
            Fluid(model)
        assert str(model) in str(failure.value)


def test_estimates_are_named(checkout, command):
    model = checkout / "fits/datasheet/model.json"
    named = command(model, {"T/K": [300], "q": [0]})[0]["estimated"].split()

    assert set(Fluid(model).estimates) == set(named) - {"kinematic_viscosity", "prandtl"}


def test_a_state_outlives_its_fluid_and_its_inputs():
    T = np.array([50.0, 60.0])
    state = Fluid("parahydrogen").at(p=1e5, T=T)

    T[:] = 300
    gc.collect()

    assert_array_equal(state.T, [50, 60])


def test_threads_share_a_new_fluid():
    fluid = Fluid("parahydrogen")
    wet = Fluid("parahydrogen").at(T=np.linspace(15, 32, 5000), q=0.4, outputs=["rho", "u", "T"])

    with ThreadPoolExecutor(8) as pool:
        for T in pool.map(lambda _: fluid.at(rho=wet.rho, u=wet.u).T, range(32)):
            assert_allclose(T, wet.T, rtol=1e-10)


def boiling_point(fluid):
    # Enough models to make the library collect its garbage.
    for _ in range(100):
        Fluid("parahydrogen")
    return fluid.at(p=101325, q=0).T


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_other_processes_take_a_fluid(hydrogen, method):
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert pool.apply_async(boiling_point, [hydrogen]).get(timeout=60) == boiling_point(hydrogen)
