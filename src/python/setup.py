"""Packs the wheel: the C library and the tool, built with the .NET SDK, and the extension module.

There is no pyproject.toml, so that pip can use the system's setuptools and needs no network.
"""

import re
import shutil
import subprocess
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

CHECKOUT = Path(__file__).resolve().parents[2]

# The extension module keeps to the stable ABI of this release of Python, so one wheel serves every later one.
OLDEST_PYTHON = (3, 10)


class BuildWithLibrary(build_py):  # type: ignore[misc]
    """Puts the library in the package's folder `lib`, and the tool in `tool`."""

    def run(self) -> None:
        if shutil.which("dotnet") is None:
            raise SystemExit("Building orthobar needs the .NET 10 SDK, but `dotnet` is not on the PATH.")
        super().run()
        library, tool = (Path(self.build_lib, "orthobar", name).resolve() for name in ("lib", "tool"))
        shutil.rmtree(tool, ignore_errors=True)
        dotnet("msbuild", "src/Orthobar.Native", "-t:Library", f"-p:Into={library}")
        dotnet(
            "publish", "src/Orthobar.Cli", "-p:Standalone=true", "-p:RunAnalyzers=false",
            "--artifacts-path", "artifacts/standalone", "--output", str(tool),
        )  # fmt: skip


class PlatformWheel(bdist_wheel):  # type: ignore[misc]
    """On Linux, the tag names the newest glibc that any binary asks for. Where that is too new, pip then says so."""

    def get_tag(self) -> tuple[str, str, str]:
        platform = super().get_tag()[2]
        files = (path for path in Path(self.bdist_dir).rglob("*") if path.is_file())
        binaries = (content for content in map(Path.read_bytes, files) if content.startswith(b"\x7fELF"))
        releases = [int(minor) for content in binaries for minor in re.findall(rb"\0GLIBC_2\.(\d+)", content)]
        if releases:
            platform = platform.replace("linux", f"manylinux_2_{max(releases)}")
        return "cp{}{}".format(*OLDEST_PYTHON), "abi3", platform


def dotnet(*arguments: str) -> None:
    subprocess.run(["dotnet", *arguments], cwd=CHECKOUT, check=True)


def version() -> str:
    properties = (CHECKOUT / "Directory.Build.props").read_text(encoding="utf-8")
    return str(re.findall(r"<Version>(.+)</Version>", properties)[0])


setup(
    version=version(),
    python_requires=">={}.{}".format(*OLDEST_PYTHON),
    ext_modules=[
        Extension(
            "orthobar._scalars",
            ["extension/scalars.c"],
            include_dirs=[str(CHECKOUT / "src/Orthobar.Native")],
            define_macros=[("Py_LIMITED_API", "0x{:02X}{:02X}0000".format(*OLDEST_PYTHON))],
            py_limited_api=True,
        )
    ],
    cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": PlatformWheel},
)
