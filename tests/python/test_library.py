"""The C library itself, as the package ships it."""

import os
import platform
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from pathlib import Path

import numpy as np
import orthobar
import pytest
from orthobar import _codes, _properties
from orthobar._library import library

FOLDER = Path(orthobar.__file__).parent / "lib"


def evaluate(fluid, *, pair=1, basis=0, count=1, first=1e5, properties=(2,), results=True):
    arrays = [np.array([first or 0.0]), np.array([300.0]), np.array(properties, np.int32), np.empty(8)]
    p, T, codes, out = (array.ctypes.data for array in arrays)
    return library.orthobar_evaluate(
        fluid, pair, basis, count, p if first else None, T, len(properties), codes, out if results else None, None, None
    )


@pytest.fixture
def handle():
    fluid = library.orthobar_load(b"parahydrogen")
    yield fluid
    library.orthobar_free(fluid)


@pytest.mark.parametrize(
    ("name", "members"),
    [
        ("pair", ["_".join(pair) for pair in _codes.PAIRS]),
        ("basis", _codes.BASES),
        ("reference", _codes.REFERENCES),
        ("property", list(_properties.CODES)),
        ("constant", _codes.CONSTANTS),
        ("phase", list(_codes.Phase.__members__)),
        ("status", list(_codes.Status.__members__)),
    ],
)
def test_the_header_and_the_package_count_alike(name, members):
    body = re.search(rf"enum orthobar_{name} {{(.*?)}}", (FOLDER / "orthobar.h").read_text(), re.DOTALL)[1]
    assert re.findall(r"ORTHOBAR_(\w+)", body) == [member.upper() for member in members]


def test_the_library_has_words_for_each_status_and_no_more(handle):
    assert len({library.orthobar_explain(handle, status) for status in _codes.Status} - {None}) == len(_codes.Status)
    assert library.orthobar_explain(handle, len(_codes.Status)) is None


def test_the_example_compiles_and_runs(checkout, tmp_path):
    source, program = checkout / "src/Orthobar.Native/example.c", tmp_path / "example"
    flags = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", f"-L{FOLDER}", f"-Wl,-rpath,{FOLDER}"]
    subprocess.run(["cc", source, *flags, "-lorthobar", "-o", program], check=True)

    solid, liquid, gas = subprocess.run([program], capture_output=True, text=True, check=True).stdout.splitlines()

    # Weber's table has 71.1 kg/m3 at 20 K, and an ideal gas 0.0819 at 300 K.
    assert "lowest temperature" in solid
    assert liquid.startswith("20 K: 71.1 kg/m3")
    assert gas.startswith("300 K: 0.0818 kg/m3")


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="only glibc has such versions")
def test_the_wheels_tag_names_the_glibc_that_its_binaries_need():
    binaries = [file.locate() for file in metadata.files("orthobar") if file.suffix == ".so"]
    needs = subprocess.run(["objdump", "-p", *binaries], capture_output=True, text=True, check=True).stdout

    newest = max(map(int, re.findall(r"GLIBC_2\.(\d+)", needs)))
    assert f"Tag: cp310-abi3-manylinux_2_{newest}_" in metadata.distribution("orthobar").read_text("WHEEL")


def test_a_wrong_or_freed_handle_is_an_error(handle):
    assert evaluate(handle) == 0
    assert library.orthobar_free(handle) == 0

    for wrong in (handle, 0, 1, -1, 2**62):
        assert (evaluate(wrong), library.orthobar_free(wrong)) == (-1, -1)
        assert np.isnan(library.orthobar_get(wrong, 0))
        assert library.orthobar_explain(wrong, 0) is None
        assert library.orthobar_error().decode().startswith(f"{wrong} is not a fluid")


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ({"pair": 10}, "10 is not an orthobar_pair"),
        ({"basis": -1}, "-1 is not an orthobar_basis"),
        ({"properties": (2, 99)}, "99 is not an orthobar_property"),
        ({"properties": (2, 2)}, "twice"),
        ({"count": -1}, "negative"),
        ({"first": None}, "NULL"),
        ({"results": False}, "NULL"),
    ],
)
def test_a_bad_argument_is_an_error(handle, fault, words):
    assert evaluate(handle, **fault) == -1
    assert words in library.orthobar_error().decode()


def test_each_thread_has_its_own_error():
    assert library.orthobar_load(None) == 0

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(library.orthobar_error).result() == b""
        assert pool.submit(library.orthobar_free, 7).result() == -1

    assert library.orthobar_error() == b"the model is NULL"


@pytest.mark.skipif((sys.platform, platform.machine()) != ("linux", "x86_64"), reason="only there is there a choice")
@pytest.mark.parametrize("level", [2, 3, 4])
def test_the_best_build_allowed_is_chosen_and_all_agree(level, hydrogen):
    flags = Path("/proc/cpuinfo").read_text().split()
    supported = 4 if "avx512vl" in flags else 3 if "avx2" in flags else 2
    program = """
import orthobar, re
print(orthobar.Fluid("parahydrogen").at(p=2e5, h=[-8500.0] * 9).rho[8])
print(*set(re.findall(r"liborthobar-x86-64-v(.)", open("/proc/self/maps").read())))
"""
    environment = {**os.environ, "ORTHOBAR_INSTRUCTIONS": f"x86-64-v{level}"}

    run = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True, check=True)

    density, chosen = run.stdout.split()
    assert float(density) == pytest.approx(hydrogen.at(p=2e5, h=-8500).rho, rel=1e-11)
    assert int(chosen) == min(level, supported)
