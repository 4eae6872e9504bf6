"""A virtual X server, for driving the real window."""

import subprocess
from contextlib import contextmanager


@contextmanager
def virtual_screen(size):
    """Start Xvfb on a free display, and give that display's name."""
    command = [
        "Xvfb",
        "-displayfd",
        "1",
        "-screen",
        "0",
        f"{size}x24",
        "-nolisten",
        "tcp",
        "-noreset",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield ":" + server.stdout.readline().decode().strip()
        finally:
            server.terminate()
