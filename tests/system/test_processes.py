"""Children that die, with the ways of Windows imposed on the pipes."""

import multiprocessing
import os
from multiprocessing.connection import Connection
from multiprocessing.context import SpawnProcess

import pytest

from explorer.cli.main import main
from explorer.core.errors import InputError
from explorer.system.processes import run_isolated
from explorer.system.user_maps import MapSource, check_source


def broken(_connection, _timeout):
    raise BrokenPipeError(32, "The pipe has been ended")


@pytest.mark.parametrize("poll", [Connection.poll, broken, lambda *_: False])
def test_a_crashed_map_never_passes(tmp_path, monkeypatch, capsys, poll):
    """The pipe of a dead child gives its end, or raises, or stays open and silent."""
    (tmp_path / "crash.py").write_text("import os\ndef f(z):\n    os._exit(0)")
    monkeypatch.setattr(Connection, "poll", poll)
    assert main(["check", "--map", f"{tmp_path / 'crash.py'}:f"]) == 2
    assert "ended its process without an answer" in capsys.readouterr().err


def test_a_child_that_dies_before_reading_a_large_task_is_noticed(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(
        "import os, sys\nif 'spawn_main' in str(sys.orig_argv):\n    os._exit(1)"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(InputError, match="ended its process"):
        run_isolated(check_source, 3, None, MapSource("f", "long.py", b"#" * 2**20))
    assert not multiprocessing.active_children()


def test_a_process_that_cannot_start_is_named_and_the_environment_is_kept(monkeypatch):
    def refuse(_process):
        raise OSError(11, "Too many processes")

    monkeypatch.setattr(SpawnProcess, "start", refuse)
    before = dict(os.environ)
    with pytest.raises(InputError, match="Cannot start a process: Too many"):
        run_isolated(check_source, 3, None, MapSource())
    assert os.environ == before
