"""Lays out HTML with WeasyPrint, which needs the system's Pango library."""

import atexit
import contextlib
import ctypes.util
import gc
import importlib
import io
import platform
import sys
import warnings
from collections.abc import Iterator
from functools import cache
from types import ModuleType
from typing import Any

from compliance.report.pdf import fonts

_COMMANDS = {
    "debian": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "apk add pango harfbuzz-subset",
    "darwin": "brew install pango, and set DYLD_FALLBACK_LIBRARY_PATH to $(brew --prefix)/lib",
    "win32": "install MSYS2 from msys2.org, run `pacman -S mingw-w64-x86_64-pango` in its shell, and set "
    r"WEASYPRINT_DLL_DIRECTORIES to C:\msys64\mingw64\bin",
}
_SYSTEMS = {"debian": "Debian or Ubuntu", "darwin": "macOS", "win32": "Windows"}
_KIN = {"ubuntu": "debian", "rhel": "fedora"}


def how_to_install() -> str:
    """For this system, or for each if it is not one that we know."""
    words = [sys.platform]
    with contextlib.suppress(OSError):
        release = platform.freedesktop_os_release()
        words += [release.get("ID", ""), *release.get("ID_LIKE", "").split()]
    known = [system for word in words if (system := _KIN.get(word, word)) in _COMMANDS]
    return "\n".join(f"  {_SYSTEMS.get(name, name.capitalize())}: {_COMMANDS[name]}" for name in known[:1] or _COMMANDS)


@contextlib.contextmanager
def _by_exact_names() -> Iterator[None]:
    """WeasyPrint tries other systems' library names first, and on Linux each miss would start a compiler to search."""
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


@cache
def load() -> ModuleType | None:
    """WeasyPrint, or None where Pango cannot be loaded."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(), _by_exact_names():
            warnings.filterwarnings("ignore", ".*(FontConfig|HarfBuzz-Subset)")  # it prints and warns its own advice
            return importlib.import_module("weasyprint")
    except (OSError, ImportError, AttributeError):  # the last is from a Pango that is too old
        return None


class _FontsOnly:
    """WeasyPrint's fetcher of URLs and paths. A request for anything but a shipped font stops the report."""

    _fail_on_errors = True

    def __call__(self, url: str) -> Any:
        from weasyprint.urls import URLFetcherResponse

        return URLFetcherResponse(url, fonts.fetch(url))


def _remove_font_copies(configuration: Any) -> None:
    """Remove WeasyPrint's temporary copies of the fonts, and leave its finalizer nothing to do.

    Python may never run that finalizer. Or it may run it after it has emptied the modules, which prints a traceback.
    """
    configuration.__del__()
    configuration._folder = None


@cache
def _font_configuration() -> Any:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    configuration = FontConfiguration()
    atexit.register(_remove_font_copies, configuration)
    CSS(string=fonts.style_sheet(), font_config=configuration, url_fetcher=_FontsOnly())
    return configuration


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes many objects that all live to its end, so searching them for garbage only costs time."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


def lay_out(html: str, css: str) -> bytes:
    from weasyprint import CSS, HTML

    with _collector_paused():
        pdf: bytes = HTML(string=html, url_fetcher=_FontsOnly()).write_pdf(
            stylesheets=[CSS(string=css, url_fetcher=_FontsOnly())], font_config=_font_configuration()
        )
    return pdf
