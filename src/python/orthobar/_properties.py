"""Every property of a state, in the order of their codes."""

from typing import Any, Generic, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Value = TypeVar("Value", float, Floats)

# The code of each property, and the names of those that cost next to nothing once a state is solved.
CODES: dict[str, int] = {}
THERMODYNAMIC: list[str] = []


class _Property:
    """An attribute of a state, which is computed when it is first read."""

    def __init__(self, doc: str, *, thermodynamic: bool = False) -> None:
        self.__doc__ = doc
        self._thermodynamic = thermodynamic

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name
        CODES[name] = len(CODES)
        if self._thermodynamic:
            THERMODYNAMIC.append(name)

    def __get__(self, state: "Properties[Value]", owner: type | None = None) -> Value:
        return cast(Any, self) if state is None else state._read(self._name)


class Properties(Generic[Value]):
    """In SI. Per kilogram, kg stands for each mol."""

    __slots__ = ()

    def _read(self, name: str) -> Value:
        raise NotImplementedError

    # Written from PropertyTable.cs.
    T = _Property("Temperature, K.", thermodynamic=True)
    p = _Property("Pressure, Pa.", thermodynamic=True)
    rho = _Property("Density, mol/m3.", thermodynamic=True)
    u = _Property("Internal energy, J/mol.", thermodynamic=True)
    h = _Property("Enthalpy, J/mol.", thermodynamic=True)
    s = _Property("Entropy, J/mol/K.", thermodynamic=True)
    cv = _Property("Isochoric heat capacity of one phase, J/mol/K.", thermodynamic=True)
    cp = _Property("Isobaric heat capacity of one phase, J/mol/K.", thermodynamic=True)
    w = _Property("Sound speed of one phase, m/s.", thermodynamic=True)
    q = _Property("Vapor fraction of a saturated or two-phase state.", thermodynamic=True)
    drho_dp_h = _Property("Derivative of rho by p at constant h, in any phase, mol/m3/Pa.", thermodynamic=True)
    drho_dh_p = _Property("Derivative of rho by h at constant p, in any phase, mol2/m3/J.", thermodynamic=True)
    w_equilibrium = _Property("Sound speed with the phases in equilibrium, m/s.", thermodynamic=True)
    viscosity = _Property("Viscosity of one phase, Pa s.")
    conductivity = _Property("Thermal conductivity of one phase, W/m/K.")
    kinematic_viscosity = _Property("Kinematic viscosity of one phase, m2/s.")
    prandtl = _Property("Prandtl number of one phase.")
    surface_tension = _Property("Surface tension of a saturated or two-phase state, N/m.")
    v = _Property("Volume, m3/mol.")
    Z = _Property("Compressibility factor.")
    g = _Property("Gibbs energy, J/mol.")
    a = _Property("Helmholtz energy, J/mol.")
    h_vap = _Property("Heat of vaporization at a saturated or two-phase state, J/mol.")
    fugacity = _Property("Fugacity, Pa.")
    dp_drho = _Property("Derivative of p by rho at constant T, Pa m3/mol.")
    dp_dT = _Property("Derivative of p by T at constant rho, Pa/K.")
    d2p_drho2 = _Property("Second derivative of p by rho at constant T, Pa m6/mol2.")
    kappa_T = _Property("Isothermal compressibility, 1/Pa.")
    kappa_s = _Property("Isentropic compressibility, 1/Pa.")
    expansivity = _Property("Isobaric expansivity, 1/K.")
    joule_thomson = _Property("Joule-Thomson coefficient, K/Pa.")
    heat_input = _Property("Specific heat input, v dh/dv at constant p, J/mol.")
    energy_derivative = _Property("Grueneisen parameter, v dp/du at constant v.")
    B = _Property("Second virial coefficient at T, m3/mol.")
    C = _Property("Third virial coefficient at T, m6/mol2.")
    dielectric = _Property("Dielectric constant of one phase.")
    psat = _Property("Vapor pressure at T, by the ancillary equation, Pa.")
    dpsat_dT = _Property("Slope of that vapor pressure, Pa/K.")
    Tsat = _Property("Boiling point at p, by the ancillary equation, K.")
    pmelt = _Property("Melting pressure at T, Pa.")
    Tmelt = _Property("Melting point at p, K.")
    Tc = _Property("Critical temperature, K.")
    pc = _Property("Critical pressure, Pa.")
    rhoc = _Property("Critical density, mol/m3.")
    # End of the table.
