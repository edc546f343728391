"""Turns a caller's tables and fluids into files for the command."""

import csv
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ._errors import OrthobarError, warn
from ._fluid import Fluid
from ._tool import Listener, listener_for, run
from ._wording import Wording


class Table(Protocol):
    """A DataFrame, or a dict of columns."""

    def items(self) -> Iterable[tuple[Any, Any]]: ...


File = str | os.PathLike[str]
Data = Table | File | Sequence[Table | File]

# How NumPy and pandas print a missing value.
_MISSING = frozenset(("nan", "None", "<NA>", "NaT"))


class Workspace:
    """An empty folder in which commands run."""

    def __init__(self, folder: Path, listener: Listener) -> None:
        self.folder = folder
        self.reword = Wording()
        self._listener = listener
        self._warned: set[str] = set()

    def files(self, data: Data) -> list[str]:
        if isinstance(data, Sequence) and not isinstance(data, str | bytes):
            return [file for each in data for file in self.files(each)]
        if isinstance(data, str | os.PathLike):
            name = os.path.abspath(data) if is_recipe(data) else self._link(data)
            self.reword.labels[name] = None
            return [name]
        if not hasattr(data, "items"):
            raise TypeError(
                f"data must be a DataFrame, a dict of columns, a path or a list of these, not {type(data).__name__}"
            )
        return [self._write(data)]

    def model(self, model: Fluid | File) -> str:
        if isinstance(model, Fluid):
            path = self._new_file(Path(model._model.name).stem, ".json")
            path.write_text(model._model.text(), encoding="utf-8")
            return path.name

        # A built-in name has no folder and no ending.
        name = os.fspath(model)
        return name if isinstance(model, str) and Path(name).stem == name else self._link(name)

    def run(self, *arguments: str, **options: object) -> str:
        """Returns what the command prints. An option that is None is left out, and a list or a dict repeats it."""
        spelled = {name: "--" + name.replace("_", "-") for name in options}
        self.reword.keywords.update({option: f"{name}=" for name, option in spelled.items()})
        words = [spelled[name] + value for name, given in options.items() for value in _values(given)]
        output, warnings = run([*arguments, *words], self.folder, self._listener, self.reword)
        for sentence in warnings:
            if sentence not in self._warned:
                self._warned.add(sentence)
                warn(sentence)
        return output

    def outputs(self, out: File | None) -> Path:
        """The folder for a command's outputs."""
        return self._new_file("out", "") if out is None else Path(os.path.abspath(out))

    def _link(self, file: File) -> str:
        """A file goes by its bare name, so that messages and the model's provenance hold no path of this machine."""
        target = Path(os.path.abspath(file))
        link = self._new_file(target.stem, target.suffix)
        try:
            link.symlink_to(target.resolve(strict=True), target.is_dir())
        except OSError:
            # The command then expands the wildcards, or says what is wrong.
            return str(target)
        return link.name

    def _write(self, table: Table) -> str:
        columns = [(str(header), _objects(cells)) for header, cells in table.items()]
        index = getattr(table, "index", None)
        if index is not None and index.name is not None:
            columns.insert(0, (str(index.name), _objects(index)))

        path = self._new_file("table", ".csv")
        count = max((len(cells) for _, cells in columns if cells.ndim > 0), default=1)
        for header, cells in columns:
            if cells.shape not in ((), (count,)):
                raise OrthobarError(
                    f"{path.stem}, column {header!r}: expected {count} values or one, not the shape {cells.shape}"
                )

        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(_cell(header) for header, _ in columns)
            writer.writerows(zip(*(map(_cell, np.broadcast_to(cells, count)) for _, cells in columns), strict=True))
        self.reword.labels[path.name] = range(count) if index is None else list(index)
        return path.name

    def _new_file(self, stem: str, suffix: str) -> Path:
        path, number = self.folder / f"{stem}{suffix}", 1
        while path.exists():
            number += 1
            path = self.folder / f"{stem}-{number}{suffix}"
        return path


@contextmanager
def workspace(progress: bool | Listener | None) -> Iterator[Workspace]:
    with tempfile.TemporaryDirectory(prefix="orthobar-") as folder, listener_for(progress) as listener:
        yield Workspace(Path(folder).resolve(), listener)


def is_recipe(file: File) -> bool:
    return Path(file).suffix == ".toml" or Path(file, "fit.toml").is_file()


def _objects(cells: Any) -> NDArray[np.object_]:
    array = np.array(cells, dtype=object)
    return np.where(cells.mask, np.nan, array) if isinstance(cells, np.ma.MaskedArray) else array


def _cell(value: object) -> str:
    """On one line, so that rows and lines count alike."""
    text = str(value)
    return "" if text in _MISSING else text.replace("\n", " ").replace("\r", " ")


def _values(given: object) -> list[str]:
    """What follows an option's name, for each time that it is given."""
    if given is None or isinstance(given, bool):
        return [""] if given else []
    if isinstance(given, Mapping):
        return [f"={key}={value}" for key, value in given.items()]
    return [f"={each}" for each in given] if isinstance(given, list | tuple) else [f"={given}"]
