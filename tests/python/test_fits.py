"""`fit`, `compare` and `read`."""

import html
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import orthobar
import pandas as pd
import pytest
from conftest import BUILT, CHECKOUT
from numpy.testing import assert_allclose, assert_array_equal
from orthobar import Fluid, ModelWarning, OrthobarError, StateError, Status

FAULTS = CHECKOUT / "tests/Orthobar.Cli.Tests/Fixtures/faults"

# Dodecane at 0.1 MPa.
T = np.array([283.15, 293.15, 303.15, 313.15, 323.15])
LIQUID = {
    "T/K": T,
    "p/MPa": 0.1,
    "rho/(kg/m3)": [756.2, 748.9, 741.6, 734.3, 727.0],
    "w/(m/s)": [1337.0, 1297.6, 1259.0, 1221.0, 1183.7],
}

pytestmark = pytest.mark.filterwarnings("ignore::orthobar.ModelWarning")


@pytest.fixture(scope="module")
def liquid():
    return orthobar.fit(pd.DataFrame(LIQUID), fluid="C12H26")


def test_a_frame_gives_a_liquid_with_its_uncertainty(liquid):
    state = liquid.fluid.at(T=293.15, p=1e5, basis="mass")
    many = liquid.fluid.at(T=[293.15, 400], p=1e5, basis="mass")

    assert (state.rho, state.w) == pytest.approx((748.9, 1297.6), abs=0.05)
    assert (state.expansivity, state.kappa_s) == pytest.approx((0.73 / 748.9, 1 / (748.9 * 1297.6**2)), rel=1e-3)
    assert_array_equal([many.expansivity, many.kappa_s], [[state.expansivity, np.nan], [state.kappa_s, np.nan]])
    assert_array_equal(many.status, [Status.OK, Status.TEMPERATURE_TOO_HIGH])
    assert 0.5 < state.uncertainty("rho") < 1.5
    assert liquid.fluid.uncertainty(lambda fluid: fluid.at(T=293.15, p=1e5, basis="mass").rho) == pytest.approx(
        state.uncertainty("rho")
    )
    with pytest.raises(StateError, match="measured from 283 to 324 K"):
        liquid.fluid.at(T=400, p=1e5)


def test_deviations_and_statistics_are_columns_for_pandas(liquid):
    deviations, statistics = pd.DataFrame(liquid.deviations), pd.DataFrame(liquid.statistics).set_index("kind")

    sound = deviations[deviations["kind"] == "w"]
    assert_array_equal(sound["value"], LIQUID["w/(m/s)"])
    assert_allclose(sound["fit deviation"], 100 * (1 - liquid.fluid.at(T=T, p=1e5).w / sound["value"]), atol=1e-10)
    assert statistics.loc["w", "aad"] == pytest.approx(sound["fit deviation"].abs().mean())


def test_a_fit_saves_shows_and_pickles_itself(liquid, tmp_path):
    liquid.save(tmp_path / "all")
    liquid.save(tmp_path / "one.html")

    assert sorted(os.listdir(tmp_path / "all")) == ["deviations.csv", "model.json", "report.html", "summary.json"]
    assert (tmp_path / "one.html").read_bytes() == (tmp_path / "all/report.html").read_bytes()
    assert html.escape(liquid.report) in liquid._repr_html_()
    assert "AAD" in str(liquid)
    assert (
        pickle.loads(pickle.dumps(liquid)).fluid.at(T=300, p=1e5).w
        == Fluid(tmp_path / "all/model.json").at(T=300, p=1e5).w
    )


def test_a_recipe_gives_the_commands_own_bytes(tmp_path):
    steps = []
    subprocess.run(["dotnet", BUILT, "fit", CHECKOUT / "fits/datasheet", "--out", tmp_path / "command"], check=True)

    fit = orthobar.fit(CHECKOUT / "fits/datasheet", out=tmp_path / "python", figures=True, progress=steps.append)

    assert (tmp_path / "python/model.json").read_bytes() == (tmp_path / "command/model.json").read_bytes()
    assert list((tmp_path / "python/figures").glob("*.png"))
    assert fit.converged
    assert len(steps) > 1
    assert_allclose(np.sqrt(np.diag(fit.covariance)), list(fit.standard_errors.values()))


def test_a_formula_has_the_parameters_and_covariance_of_least_squares():
    (b, a), covariance = np.polyfit(T, LIQUID["w/(m/s)"], 1, cov=True)

    fit = orthobar.fit(LIQUID, equation="w = a + b*T", guess={"a": 1000, "b": -1})

    assert fit.parameters == pytest.approx({"a": a, "b": b})
    assert fit.covariance_names == ("a", "b")
    assert_allclose(fit.covariance, covariance[::-1, ::-1], rtol=1e-6)
    assert_allclose(fit.deviations["calculated"], a + b * T)
    with pytest.raises(OrthobarError, match="no model of a fluid"):
        fit.fluid.at(T=300, p=1e5)


def test_a_named_form_of_a_file_answers_only_what_was_measured():
    fit = orthobar.fit(FAULTS / "viscosity.csv", form="andrade")
    state = fit.fluid.at(T=313.15, p=1e5)

    assert fit.summary["sources"][0]["file"] == "viscosity.csv"
    assert fit.equations[0].formula.startswith("ln eta = A + B/T")
    assert state.viscosity == pytest.approx(1.0634e-3, abs=2 * state.uncertainty("viscosity"))
    with pytest.raises(OrthobarError, match="no equation for the density"):
        _ = state.kinematic_viscosity


