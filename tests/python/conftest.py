"""The tests run on the installed package, and check it against the `orthobar` command."""

import csv
import io
import subprocess
from pathlib import Path

import orthobar
import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
BUILT = CHECKOUT / "src/Orthobar.Cli/bin/Debug/net10.0/Orthobar.Cli.dll"


@pytest.fixture(scope="session")
def checkout():
    return CHECKOUT


@pytest.fixture(scope="session")
def hydrogen():
    return orthobar.Fluid("parahydrogen")


@pytest.fixture
def command(tmp_path):
    """The rows that `orthobar eval --states` prints for some columns."""

    def evaluate(model, columns, *options):
        states = tmp_path / "states.csv"
        rows = [columns, *([repr(float(cell)) for cell in row] for row in zip(*columns.values(), strict=True))]
        states.write_text("".join(",".join(row) + "\n" for row in rows))
        run = subprocess.run(
            ["dotnet", BUILT, "eval", model, "--states", states, *options], capture_output=True, text=True, check=True
        )
        return list(csv.DictReader(io.StringIO(run.stdout)))

    return evaluate
