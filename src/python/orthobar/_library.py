"""The functions of orthobar.h, through ctypes, which lets other threads run during each call.

Single states go through the extension module instead.
"""

import ctypes
import sys
import weakref
from collections.abc import Callable, Sequence
from ctypes import c_char_p, c_double, c_int32, c_int64, c_void_p
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ._codes import CONSTANTS, Phase
from ._errors import OrthobarError, StateError, warn
from ._inputs import Inputs
from ._properties import CODES, Floats

Codes = NDArray[np.int32]

FOLDER = Path(__file__).resolve().parent / "lib"

# The header's orthobar_quantities, and what it returns.
_Quantities = ctypes.CFUNCTYPE(c_int32, c_int64, c_void_p, c_void_p)
_DONE, _REFUSED, _FAILED = 0, 1, -1


def path_of(name: str) -> Path:
    """Where a native library of the package is."""
    path = FOLDER / {"win32": f"{name}.dll", "darwin": f"lib{name}.dylib"}.get(sys.platform, f"lib{name}.so")
    if not path.exists():
        raise ImportError(f"{path} is missing: install the package with pip, which builds it")
    return path


def _open() -> ctypes.CDLL:
    opened = ctypes.CDLL(str(path_of("orthobar")))

    def declare(function: str, result: type, *arguments: type) -> None:
        getattr(opened, function).restype = result
        getattr(opened, function).argtypes = arguments

    declare("orthobar_load", c_int64, c_char_p)
    declare("orthobar_parse", c_int64, c_char_p)
    declare("orthobar_with_phase", c_int64, c_int64, c_int32)
    declare("orthobar_with_reference", c_int64, c_int64, c_int32)
    declare(
        "orthobar_evaluate", c_int64, c_int64, c_int32, c_int32, c_int64, c_void_p, c_void_p,
        c_int32, c_void_p, c_void_p, c_void_p, c_void_p,
    )  # fmt: skip
    declare(
        "orthobar_uncertainties", c_int64, c_int64, c_int32, c_int32, c_int64, c_void_p, c_void_p, c_void_p, c_void_p,
        c_int32, c_void_p, c_void_p,
    )  # fmt: skip
    declare("orthobar_uncertainty_of", c_int32, c_int64, _Quantities, c_void_p, c_int32, c_void_p)
    declare("orthobar_get", c_double, c_int64, c_int32)
    declare("orthobar_free", c_int32, c_int64)
    declare("orthobar_error", c_char_p)
    declare("orthobar_explain", c_char_p, c_int64, c_int32)
    declare("orthobar_warnings", c_char_p)
    declare("orthobar_doubts", c_char_p, c_int64)
    declare("orthobar_text", c_char_p, c_int64)
    return opened


library = _open()


def address_of(function: str) -> int:
    return ctypes.cast(getattr(library, function), c_void_p).value or 0


def last_error() -> OrthobarError:
    return OrthobarError(library.orthobar_error().decode())


def _checked(text: bytes | None) -> str:
    if text is None:
        raise last_error()
    return text.decode()


def _lines(text: str) -> tuple[str, ...]:
    return tuple(text.split("\n")[:-1])


def _data(array: Floats | Codes | None) -> int | None:
    return None if array is None else array.ctypes.data


