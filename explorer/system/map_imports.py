"""Letting a user's map import the files beside it, which the libraries look at only last."""

import sys
import traceback
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType


def admit_neighbours(script: Path) -> None:
    """Put a script's folder first for the files in it, and last for everything else."""
    sys.path.append(str(script.parent))
    sys.meta_path.insert(sys.meta_path.index(PathFinder), _Neighbours(script))


class _Neighbours:
    def __init__(self, script: Path) -> None:
        self._script = script

    def find_spec(
        self, name: str, path: Sequence[str] | None, _target: ModuleType | None = None, /
    ) -> ModuleSpec | None:
        if path is not None or _importer().parent != self._script.parent:
            return None
        spec = PathFinder.find_spec(name, [str(self._script.parent)])
        # A mere folder has no origin; and a script named after a library means the library.
        return spec if spec and spec.origin and Path(spec.origin) != self._script else None


def _importer() -> Path:
    """Find the file whose `import` is being served."""
    for frame, _ in traceback.walk_stack(sys._getframe()):
        module = frame.f_globals.get("__name__", "")
        if module != __name__ and "importlib" not in module:
            return Path(frame.f_code.co_filename)
    return Path()
