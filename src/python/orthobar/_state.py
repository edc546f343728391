"""The result of `Fluid.at`."""

from collections.abc import Callable, Sequence
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike

from . import _scalars
from ._codes import PAIRS, Phase, Status
from ._errors import StateError
from ._inputs import Inputs, floats, known_names
from ._library import Codes, Model, address_of, last_error
from ._properties import CODES, THERMODYNAMIC, Floats, Properties, Value


class State(Properties[Value]):
    """One state or an array of them, in SI, per mole or per kilogram.

    A property is NaN where it does not apply, and where a state was refused: `status` tells which.
    """

    __slots__ = ()

    @property
    def phase(self) -> Any:
        """A `Phase`, or an array of integers that compare with one."""
        raise NotImplementedError

    @property
    def status(self) -> Any:
        """A `Status`, or an array of integers that compare with one."""
        raise NotImplementedError

    def uncertainty(self, name: str, /, **of_inputs: ArrayLike) -> Value:
        """The standard uncertainty of a property, such as `state.uncertainty("rho", T=0.01)`.

        It comes from the model's covariance, and from any standard uncertainties that are stated for the two inputs.
        Where neither says how far the property may be off, it raises `OrthobarError`.
        """
        model, inputs = self._source()
        pair = PAIRS[inputs.pair]
        for given in of_inputs:
            if given not in pair:
                raise TypeError(f"{given!r} is not an input: this state is given by {pair[0]} and {pair[1]}")
        first, second = (
            np.broadcast_to(floats(each, of_inputs[each]), inputs.first.shape).copy() if each in of_inputs else None
            for each in pair
        )
        value = model.uncertainties(inputs, known_names([name])[0], first, second)
        return cast(Value, float(value) if value.ndim == 0 else value)

    def __repr__(self) -> str:
        return f"State(T={self.T!r}, p={self.p!r}, rho={self.rho!r})"

    def _source(self) -> tuple[Model, Inputs]:
        raise NotImplementedError


class OneState(_scalars.Solved, State[float]):
    """The extension module makes these, and holds their commonest properties."""

    __slots__ = ()

    @property
    def phase(self) -> Phase:
        return Phase(self._phase)

    @property
    def status(self) -> Status:
        return Status.OK

    def __reduce__(self) -> tuple[Callable[[Model, Inputs], "OneState"], tuple[Model, Inputs]]:
        return one_state, self._source()

    def _read(self, name: str) -> float:
        value = self._further(CODES[name])
        if value is None:
            raise last_error()
        return value

    def _source(self) -> tuple[Model, Inputs]:
        first, second = np.array(self._first), np.array(self._second)
        return self._model, Inputs(self._pair, self._basis, first, second, self._model.phase_of(self._handle))


class ManyStates(State[Floats]):
    def __init__(self, model: Model, inputs: Inputs, outputs: Sequence[str]) -> None:
        self._model = model
        self._inputs = inputs
        self._values: dict[str, Floats] = {}
        self._codes: tuple[Codes, Codes] | None = None
        if outputs:
            self._compute(outputs)

    @property
    def phase(self) -> Codes:
        return (self._codes or self._compute(["rho"]))[0]

    @property
    def status(self) -> Codes:
        return (self._codes or self._compute(["rho"]))[1]

    def _source(self) -> tuple[Model, Inputs]:
        return self._model, self._inputs

    def _read(self, name: str) -> Floats:
        if name not in self._values:
            # Who asks for a second property may well ask for more, and each pass solves every state anew.
            together = THERMODYNAMIC if self._values and name in THERMODYNAMIC else [name]
            self._compute([each for each in together if each not in self._values])
        return self._values[name]

    def _compute(self, names: Sequence[str]) -> tuple[Codes, Codes]:
        if self._codes is None:
            shape = self._inputs.first.shape
            codes = np.empty(shape, np.int32), np.empty(shape, np.int32)
            results = self._model.evaluate(self._inputs, names, *codes)
            self._codes = codes
        else:
            results = self._model.evaluate(self._inputs, names, None, None)
        self._values.update(zip(names, results, strict=True))
        return self._codes


def one_state(model: Model, inputs: Inputs, place: str = "this state") -> OneState:
    """The state of inputs that are scalars. `place` names them if it is refused."""
    pair, basis, first, second, phase = inputs
    state = _scalars.solve(model, model.handle(phase), pair, basis, float(first), float(second))
    if state is not None:
        return state

    code = np.empty((), np.int32)
    model.evaluate(inputs, [], None, code)
    status = Status(code.item())
    raise StateError(f"{model.name} at {place}: {model.explain(status, phase)}", status)


_scalars.bind(address_of("orthobar_evaluate"), address_of("orthobar_warnings"), OneState, PAIRS)
