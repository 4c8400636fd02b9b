"""What the bundled program runs: the command line, after the few things that only a bundle needs."""

import ctypes
import io
import os
import sys

from fieldkit.cli import main

_ERROR_ICON = 0x10


def _restore_environment() -> None:
    """The file manager that fieldkit opens, and WPS after it, must not be sent to our libraries."""
    for name in ("QT_PLUGIN_PATH", "QML2_IMPORT_PATH"):
        os.environ.pop(name, None)
    if sys.platform != "linux":
        return
    # The loader has read this already, so our own libraries are still found.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
    # The bundle has no Wayland plugin: such a desktop shows it through XWayland.
    if os.environ.get("QT_QPA_PLATFORM", "wayland").startswith("wayland"):
        os.environ["QT_QPA_PLATFORM"] = "xcb"


def _check() -> int:
    """Load everything that the app loads only when it is first needed."""
    import importlib
    import pkgutil

    from PySide6.QtCore import QLibraryInfo, QTranslator
    from PySide6.QtGui import QImageReader

    import fieldkit
    from fieldkit.documents.fonts import paper_fonts

    modules = [each.name for each in pkgutil.walk_packages(fieldkit.__path__, "fieldkit.")]
    for name in modules:
        importlib.import_module(name)
    paper_fonts()
    formats = {each.toStdString() for each in QImageReader.supportedImageFormats()}
    lacking = {"bmp", "gif", "jpeg", "png", "svg", "tiff", "webp"} - formats
    if not QTranslator().load("qtbase_zh_CN", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        lacking.add("qtbase_zh_CN")
    print(*(sorted(lacking) or modules), sep="\n")
    return 1 if lacking else 0


def _run() -> int:
    _restore_environment()
    if sys.argv[1:] == ["--check-bundle"]:
        return _check()
    if sys.platform != "win32":
        return main()
    # While this exists, the installer and the uninstaller ask for the app to be closed (AppMutex).
    ctypes.windll.kernel32.CreateMutexW(None, False, "fieldkit-running")
    if sys.stderr is not None:
        return main()
    # A windowed program has no streams, and would fail to start without a word.
    sys.stdout = sys.stderr = said = io.StringIO()
    status = main()
    if status and said.getvalue():
        ctypes.windll.user32.MessageBoxW(None, said.getvalue()[-2000:], "fieldkit", _ERROR_ICON)
    return status


sys.exit(_run())
