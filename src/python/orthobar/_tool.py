"""Runs the `orthobar` command that the package carries, with a runtime of its own.

It is a process and not a library, so a fit gives the same bytes as on the command line, can be stopped at any moment,
and works after a fork.
"""

import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple

from ._errors import FitError, OrthobarError

EXECUTABLE = Path(__file__).resolve().parent / "tool" / ("Orthobar.Cli.exe" if os.name == "nt" else "Orthobar.Cli")

# The command's exit code for a fit that has failed.
_FAILED = 1

# How its lines on standard error start.
_PROGRESS, _WARNING, _ERROR = "progress: ", "warning: ", "error: "

# In seconds: how long an interrupted command may take to tidy up.
_PATIENCE = 2

# A line of progress must fit a terminal, or it could not be wiped.
_WIDTH = 79

Listener = Callable[[str], object]


class Printed(NamedTuple):
    output: str
    warnings: list[str]


def run(arguments: Sequence[str], folder: Path, listener: Listener, reword: Callable[[str], str]) -> Printed:
    """Runs one command in a folder. Each message passes through `reword`, and `listener` hears the progress."""
    messages = []
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output, _started(arguments, folder, output) as process:
        for line in process.stderr or ():
            if line.startswith(_PROGRESS):
                listener(reword(line.removeprefix(_PROGRESS).rstrip()))
            else:
                messages.append(reword(line.rstrip()))
        exit_code = process.wait()
        output.seek(0)
        printed = "".join(map(reword, output))

    if exit_code != 0:
        # The cause comes first, and then the warnings that may explain it.
        errors = [line.removeprefix(_ERROR) for line in messages if line.startswith(_ERROR)]
        cause = errors or [printed.strip() or f"orthobar {arguments[0]} has ended with the code {exit_code}"]
        rest = [line for line in messages if not line.startswith((_ERROR, "Wrote "))]
        raise (FitError if exit_code == _FAILED else OrthobarError)("\n".join(cause + rest))
    return Printed(printed, [line.removeprefix(_WARNING) for line in messages if line.startswith(_WARNING)])


@contextmanager
def listener_for(progress: bool | Listener | None) -> Iterator[Listener]:
    """Unless told otherwise, progress is one line that is wiped at the end, shown where a person is watching."""
    if progress is None:
        progress = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    if not isinstance(progress, bool):
        yield progress
    elif not progress:
        yield lambda _: None
    else:
        try:
            yield _show
        finally:
            _show("")


def _show(text: str) -> None:
    print(f"\r{text:{_WIDTH}.{_WIDTH}}", end="" if text else "\r", file=sys.stderr, flush=True)


@contextmanager
def _started(arguments: Sequence[str], folder: Path, output: IO[str]) -> Iterator["subprocess.Popen[str]"]:
    """In a session of its own, the command gets a terminal's Ctrl-C once, from here, and not twice."""
    with subprocess.Popen(
        [EXECUTABLE, *arguments], cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE,
        encoding="utf-8", start_new_session=True,
    ) as process:  # fmt: skip
        try:
            yield process
        finally:
            _stop(process)


def _stop(process: "subprocess.Popen[str]") -> None:
    """This does nothing to a process that has ended."""
    try:
        process.send_signal(signal.SIGTERM if os.name == "nt" else signal.SIGINT)
        with suppress(subprocess.TimeoutExpired):
            process.wait(_PATIENCE)
    finally:
        process.kill()
        process.wait()
