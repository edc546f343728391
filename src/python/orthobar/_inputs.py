"""Checks what a caller gives to `Fluid.at`."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._codes import BASES, PAIRS, Phase
from ._properties import CODES, Floats

_PHASES: dict[str | Phase | None, Phase] = {
    None: Phase.NONE,
    "liquid": Phase.LIQUID,
    "gas": Phase.GAS,
    "vapor": Phase.GAS,
    Phase.LIQUID: Phase.LIQUID,
    Phase.GAS: Phase.GAS,
}


class Inputs(NamedTuple):
    """The codes of a pair and of a basis, two C-contiguous arrays of one shape, and the phase that was named."""

    pair: int
    basis: int
    first: Floats
    second: Floats
    phase: Phase = Phase.NONE


def checked_inputs(given: Mapping[str, Any], basis: str, phase: str | Phase | None) -> Inputs:
    pair = next((pair for pair in PAIRS if set(pair) == set(given)), None)
    if pair is None:
        pairs = ", ".join(f"({first}, {second})" for first, second in PAIRS)
        raise TypeError(f"({', '.join(given)}) does not fix a state: give one of {pairs}")
    if basis not in BASES:
        raise ValueError(f"basis must be 'molar' or 'mass', not {basis!r}")
    if phase not in _PHASES:
        raise ValueError(f"phase must be 'liquid' or 'gas', not {phase!r}")
    if phase is not None and pair != ("p", "T"):
        raise TypeError("only a state that is given by p and T takes a phase")

    # Copies, since the caller may change its arrays before a property is read.
    first, second = (each.copy() for each in np.broadcast_arrays(*(floats(name, given[name]) for name in pair)))
    return Inputs(PAIRS.index(pair), BASES.index(basis), first, second, _PHASES[phase])


def floats(name: str, value: ArrayLike) -> Floats:
    array = np.asarray(value)
    if array.dtype.kind not in "iufO":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    converted = array.astype(np.float64, copy=False)
    if isinstance(value, np.ma.MaskedArray):
        return np.where(value.mask, np.nan, converted)
    return converted


def known_names(outputs: Iterable[str]) -> list[str]:
    names = [outputs] if isinstance(outputs, str) else list(dict.fromkeys(outputs))
    for name in names:
        if name not in CODES:
            raise ValueError(f"{name!r} is not a property: choose from {', '.join(CODES)}")
    return names
