"""The extension module, whose source is extension/scalars.c."""

from collections.abc import Iterable
from typing import Any, Literal

from numpy.typing import ArrayLike

from ._codes import Phase
from ._library import Model
from ._state import OneState, State

class Evaluator:
    def at(
        self,
        *,
        T: ArrayLike | None = None,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        u: ArrayLike | None = None,
        h: ArrayLike | None = None,
        s: ArrayLike | None = None,
        q: ArrayLike | None = None,
        phase: Literal["liquid", "gas", "vapor"] | Phase | None = None,
        basis: Literal["molar", "mass"] = "molar",
        outputs: Iterable[str] = (),
    ) -> State[Any]: ...
    def _attach(self, model: Model, handle: int, has_doubts: bool, /) -> None: ...

class Solved:
    _model: Model
    _handle: int
    _pair: int
    _basis: int
    _first: float
    _second: float
    _phase: int
    def _further(self, code: int, /) -> float | None: ...

def bind(evaluate: int, warnings: int, state: type[Solved], pairs: tuple[tuple[str, str], ...], /) -> None: ...
def solve(model: Model, handle: int, pair: int, basis: int, first: float, second: float, /) -> OneState | None: ...
