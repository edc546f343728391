"""Evaluates equations of state, for scalars and for NumPy arrays that broadcast.

>>> import orthobar
>>> orthobar.Fluid("parahydrogen").at(p=101325, T=[20, 300]).rho
"""

from ._codes import Phase, Status
from ._errors import ModelWarning, OrthobarError, StateError
from ._fluid import Fluid
from ._state import State

__all__ = ["Fluid", "ModelWarning", "OrthobarError", "Phase", "State", "StateError", "Status"]
