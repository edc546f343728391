"""What the package raises, and how it warns."""

import inspect
import warnings

from ._codes import Status


class OrthobarError(ValueError):
    """An input cannot be used, or a model lacks what was asked of it."""


class FitError(OrthobarError):
    """The input was read, but no fit or comparison came of it."""


class StateError(OrthobarError):
    """A single state was refused; `status` says why."""

    def __init__(self, message: str, status: Status) -> None:
        super().__init__(message, status)
        self.status = status

    def __str__(self) -> str:
        return str(self.args[0])


class ModelWarning(UserWarning):
    """A part of a file was left out, a fit doubts its data, or a state lies where the model is in doubt."""


def warn(message: str) -> None:
    """Issues a `ModelWarning` at the line of the caller's own code."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ModelWarning, stacklevel=level)
