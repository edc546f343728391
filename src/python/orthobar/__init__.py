"""Fits equations of state to measurements, and evaluates them for scalars and for NumPy arrays that broadcast.

>>> import orthobar
>>> orthobar.Fluid("parahydrogen").at(p=101325, T=[20, 300]).rho
>>> orthobar.fit("datasheet.csv").fluid.at(T=300, q=0).p
"""

import importlib
from typing import TYPE_CHECKING

from ._codes import Phase, Status
from ._errors import FitError, ModelWarning, OrthobarError, StateError
from ._fluid import Fluid
from ._state import State

__all__ = [
    "Comparison", "Equation", "Fit", "FitError", "Fluid", "ModelWarning", "OrthobarError", "Phase", "State",
    "StateError", "Status", "compare", "fit", "read",
]  # fmt: skip

if TYPE_CHECKING:
    from ._results import Comparison, Equation, Fit
    from ._toolkit import compare, fit, read
else:

    def __getattr__(name: str) -> object:
        """The fitter's names are imported when they are first used, so those who only evaluate do not wait for them."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module("._results" if name[0].isupper() else "._toolkit", __name__), name)

    def __dir__() -> list[str]:
        return __all__
