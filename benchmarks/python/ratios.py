"""Times the installed package against CoolProp's, on CoolProp's own equations, and prints how many times as fast it is.

Ratios go to standard output, and the times behind them to standard error. Of several fluids the lowest ratio counts.
"""

import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import orthobar
from CoolProp import CoolProp
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Side = Callable[[], Any]

SCALARS, ARRAY = 500, 20_000

# The sides take turns for this long, in seconds, so that a slow spell of the machine falls on both.
DURATION = 1.0

# CoolProp's iterations stop at about 1e-8 of the pressure.
AGREEMENT = 1e-6

# CoolProp's names for the properties, and for each pair with its inputs in CoolProp's order.
KEYS = {"T": "T", "p": "P", "rho": "Dmolar", "u": "Umolar", "h": "Hmolar", "q": "Q"}
PAIRS = {
    "q T": "QT",
    "p q": "PQ",
    "p T": "PT",
    "rho T": "DmolarT",
    "rho p": "DmolarP",
    "rho u": "DmolarUmolar",
    "h p": "HmolarP",
}
READERS = {"T": "T", "p": "p", "rho": "rhomolar", "viscosity": "viscosity"}

FLUIDS = ("ParaHydrogen", "R134a", "n-Propane", "CarbonDioxide", "Water")


class Work(NamedTuple):
    pair: str
    output: str
    fluids: tuple[str, ...] = FLUIDS


SCALAR_WORKS = [
    Work("q T", "rho"),
    Work("p q", "T"),
    Work("p T", "rho"),
    Work("rho T", "p"),
    Work("rho p", "T"),
    Work("rho u", "p"),
    Work("h p", "T"),
    Work("p T", "viscosity", ("n-Propane",)),
]
ARRAY_WORKS = [Work("q T", "p"), Work("q T", "rho"), Work("q T", "h"), Work("p q", "T"), Work("p T", "rho")]


def load(name: str) -> orthobar.Fluid:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"{name}.json")
        path.write_text(CoolProp.get_fluid_param_string(name, "JSON"))
        return orthobar.Fluid(path)


def inputs_of(name: str, fluid: orthobar.Fluid, pair: str, count: int) -> list[Floats]:
    """Saturated liquid from 0.4 Tc to Tc, or single phases from the triple point to 1.5 Tc and from 0.1 MPa to 3 pc."""
    random = np.random.default_rng(1)
    if "q" in pair:
        states = fluid.at(T=random.uniform(max(fluid.T_min, 0.4 * fluid.T_critical), fluid.T_critical, count), q=0)
    else:
        T = random.uniform(fluid.T_min + 10, min(1.5 * fluid.T_critical, fluid.T_max), count)
        states = fluid.at(T=T, p=1e5 * (3e-5 * fluid.p_critical) ** random.uniform(0, 1, count))
    first, second = pair.split()
    x, y = getattr(states, first), getattr(states, second)

    # Some are solid, and CoolProp fails on a few others.
    answered = np.isfinite(x + y) & np.isfinite(CoolProp.PropsSI("Smolar", KEYS[first], x, KEYS[second], y, name))
    return [x[answered], y[answered]]


def scalar_sides(name: str, fluid: orthobar.Fluid, work: Work) -> tuple[Side, Side]:
    """Both loops are compiled from text, so that each is just what a user would write."""
    first, second = work.pair.split()
    names = {
        "states": list(zip(*(column.tolist() for column in inputs_of(name, fluid, work.pair, SCALARS)), strict=True)),
        "fluid": fluid,
        "peer": CoolProp.AbstractState("HEOS", name),
        "pair": getattr(CoolProp, f"{PAIRS[work.pair]}_INPUTS"),
    }
    ours = f"lambda: [fluid.at({first}=x, {second}=y).{work.output} for x, y in states]"
    theirs = f"lambda: [peer.update(pair, x, y) or peer.{READERS[work.output]}() for x, y in states]"
    return eval(ours, names), eval(theirs, names)


def array_sides(name: str, fluid: orthobar.Fluid, work: Work) -> tuple[Side, Side]:
    (first, second), (x, y) = work.pair.split(), inputs_of(name, fluid, work.pair, ARRAY)
    given: dict[str, Any] = {first: x, second: y}
    return (
        lambda: getattr(fluid.at(**given), work.output),
        lambda: CoolProp.PropsSI(KEYS[work.output], KEYS[first], x, KEYS[second], y, name),
    )


def ratio(label: str, sides: tuple[Side, Side]) -> float:
    ours, theirs = (np.asarray(side()) for side in sides)
    if not np.allclose(ours, theirs, rtol=AGREEMENT, atol=AGREEMENT):
        raise SystemExit(f"{label}: the two sides do not give the same answers")

    best, end = [np.inf, np.inf], time.perf_counter() + DURATION
    while time.perf_counter() < end:
        for k, side in enumerate(sides):
            start = time.perf_counter()
            side()
            best[k] = min(best[k], (time.perf_counter() - start) / ours.size * 1e9)
    print(f"  {label}, ns a state: Orthobar {best[0]:.0f}, CoolProp {best[1]:.0f}", file=sys.stderr)
    return best[1] / best[0]


def main() -> None:
    print(f"Against CoolProp {CoolProp.get_global_param_string('version')}", file=sys.stderr)
    warnings.filterwarnings("ignore", "the .* was left out", orthobar.ModelWarning)
    fluids = {name: load(name) for name in FLUIDS}
    for kind, works, sides in (("scalar", SCALAR_WORKS, scalar_sides), ("array", ARRAY_WORKS, array_sides)):
        for work in works:
            label = f"python-{kind} ({work.pair.replace(' ', ', ')}) to {work.output}"
            lowest = min(ratio(f"{label} of {name}", sides(name, fluids[name], work)) for name in work.fluids)
            print(f"{label} {lowest:.1f}", flush=True)


if __name__ == "__main__":
    main()
