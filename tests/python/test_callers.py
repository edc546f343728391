"""The library never takes its caller down, or answers for another fluid."""

import copy
import multiprocessing
import os
import pickle
import platform
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import orthobar
import pytest
from numpy.testing import assert_array_equal
from orthobar import Fluid

FOLDER = Path(orthobar.__file__).parent / "lib"

guarded = pytest.mark.skipif((sys.platform, platform.machine()) != ("linux", "x86_64"), reason="x86-64 Linux alone")


@guarded
@pytest.mark.parametrize("arguments", [[], ["late"]])
def test_a_program_that_traps_keeps_its_settings_and_gets_the_same_bits(arguments, hydrogen, tmp_path):
    source, program = Path(__file__).with_name("trapping_host.c"), tmp_path / "host"
    flags = [f"-I{FOLDER}", f"-L{FOLDER}", f"-Wl,-rpath,{FOLDER}", "-lorthobar", "-lm"]
    subprocess.run(["cc", source, *flags, "-o", program], check=True)

    run = subprocess.run([program, *arguments], capture_output=True, text=True, check=True)

    refused, density, control = run.stdout.split()
    assert (int(refused), float.fromhex(density)) == (1, hydrogen.at(p=101325, T=[20, 1]).rho[0])

    # Rounding upward, three traps on, and no flag raised.
    assert control == "5900"


def work_hard(fluid, expected, generations):
    """Collects garbage on several threads, which take over the memory of those that the fork left behind."""

    def load_many():
        for _ in range(150):
            Fluid("parahydrogen").at(p=1e5, T=30)

    threads = [threading.Thread(target=load_many) for _ in range(3)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert fluid.at(p=1e5, T=21, phase="liquid").rho == expected
    assert generations == 1 or exit_code_of_child(fluid, expected, generations - 1) == 0


def exit_code_of_child(*arguments):
    child = multiprocessing.get_context("fork").Process(target=work_hard, args=arguments)
    child.start()
    child.join(timeout=120)
    child.kill()
    return child.exitcode


@guarded
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_children_of_a_busy_parent_survive_and_keep_its_fluids():
    fluid, done = Fluid("parahydrogen"), threading.Event()
    expected = fluid.at(p=1e5, T=21, phase="liquid").rho

    def keep_busy():
        while not done.is_set():
            Fluid("parahydrogen").at(p=1e6, T=np.linspace(40, 300, 100_000), outputs=["rho"])

    busy = threading.Thread(target=keep_busy)
    busy.start()
    try:
        codes = [exit_code_of_child(fluid, expected, generations) for generations in (1, 1, 1, 2)]
    finally:
        done.set()
        busy.join()

    assert codes == [0, 0, 0, 0]


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, lambda each: pickle.loads(pickle.dumps(each))])
def test_a_copy_is_the_same_fluid_whatever_its_name_now_finds(duplicate, checkout, tmp_path, monkeypatch):
    for folder, model in [("first", "deuterium-1948"), ("second", "parahydrogen-1975")]:
        os.mkdir(tmp_path / folder)
        shutil.copy(checkout / f"src/Orthobar/Models/{model}.json", tmp_path / folder / "model.json")
    monkeypatch.chdir(tmp_path / "first")
    fluid = Fluid("model.json")
    unread = fluid.at(p=1e5, T=[300])
    monkeypatch.chdir(tmp_path / "second")
    os.remove(tmp_path / "first/model.json")

    copied, state = duplicate(fluid), duplicate(unread)
    del fluid, unread

    expected = Fluid("deuterium-1948").at(p=1e5, T=[300]).cp
    assert_array_equal([copied.at(p=1e5, T=[300]).cp, state.cp], [expected, expected])


def unread_state(name):
    return Fluid(name).at(p=1e5, T=[300.0])


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_a_state_from_a_worker_has_its_own_fluids_values(method):
    with multiprocessing.get_context(method).Pool(1) as pool:
        other = Fluid("parahydrogen")
        state = pool.apply_async(unread_state, ["deuterium-1948"]).get(timeout=60)

    assert_array_equal(state.cp, unread_state("deuterium-1948").cp)
    assert state.cp != other.at(p=1e5, T=[300.0]).cp
