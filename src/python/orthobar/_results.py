"""What `fit` and `compare` return: the command's output files, read into Python's types."""

import csv
import html
import io
import json
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._errors import OrthobarError
from ._fluid import Fluid, fluid_of
from ._library import parsed
from ._properties import Floats
from ._workspace import File

Columns = dict[str, NDArray[Any]]

_MANIFEST, _SUMMARY, _MODEL = "orthobar-manifest.json", "summary.json", "model.json"
_REPORT, _DEVIATIONS = "report.html", "deviations.csv"

# These hold names, even where each is made of digits.
_NAMES = ("source", "id", "run")


def columns_of(text: str) -> Columns:
    """The columns of a CSV file. An empty cell among numbers is NaN."""
    headers, *rows = csv.reader(io.StringIO(text))
    return {header: _column(header, [row[k] for row in rows]) for k, header in enumerate(headers)}


def _column(header: str, cells: list[str]) -> NDArray[Any]:
    try:
        return np.array(cells) if header in _NAMES else np.array([float(cell or "nan") for cell in cells])
    except ValueError:
        return np.array(cells)


class Comparison:
    """Models against measurements. It prints as the command's tables, and a notebook shows its report."""

    def __init__(self, folder: Path, printed: str, reword: Callable[[str], str]) -> None:
        # The folder may hold what other fits have written too.
        authors = {each["name"]: each["by"] for each in json.loads((folder / _MANIFEST).read_bytes())["files"]}
        self._files: dict[str, bytes] = {
            name: (folder / name).read_bytes() for name in authors if authors[name] == authors[_SUMMARY]
        }
        self._printed = printed.strip()
        self.summary: dict[str, Any] = json.loads(self._files[_SUMMARY])
        self.warnings: tuple[str, ...] = tuple(map(reword, self.summary["warnings"]))

    @cached_property
    def deviations(self) -> Columns:
        """A row for each measurement, as in deviations.csv. `pandas.DataFrame` takes it."""
        return columns_of(self._files[_DEVIATIONS].decode()) if _DEVIATIONS in self._files else {}

    @cached_property
    def statistics(self) -> Columns:
        """A row for each model, source and kind, with its `count`, `aad`, `bias`, `rms` and more."""
        rows = [{"model": model["name"], **line} for model in self.summary["models"] for line in model["statistics"]]
        keys = rows[0] if rows else ()
        return {key: _column(key, ["" if row[key] is None else str(row[key]) for row in rows]) for key in keys}

    @property
    def report(self) -> str:
        """One page of HTML that needs no other file."""
        return self._files[_REPORT].decode()

    def save(self, path: File) -> None:
        """Writes the report to a file that ends in .html, or else all the outputs into a folder."""
        path = Path(path)
        if path.suffix.lower() == ".html":
            targets = {path: self._files[_REPORT]}
        else:
            targets = {path / name: content for name, content in self._files.items()}
        for target, content in targets.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)

    def __repr__(self) -> str:
        return self._printed

    def _repr_html_(self) -> str:
        """In a frame, which keeps the report's styles and the notebook's apart."""
        attributes = 'sandbox="allow-scripts allow-downloads" style="width: 100%; height: 45em; border: 0"'
        return f'<iframe {attributes} srcdoc="{html.escape(self.report)}"></iframe>'


class Equation(NamedTuple):
    """One fitted equation. `covariance` has a row for each of `covariance_names`; a held parameter has none."""

    title: str
    formula: str | None
    parameters: dict[str, float]
    standard_errors: dict[str, float]
    covariance: Floats
    covariance_names: tuple[str, ...]


class Fit(Comparison):
    """`parameters`, `standard_errors` and `covariance` are of the equation of state, or else the first equation."""

    def __init__(self, folder: Path, printed: str, reword: Callable[[str], str]) -> None:
        super().__init__(folder, printed, reword)
        self.converged = bool(self.summary["converged"])
        self.equations = tuple(map(_equation, self.summary["fits"]))

    @cached_property
    def fluid(self) -> Fluid:
        """The fitted model, with its uncertainty."""
        if _MODEL not in self._files:
            raise OrthobarError("this fit gives no model of a fluid: use its parameters")
        return fluid_of(parsed(self._files[_MODEL].decode(), "fit"), left_out=())

    @property
    def parameters(self) -> dict[str, float]:
        return self._main.parameters

    @property
    def standard_errors(self) -> dict[str, float]:
        return self._main.standard_errors

    @property
    def covariance(self) -> Floats:
        return self._main.covariance

    @property
    def covariance_names(self) -> tuple[str, ...]:
        return self._main.covariance_names

    @property
    def _main(self) -> Equation:
        return next((each for each in self.equations if "equation of state" in each.title), self.equations[0])


def _equation(step: dict[str, Any]) -> Equation:
    def of_parameters(key: str) -> dict[str, float]:
        return {each["name"]: np.nan if each[key] is None else float(each[key]) for each in step["parameters"]}

    covariance = step["covariance"] or {"parameters": [], "matrix": []}
    names = tuple(covariance["parameters"])
    matrix = np.array(covariance["matrix"], dtype=float).reshape(len(names), len(names))
    return Equation(
        step["title"], step["formula"], of_parameters("value"), of_parameters("standardError"), matrix, names
    )
