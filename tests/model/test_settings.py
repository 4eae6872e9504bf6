"""Settings that a thread writes."""

import json
import threading

from explorer.model.storage import settings as module
from explorer.model.storage.settings import Settings


def test_a_slow_disk_holds_up_no_slide_and_the_last_value_wins(tmp_path, monkeypatch):
    awake, write = threading.Event(), module.write_text
    monkeypatch.setattr(module, "write_text", lambda *given: awake.wait(5) and write(*given))
    settings, path = Settings(tmp_path), tmp_path / "settings.json"
    for slide in (1, 2, 3):
        settings.set_behind("slide", slide)
    assert not path.exists()
    awake.set()
    settings.set("theme", "dark")
    assert json.loads(path.read_text()) == {"slide": 3, "theme": "dark"}


def test_a_value_on_its_way_to_the_disk_is_the_one_read_or_removed(tmp_path):
    settings = Settings(tmp_path)
    settings.set_behind("slide", 1)
    assert settings.get("slide", 0) == 1
    settings.set_behind("slide", 2)
    settings.remove("slide")
    assert Settings(tmp_path).get("slide", 0) == 0
