"""Long work waits for a frame to end, but never for a window that is waiting for it."""

from explorer.model.jobs import priority as module


class FakeTime:
    now = 100.0

    def perf_counter(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds


def test_work_waits_once_for_an_event_and_not_again_while_it_lasts(monkeypatch):
    time = FakeTime()
    monkeypatch.setattr(module, "time", time)
    priority = module._Priority()
    priority.let_frame_end()
    assert time.now == 100
    with priority:
        priority.let_frame_end()
        waited = time.now
        assert 100 < waited < 100.1
        priority.let_frame_end()
        assert time.now == waited
