"""The launcher's dealings with the system, with the system stood in for."""

import subprocess

import pytest

import run

LDD = """
\tlibEGL.so.1 => not found
\tlibxcb-cursor.so.0 => not found
\tlibdbus-1.so.3 => not found
\tlibxkbcommon-x11.so.0 => not found
\tlibglib-2.0.so.0 => not found
\tlibc.so.6 => /lib/libc.so.6
"""


def test_missing_libraries_are_named_as_debian_names_them(monkeypatch, tmp_path):
    (tmp_path / "lib/python3.11/site-packages/PySide6/Qt").mkdir(parents=True)
    monkeypatch.setattr(run, "VENV", tmp_path)
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], 0, LDD))
    expected = "libdbus-1-3 libegl1 libglib2.0-0 libxcb-cursor0 libxkbcommon-x11-0"
    assert run.missing_libraries(for_display=True) == expected.split()


@pytest.mark.parametrize("works", [True, False])
def test_packages_come_through_sudo_or_else_the_line_is_printed(monkeypatch, capsys, works):
    commands = []
    monkeypatch.setattr(run.shutil, "which", lambda name: name)
    monkeypatch.setattr(run.os, "geteuid", lambda: 1000, raising=False)
    monkeypatch.setattr(run, "succeeds", lambda *command: commands.append(command) or works)
    assert run.apt_install(["libegl1"]) == works
    assert (commands[-1][0], commands[-1][-1]) == ("sudo", "libegl1")
    assert ("sudo apt-get install libegl1" in capsys.readouterr().err) != works
