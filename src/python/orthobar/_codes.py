"""The enumerations of orthobar.h. In a tuple, a name's place is its code."""

from enum import IntEnum

PAIRS = (
    ("T", "rho"), ("p", "T"), ("p", "rho"), ("p", "h"), ("p", "s"),
    ("rho", "u"), ("h", "s"), ("T", "q"), ("p", "q"), ("T", "s"),
)  # fmt: skip

BASES = ("molar", "mass")

REFERENCES = ("model", "nbp", "iir", "ashrae")

CONSTANTS = (
    "molar_mass", "T_critical", "p_critical", "rho_critical", "T_min", "T_max", "p_max",
    "viscosity_is_estimate", "conductivity_is_estimate", "surface_tension_is_estimate",
)  # fmt: skip


class Phase(IntEnum):
    """Where a state lies in the phase diagram. A refused state has NONE."""

    NONE = 0
    LIQUID = 1
    GAS = 2
    SUPERCRITICAL = 3
    TWO_PHASE = 4


class Status(IntEnum):
    """Whether a state was found, and if not, why. `Fluid.explain` puts it in words."""

    OK = 0
    NOT_FINITE = 1
    NOT_POSITIVE = 2
    QUALITY_OUT_OF_RANGE = 3
    TEMPERATURE_TOO_LOW = 4
    TEMPERATURE_TOO_HIGH = 5
    PRESSURE_TOO_HIGH = 6
    SOLID = 7
    ABOVE_CRITICAL_POINT = 8
    UNSTABLE = 9
    NOT_COVERED = 10
    NO_SOLUTION = 11
    ON_SATURATION_LINE = 12
