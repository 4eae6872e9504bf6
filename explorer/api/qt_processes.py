"""Running Qt in a Python of its own, for the window and for the formats that Qt writes.

Qt starts once in a process, and would take that start from the user's own plots. `run_isolated`
does not serve here, since its child runs the main script again, and a script need have no guard.
"""

import os
import pickle
import subprocess
import sys
import threading
from pathlib import Path
from tempfile import TemporaryFile

from explorer.api import mathematics
from explorer.api.mathematics import Numbers, WordLike
from explorer.core import limits
from explorer.core.errors import InputError
from explorer.core.growth import fit
from explorer.core.notation.writing import spaced

_OPEN, _NO_DISPLAY = b"The window opens.\n", b"There is no display.\n"


class Window:
    """The application, running beside the caller. It stays open when the caller ends."""

    def __init__(self, process: subprocess.Popen[bytes]) -> None:
        self._process = process
        threading.Thread(target=process.wait, daemon=True).start()

    @property
    def is_open(self) -> bool:
        return self._process.poll() is None

    def close(self) -> None:
        """End it. Its work is kept for the next start."""
        self._process.terminate()
        self._process.wait()

    def __repr__(self) -> str:
        return f"<Window, {'open' if self.is_open else 'closed'}>"


def window(z: Numbers | None = None, word: WordLike | None = None) -> Window:
    """Open the application on an order, or on a word, and return while it runs."""
    if z is not None and word is not None:
        raise InputError("Give an order or a word, and not both.")
    arguments = []
    if z is not None or word is not None:
        order = fit(mathematics.word(word or "")) if z is None else mathematics.order(z)
        limits.WINDOW.check(len(order) - 2)
        arguments = ["--order", spaced(order)]
    with TemporaryFile() as complaints:
        # In a session of its own, it is spared when the notebook is interrupted or restarted.
        process = subprocess.Popen(
            _python(f"serve_window({arguments!r})"),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=complaints,
            start_new_session=True,
        )
        assert process.stdout
        with process.stdout:
            answer = next((line for line in process.stdout if line in (_OPEN, _NO_DISPLAY)), None)
        if answer == _OPEN:
            return Window(process)
        process.wait()
        if answer == _NO_DISPLAY:
            raise InputError(
                "There is no display to open the window on, where this Python runs. "
                "explorer.show draws any view without one."
            )
        complaints.seek(0)
        raise InputError(f"The window could not start. {_last_line(complaints.read())}")


def export(request: object, draft: Path, name: str) -> None:
    """Have `render.export` write a request to `draft`."""
    task = pickle.dumps((request, draft, name))
    done = subprocess.run(_python("serve_export()"), input=task, capture_output=True, check=False)
    if done.returncode:
        raise InputError(f"Cannot write {name}. {_last_line(done.stderr)}")


def serve_window(arguments: list[str]) -> None:
    from explorer.cli.main import main
    from explorer.ui import launch

    seen = launch.start()
    sys.stdout.buffer.write(_OPEN if seen else _NO_DISPLAY)
    sys.stdout.flush()
    # The caller reads no further.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if seen:
        sys.exit(main(arguments))


def serve_export() -> None:
    from explorer.render.export import export

    try:
        export(*pickle.load(sys.stdin.buffer))
    except (InputError, OSError) as error:
        sys.exit(str(error))


def _python(call: str) -> list[str]:
    """Give the command that calls a function of this file, with the libraries that we have."""
    # The user's folders go last, where a signal.py of theirs cannot stand in for the library.
    script = getattr(sys.modules.get("__main__"), "__file__", None) or "."
    users = {Path.cwd(), Path(script).resolve().parent}
    folders = sorted((Path(folder).resolve() for folder in sys.path), key=users.__contains__)
    path = [*map(str, folders), str(Path(__file__).resolve().parents[2])]
    code = f"import sys; sys.path[:] = {path!a}; import {__name__} as ours; ours.{call}"
    return [sys.executable, "-P", "-c", code]


def _last_line(complaints: bytes) -> str:
    lines = complaints.decode(errors="replace").strip().splitlines()
    return lines[-1] if lines else "Its process ended without a word."
