from types import SimpleNamespace

from explorer.model.jobs import priority


def test_a_worker_waits_two_milliseconds_and_not_a_tick_of_windows(monkeypatch):
    slept = []
    clock = SimpleNamespace(
        sleep=slept.append,
        perf_counter=lambda: sum(slept),
        monotonic=lambda: sum(slept) // 0.0156 * 0.0156,
    )
    monkeypatch.setattr(priority, "time", clock)
    turns = type(priority.priority)()
    with turns:
        pass
    turns.give_way()
    assert slept == [0.002]