def test_an_update_follows_new_rows_and_a_comparison_shows_it():
    published = Fluid("parahydrogen-1975")
    states = published.at(T=np.repeat([20.0, 24, 28], 4), p=np.tile([1e6, 3e6, 6e6, 1e7], 3))
    rows = {"T/K": states.T, "p/Pa": states.p, "w/(m/s)": 1.004 * states.w, "u(w)/%": 0.02}

    fit = orthobar.fit(rows, start=published, start_uncertainty={"w": "1%"})
    comparison = orthobar.compare(["parahydrogen-1975", fit.fluid], rows)

    before, after = comparison.statistics["bias"]
    assert before == pytest.approx(0.4, abs=0.05)
    assert abs(after) < 0.1


def test_with_no_data_models_are_compared_with_one_another():
    comparison = orthobar.compare(["parahydrogen-1975", Fluid("parahydrogen-1975")])

    assert {shift["largest"] for shift in comparison.summary["differences"][0]["shifts"]} == {0}
    assert comparison.deviations == {}


@pytest.mark.parametrize(
    "file", ["Data.Tests/Fixtures/densities.xlsx", "Cli.Tests/Fixtures/faults/compressed-liquid.csv"]
)
def test_read_gives_what_the_command_prints(file):
    path = CHECKOUT / f"tests/Orthobar.{file}"
    printed = subprocess.run(
        ["dotnet", BUILT, "data", path, "--molar-mass", "170g/mol"], capture_output=True, check=True
    )

    columns = orthobar.read(path, molar_mass=0.17)

    assert_allclose(
        columns["value"], [float(line.split(b",")[4]) for line in printed.stdout.splitlines()[1:]], rtol=1e-15
    )


def test_read_takes_an_index_missing_cells_and_other_headers():
    frame = pd.DataFrame({"Druck": pd.array([1, None, 3], dtype="Int64")}, index=pd.Index([0, 10, 20], name="T/°C"))

    columns = orthobar.read(frame, columns={"Druck": "psat/bar"})

    assert_allclose([columns["T/K"], columns["value"]], [[273.15, 293.15], [1e5, 3e5]])


def test_a_warning_names_the_frames_own_row():
    frame = pd.read_csv(FAULTS / "compressed-liquid.csv", comment="#").rename(lambda row: f"run{row}")
    frame.loc["run7", "rho/(kg/m3)"] *= 1.05

    with pytest.warns(ModelWarning, match="table, row run7: ") as caught:
        fit = orthobar.fit(frame, fluid="C12H26", form="tait")

    assert any("table, row run7: " in sentence for sentence in fit.warnings)
    assert {each.filename for each in caught} == {__file__}


@pytest.mark.parametrize(
    ("data", "options", "error", "words"),
    [
        (
            {**LIQUID, "T/K": [283, 293, -303, 313, 323]},
            {"fluid": "C12H26"},
            OrthobarError,
            "^table, row 2, column 1: ",
        ),
        ({**LIQUID, "T/K": T[:4]}, {}, OrthobarError, "table, column 'T/K': expected 5 values"),
        ("absent.csv", {}, OrthobarError, "absent.csv: "),
        (LIQUID, {"fluid": "C12H26", "form": "vtf"}, OrthobarError, "^form=.*vft"),
        (LIQUID, {"equation": "w = a + * T"}, OrthobarError, "^equation="),
        (LIQUID, {"equation": "w = a", "form": "tait"}, TypeError, "form= does not go with equation="),
        (np.ones((3, 3)), {}, TypeError, "not ndarray"),
    ],
)
def test_bad_input_names_its_place(data, options, error, words):
    with pytest.raises(error, match=words):
        orthobar.fit(data, **options)


@pytest.mark.skipif(sys.platform != "linux", reason="the test looks in /proc")
def test_ctrl_c_stops_a_long_fit_and_leaves_nothing_behind(tmp_path):
    children = Path(f"/proc/self/task/{os.getpid()}/children")
    before, steps = children.read_text(), []

    def interrupt(step):
        steps.append(step)
        signal.raise_signal(signal.SIGINT)

    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        orthobar.fit(CHECKOUT / "fits/parahydrogen", out=tmp_path / "out", progress=interrupt)
    signal.signal(signal.SIGINT, handler)

    assert (len(steps), children.read_text(), list(tmp_path.rglob("*.*"))) == (1, before, [])


def slope(_):
    return orthobar.fit(LIQUID, equation="w = a + b*T", progress=True).parameters["b"]


@pytest.mark.skipif(sys.platform != "linux", reason="only there is a fork safe")
def test_a_forked_worker_fits_too_and_shows_progress(liquid, capfd):
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map_async(slope, [None]).get(timeout=120) == pytest.approx([-3.832])
    assert "\rwriting the outputs" in capfd.readouterr().err


def test_who_only_evaluates_loads_nothing_of_the_fitter():
    program = "import orthobar, sys; orthobar.Fluid('parahydrogen').at(T=20, q=0); print(*sys.modules)"

    modules = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()

    assert not {"orthobar._tool", "orthobar._results", "pandas"} & set(modules)
