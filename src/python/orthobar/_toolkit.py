"""The commands `fit`, `compare` and `data` as functions."""

import os
from collections.abc import Mapping, Sequence

from ._fluid import Fluid
from ._results import Columns, Comparison, Fit, columns_of
from ._tool import Listener
from ._workspace import Data, File, Table, is_recipe, workspace


def fit(
    data: Data,
    *,
    fluid: str | None = None,
    molar_mass: float | str | None = None,
    form: str | Sequence[str] | None = None,
    start: Fluid | File | None = None,
    start_uncertainty: Mapping[str, str] | None = None,
    model: Fluid | File | None = None,
    equation: str | None = None,
    guess: Mapping[str, float] | None = None,
    out: File | None = None,
    figures: bool = False,
    progress: bool | Listener | None = None,
) -> Fit:
    """Fits measurements, as `orthobar init` and `orthobar fit` do.

    `data` is a DataFrame or a dict with columns such as "T/K" and "rho/(kg/m3)", a file or folder, a list of these, or
    a recipe. `fluid` is a name, formula or InChI, and `molar_mass` is in kg/mol unless it is a text with its unit.

    By default the data decide what is fitted. `form` names it: "helmholtz", "mbwr", or correlations such as "tait".
    `start` is an equation to update, and `model` one to add transport properties to. `equation` is a formula in a
    table's own columns and units, such as "w = a + b*T", which `guess` may give starting values.

    The outputs are written to the folder `out`, if one is named. `progress` may be a function that takes each step's
    text. Bad input raises `OrthobarError`, and a fit that fails `FitError`.
    """
    with workspace(progress) as work:
        files = work.files(data)
        choices = {
            "fluid": fluid,
            "molar_mass": _with_unit(molar_mass),
            "form": form,
            "start": None if start is None else work.model(start),
            "start_uncertainty": start_uncertainty,
            "model": None if model is None else work.model(model),
        }
        if equation is not None or (files and is_recipe(work.folder / files[0])):
            if idle := [name for name, value in choices.items() if value is not None]:
                raise TypeError(f"{idle[0]}= does not go with {'a recipe' if equation is None else 'equation='}")
            if equation is not None and len(files) != 1:
                raise TypeError(f"equation= takes one table, not {len(files)}")
            subject, added = files[0], files[1:]
        else:
            work.run("init", ".", *files, **choices)
            subject, added = ".", []

        folder = work.outputs(out)
        printed = work.run(
            "fit", subject, add=added, equation=equation, guess=guess, out=folder, figures=figures, progress=True
        )
        return Fit(folder, printed, work.reword)


def compare(
    models: Fluid | File | Sequence[Fluid | File],
    data: Data = (),
    *,
    fluid: str | None = None,
    extrapolate: bool = False,
    out: File | None = None,
    figures: bool = False,
    progress: bool | Listener | None = None,
) -> Comparison:
    """Holds models against measurements, or with none against the first model. The arguments are as for `fit`."""
    with workspace(progress) as work:
        listed = [models] if isinstance(models, Fluid | str | os.PathLike) else models
        folder = work.outputs(out)
        printed = work.run(
            "compare", *map(work.model, listed),
            data=work.files(data), fluid=fluid, extrapolate=extrapolate, out=folder, figures=figures, progress=True,
        )  # fmt: skip
        return Comparison(folder, printed, work.reword)


def read(
    data: Table | File,
    *,
    fluid: str | None = None,
    molar_mass: float | str | None = None,
    kinds: str | Sequence[str] | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    decimal_mark: str | None = None,
) -> Columns:
    """The measurements of a table or a ThermoML file as a fit reads them: columns in molar SI on ITS-90.

    `columns` renames headers, as in {"Druck": "p/bar"}, and `decimal_mark` is "point" or "comma".
    """
    with workspace(progress=False) as work:
        printed = work.run(
            "data", *work.files(data), fluid=fluid, molar_mass=_with_unit(molar_mass),
            kind=kinds, column=columns, sheet=sheet, encoding=encoding, decimal_mark=decimal_mark,
        )  # fmt: skip
        return columns_of(printed)


def _with_unit(molar_mass: float | str | None) -> str | None:
    return molar_mass if molar_mass is None or isinstance(molar_mass, str) else f"{float(molar_mass)} kg/mol"
