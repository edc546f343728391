"""A model of one fluid."""

import os
from collections.abc import Callable
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._codes import REFERENCES, Status
from ._errors import warn
from ._inputs import checked_inputs, floats, known_names
from ._library import Model
from ._properties import Floats
from ._scalars import Evaluator
from ._state import ManyStates, State, one_state


class Fluid(Evaluator):
    """An equation of state. Threads may share it. Its constants are in molar SI, and NaN where it has none."""

    # With no dictionary to look in first, Python finds `at` sooner.
    __slots__ = (
        "T_critical", "T_max", "T_min", "__weakref__", "_left_out", "_model", "molar_mass", "p_critical", "p_max",
        "rho_critical",
    )  # fmt: skip

    def __init__(self, model: str | os.PathLike[str]) -> None:
        """Loads a built-in model by name, or a coefficient, CoolProp or .FLD file by its path."""
        self._adopt(*Model.load(os.fspath(model)))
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

    def with_reference(self, reference: Literal["model", "nbp", "iir", "ashrae"]) -> "Fluid":
        """A copy with other zeros of h and s: the file's own, liquid boiling at 1 atm, or those of refrigeration."""
        if reference not in REFERENCES:
            raise ValueError(f"reference must be one of {', '.join(REFERENCES)}, not {reference!r}")
        return fluid_of(self._model.with_reference(REFERENCES.index(reference)), self._left_out)

    def uncertainty(self, function: Callable[["Fluid"], ArrayLike]) -> Any:
        """The standard uncertainty of any function of a fluid, such as a cycle's COP: a float, or an array.

        The function is called with each variation of the model, and must use the one that it is given. Its own
        constants count as exact. A model with no covariance raises `OrthobarError`.
        """

        def quantities(fluid: Fluid) -> Floats:
            return floats("the function's result", function(fluid))

        shape = quantities(self).shape
        value = self._model.uncertainty_of(lambda model: quantities(fluid_of(model, self._left_out)), shape)
        return float(value) if value.ndim == 0 else value

    def explain(self, status: int) -> str:
        """A status in words, with this fluid's limits."""
        return self._model.explain(Status(status))

    def __repr__(self) -> str:
        return f"Fluid({self._model.name!r})"

    def __reduce__(self) -> tuple[Callable[[Model, tuple[str, ...]], "Fluid"], tuple[Model, tuple[str, ...]]]:
        return fluid_of, (self._model, self._left_out)

    def _adopt(self, model: Model, left_out: tuple[str, ...]) -> None:
        self._model, self._left_out = model, left_out
        self._attach(model, model.handle(), bool(model.doubts()))
        self.molar_mass = model.constant("molar_mass")
        self.T_critical = model.constant("T_critical")
        self.p_critical = model.constant("p_critical")
        self.rho_critical = model.constant("rho_critical")
        self.T_min = model.constant("T_min")
        self.T_max = model.constant("T_max")
        self.p_max = model.constant("p_max")

    def _at(self, keywords: dict[str, Any]) -> State[Any]:
        """Whatever `at` is asked that is not two plain numbers with an answer."""
        phase, basis = keywords.pop("phase", None), keywords.pop("basis", "molar")
        outputs = known_names(keywords.pop("outputs", ()))
        given = {name: value for name, value in keywords.items() if value is not None}
        inputs = checked_inputs(given, basis, phase)
        if np.ndim(inputs.first) > 0:
            return ManyStates(self._model, inputs, outputs)

        state = one_state(self._model, inputs, ", ".join(f"{name} = {value!s}" for name, value in given.items()))
        for name in outputs:
            getattr(state, name)
        return state


def fluid_of(model: Model, left_out: tuple[str, ...]) -> Fluid:
    fluid = Fluid.__new__(Fluid)
    fluid._adopt(model, left_out)
    return fluid