class Model:
    """A fluid that the library has loaded, and frees with this object.

    A handle means nothing in another process, and a path may by then name another file. So a pickle holds the model's
    whole text.
    """

    def __init__(self, handle: int, name: str, reference: int = 0) -> None:
        self.name = name
        self._reference = reference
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
        return float(library.orthobar_get(self.handle(), CONSTANTS.index(name)))

    def doubts(self) -> tuple[str, ...]:
        return _lines(_checked(library.orthobar_doubts(self.handle())))

    def explain(self, status: int, phase: Phase = Phase.NONE) -> str:
        return _checked(library.orthobar_explain(self.handle(phase), status))

    def evaluate(self, inputs: Inputs, names: Sequence[str], phases: Codes | None, statuses: Codes | None) -> Floats:
        """Returns an array for each name, and fills those of the phases and statuses that are given."""
        pair, basis, first, second, phase = inputs
        results = np.empty((len(names), *first.shape))
        properties = (c_int32 * len(names))(*map(CODES.__getitem__, names))
        refused = library.orthobar_evaluate(
            self.handle(phase), pair, basis, first.size, first.ctypes.data, second.ctypes.data,
            len(names), properties, results.ctypes.data,
            _data(phases), _data(statuses),
        )  # fmt: skip
        self._conclude(refused)
        return results

    def uncertainties(self, inputs: Inputs, name: str, of_first: Floats | None, of_second: Floats | None) -> Floats:
        """Those of one property. The inputs' own have the inputs' shape, or are None."""
        pair, basis, first, second, phase = inputs
        results = np.empty(first.shape)
        refused = library.orthobar_uncertainties(
            self.handle(phase), pair, basis, first.size, _data(first), _data(second), _data(of_first), _data(of_second),
            1, ctypes.byref(c_int32(CODES[name])), _data(results),
        )  # fmt: skip
        self._conclude(refused)
        if refused and first.ndim == 0:
            raise OrthobarError(f"{self.name}: no uncertainty, since the model refuses the states to both sides")
        return results

    def uncertainty_of(self, quantities: Callable[["Model"], Floats], shape: tuple[int, ...]) -> Floats:
        """Those of a function's values, which have the given shape."""
        faults: list[BaseException] = []

        def call(lent: int, _: int, destination: int) -> int:
            """An exception cannot cross the library, so it is kept for afterwards."""
            try:
                variation = Model(library.orthobar_with_phase(lent, Phase.NONE), self.name, self._reference)
                variation._warned = self._warned
                values = np.ascontiguousarray(quantities(variation).reshape(shape))
                ctypes.memmove(destination, values.ctypes.data, values.nbytes)
            except BaseException as fault:
                faults.append(fault)
                return _REFUSED if isinstance(fault, StateError) else _FAILED
            return _DONE

        results = np.empty(shape)
        outcome = library.orthobar_uncertainty_of(self.handle(), _Quantities(call), None, results.size, _data(results))
        if outcome < 0 and faults:
            raise faults[-1]
        self._conclude(outcome)
        return results

    def with_reference(self, reference: int) -> "Model":
        model = Model(library.orthobar_with_reference(self.handle(), reference), self.name, reference)
        model._warned = self._warned
        return model

    def text(self) -> str:
        return _checked(library.orthobar_text(self.handle()))

    def handle(self, phase: Phase = Phase.NONE) -> int:
        if phase not in self._handles:
            self._handles.setdefault(phase, self._owned(library.orthobar_with_phase(self._handles[Phase.NONE], phase)))
        return self._handles[phase]

    def phase_of(self, handle: int) -> Phase:
        return next(phase for phase, own in list(self._handles.items()) if own == handle)

    def warn(self, text: str) -> None:
        """Issues each of the library's lines, unless it has done so before."""
        for sentence in _lines(text):
            if sentence not in self._warned:
                warn(f"{self.name}: {sentence}")
                self._warned.add(sentence)

    def __reduce__(self) -> tuple[Callable[[str, str, int], "Model"], tuple[str, str, int]]:
        return parsed, (self.text(), self.name, self._reference)

    def __deepcopy__(self, memo: object) -> "Model":
        """Nothing can change a model, so copies share it."""
        return self

    def _owned(self, handle: int) -> int:
        if handle == 0:
            raise last_error()
        weakref.finalize(self, library.orthobar_free, handle).atexit = False
        return handle

    def _conclude(self, outcome: int) -> None:
        if outcome < 0:
            raise last_error()
        self.warn(library.orthobar_warnings().decode())


def parsed(text: str, name: str, reference: int = 0) -> Model:
    model = Model(library.orthobar_parse(text.encode()), name)
    return model.with_reference(reference) if reference else model
