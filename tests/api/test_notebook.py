"""The example notebook runs in a real kernel, and finds what its text says."""

from xml.etree import ElementTree

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from explorer.shipped import resource

NOTEBOOK = resource("examples", "a_second_bijection.ipynb")
SAVING = """
explorer.show("gallery", "+++").save("gallery.pdf")
[name for name in ("PySide6", "matplotlib") if name in __import__("sys").modules]
"""


def test_the_notebook_ships_without_outputs():
    notebook = nbformat.read(NOTEBOOK, 4)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") for cell in notebook.cells)


def test_the_investigation_ends_as_its_text_says(tmp_path, monkeypatch):
    for name in ("IPYTHONDIR", "JUPYTER_RUNTIME_DIR"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setenv("PYTHONPATH", str(NOTEBOOK.parents[2]))
    notebook = nbformat.read(NOTEBOOK, 4)
    notebook.cells.append(nbformat.v4.new_code_cell(SAVING))
    # With no folders to search, the kernel is this Python's own, whatever the user has installed.
    kernel = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(notebook, kernel, resources={"metadata": {"path": str(tmp_path)}})
    client.execute(cleanup_kc=True)

    def shown(ending, kind="text/plain"):
        (cell,) = [c for c in notebook.cells if c.cell_type == "code" and c.source.endswith(ending)]
        (output,) = cell.outputs
        return output.data[kind]

    for ending in ('orders("+++")', "order=z)", '"first-entry", "++-+++")', "\nrow"):
        assert ElementTree.fromstring(shown(ending, "image/svg+xml")).tag.endswith("svg")
    assert "equidistributed  first-arc" in shown("\nfound")
    assert "FAILS  Lemma 4.3" in shown("from_the_other_end, points=7)")
    assert shown("range(3, 9)}") == str({n: n % 2 == 0 for n in range(3, 9)})
    assert "FAILS" not in shown("repaired, points=7)")
    assert "The map is not F." in shown("repaired, points=7)", "text/html")
    assert "carried          first-arc" in shown("\nmine")
    assert "carried          other-arc" in shown("\nmine")
    assert shown("counts[::-1])") == "True"
    assert shown(SAVING) == "[]"
    assert (tmp_path / "gallery.pdf").read_bytes().startswith(b"%PDF")
