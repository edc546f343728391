"""A model of one fluid."""

import os
from collections.abc import Iterable
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._codes import BASES, PAIRS, PROPERTIES, THERMODYNAMIC, Phase, Status
from ._errors import StateError, warn
from ._library import Floats, Inputs, Model
from ._state import State

_PHASES: dict[str | Phase | None, Phase] = {
    None: Phase.NONE,
    "liquid": Phase.LIQUID,
    "gas": Phase.GAS,
    "vapor": Phase.GAS,
    Phase.LIQUID: Phase.LIQUID,
    Phase.GAS: Phase.GAS,
}


class Fluid:
    """An equation of state. Threads may share it. Its constants are in molar SI, and NaN where it has none."""

    def __init__(self, model: str | os.PathLike[str]) -> None:
        """Loads a built-in model by name, or a coefficient, CoolProp or .FLD file by its path."""
        self._model, self._left_out = Model.load(os.fspath(model))
        constant = self._model.constant
        self.molar_mass = constant("molar_mass")
        self.T_critical = constant("T_critical")
        self.p_critical = constant("p_critical")
        self.rho_critical = constant("rho_critical")
        self.T_min = constant("T_min")
        self.T_max = constant("T_max")
        self.p_max = constant("p_max")
        for sentence in self._left_out:
            warn(sentence)

    @property
    def left_out(self) -> tuple[str, ...]:
        """The parts of an imported file that could not be read, with the reason for each."""
        return self._left_out

    @property
    def doubts(self) -> tuple[str, ...]:
        """Where the model is not to be trusted, and why. The first state that meets one issues a `ModelWarning`."""
        return self._model.doubts()

    @property
    def estimates(self) -> tuple[str, ...]:
        """The properties whose equations are estimated from other fluids, with no measurement of this one."""
        names = ("viscosity", "conductivity", "surface_tension")
        return tuple(name for name in names if self._model.constant(f"{name}_is_estimate"))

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
    ) -> State[Any]:
        """The states with two given properties, each a scalar or an array.

        Inputs and results are per mole, or with `basis="mass"` per kilogram. Properties are computed as they are
        read; those named in `outputs` are computed at once, in one pass. Among arrays, a refused state has NaN and a
        `status`. A refused scalar raises `StateError`.

        On the saturation line `p` and `T` fix no state. `phase` names the one that is meant, there and as far beyond
        as it is metastable.
        """
        values = {"T": T, "p": p, "rho": rho, "u": u, "h": h, "s": s, "q": q}
        given = {name: value for name, value in values.items() if value is not None}
        inputs = _inputs(given, basis, phase)
        names = _outputs(outputs)
        state: State[Any] = State(self._model, inputs)
        if inputs.first.ndim > 0:
            if names:
                state._compute(names)
            return state

        state._compute(_outputs([*THERMODYNAMIC, *names]))
        if state.status != Status.OK:
            place = ", ".join(f"{name} = {value!s}" for name, value in given.items())
            cause = self._model.explain(state.status, inputs.phase)
            raise StateError(f"{self._model.name} at {place}: {cause}", state.status)
        return state

    def explain(self, status: int) -> str:
        """A status in words, with this fluid's limits."""
        return self._model.explain(Status(status))

    def __repr__(self) -> str:
        return f"Fluid({self._model.name!r})"


def _inputs(given: dict[str, ArrayLike], basis: str, phase: str | Phase | None) -> Inputs:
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
    first, second = (each.copy() for each in np.broadcast_arrays(*(_floats(name, given[name]) for name in pair)))
    return Inputs(PAIRS.index(pair), BASES.index(basis), first, second, _PHASES[phase])


def _floats(name: str, value: ArrayLike) -> Floats:
    array = np.asarray(value)
    if array.dtype.kind not in "iufO":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    floats = array.astype(np.float64, copy=False)
    if isinstance(value, np.ma.MaskedArray):
        return np.where(value.mask, np.nan, floats)
    return floats


def _outputs(outputs: Iterable[str]) -> list[str]:
    names = [outputs] if isinstance(outputs, str) else list(dict.fromkeys(outputs))
    for name in names:
        if name not in PROPERTIES:
            raise ValueError(f"{name!r} is not a property: choose from {', '.join(PROPERTIES)}")
    return names
