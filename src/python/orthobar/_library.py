"""The functions of orthobar.h, through ctypes, which lets other threads run during each call."""

import ctypes
import sys
import weakref
from collections.abc import Callable, Sequence
from ctypes import c_char_p, c_double, c_int32, c_int64, c_void_p
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._codes import CONSTANTS, PROPERTIES, Phase
from ._errors import OrthobarError, warn

Floats = NDArray[np.float64]
Codes = NDArray[np.int32]


def _open() -> ctypes.CDLL:
    name = {"win32": "orthobar.dll", "darwin": "liborthobar.dylib"}.get(sys.platform, "liborthobar.so")
    path = Path(__file__).resolve().parent / "lib" / name
    if not path.exists():
        raise ImportError(f"{path} is missing: install the package with pip, which builds it")

    opened = ctypes.CDLL(str(path))

    def declare(function: str, result: type, *arguments: type) -> None:
        getattr(opened, function).restype = result
        getattr(opened, function).argtypes = arguments

    declare("orthobar_load", c_int64, c_char_p)
    declare("orthobar_parse", c_int64, c_char_p)
    declare("orthobar_with_phase", c_int64, c_int64, c_int32)
    declare(
        "orthobar_evaluate", c_int64, c_int64, c_int32, c_int32, c_int64, c_void_p, c_void_p,
        c_int32, c_void_p, c_void_p, c_void_p, c_void_p,
    )  # fmt: skip
    declare("orthobar_get", c_double, c_int64, c_int32)
    declare("orthobar_free", c_int32, c_int64)
    declare("orthobar_error", c_char_p)
    declare("orthobar_explain", c_char_p, c_int64, c_int32)
    declare("orthobar_warnings", c_char_p)
    declare("orthobar_doubts", c_char_p, c_int64)
    declare("orthobar_text", c_char_p, c_int64)
    return opened


library = _open()


def _last_error() -> OrthobarError:
    return OrthobarError(library.orthobar_error().decode())


def _checked(text: bytes | None) -> str:
    if text is None:
        raise _last_error()
    return text.decode()


def _lines(text: str) -> tuple[str, ...]:
    return tuple(text.split("\n")[:-1])


class Inputs(NamedTuple):
    """The codes of a pair and of a basis, two C-contiguous arrays of one shape, and the phase that was named."""

    pair: int
    basis: int
    first: Floats
    second: Floats
    phase: Phase = Phase.NONE


class Model:
    """A fluid that the library has loaded, and frees with this object.

    A handle means nothing in another process, and a path may by then name another file. So a pickle holds the model's
    whole text.
    """

    def __init__(self, handle: int, name: str) -> None:
        self.name = name
        self._handles = {Phase.NONE: self._owned(handle)}
        self._warned: set[str] = set()

    @staticmethod
    def load(name: str) -> tuple["Model", tuple[str, ...]]:
        """The model of a name or a path, and the parts of its file that were left out."""
        if "\0" in name:
            raise OrthobarError(f"{name!r} holds a null character")
        handle = library.orthobar_load(name.encode())
        left_out = _lines(library.orthobar_warnings().decode())
        return Model(handle, name), left_out

    def constant(self, name: str) -> float:
        return float(library.orthobar_get(self._handle(), CONSTANTS.index(name)))

    def doubts(self) -> tuple[str, ...]:
        return _lines(_checked(library.orthobar_doubts(self._handle())))

    def explain(self, status: int, phase: Phase = Phase.NONE) -> str:
        return _checked(library.orthobar_explain(self._handle(phase), status))

    def evaluate(self, inputs: Inputs, names: Sequence[str], phases: Codes | None, statuses: Codes | None) -> Floats:
        """Returns an array for each name, and fills those of the phases and statuses that are given."""
        pair, basis, first, second, phase = inputs
        results = np.empty((len(names), *first.shape))
        properties = (c_int32 * len(names))(*map(PROPERTIES.index, names))
        refused = library.orthobar_evaluate(
            self._handle(phase), pair, basis, first.size, first.ctypes.data, second.ctypes.data,
            len(names), properties, results.ctypes.data,
            None if phases is None else phases.ctypes.data, None if statuses is None else statuses.ctypes.data,
        )  # fmt: skip
        if refused < 0:
            raise _last_error()
        if met := library.orthobar_warnings():
            self._warn_once(_lines(met.decode()))
        return results

    def __reduce__(self) -> tuple[Callable[[str, str], "Model"], tuple[str, str]]:
        return _parsed, (_checked(library.orthobar_text(self._handle())), self.name)

    def __deepcopy__(self, memo: object) -> "Model":
        """Nothing can change a model, so copies share it."""
        return self

    def _handle(self, phase: Phase = Phase.NONE) -> int:
        if phase not in self._handles:
            self._handles[phase] = self._owned(library.orthobar_with_phase(self._handles[Phase.NONE], phase))
        return self._handles[phase]

    def _owned(self, handle: int) -> int:
        if handle == 0:
            raise _last_error()
        weakref.finalize(self, library.orthobar_free, handle).atexit = False
        return handle

    def _warn_once(self, sentences: Sequence[str]) -> None:
        for sentence in sentences:
            if sentence not in self._warned:
                warn(f"{self.name}: {sentence}")
                self._warned.add(sentence)


def _parsed(text: str, name: str) -> Model:
    return Model(library.orthobar_parse(text.encode()), name)
