"""The commands `statistic`, `compare` and `check`, with users' own functions."""

import json

import pytest

from explorer.cli.main import main
from explorer.shipped import resource


@pytest.fixture
def as_json(capsys):
    def command(*arguments):
        assert main([*arguments, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return command


def example(file, name):
    return f"{resource('examples', file)}:{name}"


def test_statistic(as_json):
    found = as_json("statistic", "winding", "++++", "--class", "R++")
    assert (found["exact"], found["total"]) == (True, "9")
    assert found["distribution"] == {"1": "1", "2": "8"}
    own = as_json("statistic", example("my_statistics.py", "displacement"), "++")
    assert own["distribution"] == {"2": "1", "4": "1"}  # 1 3 2 and 2 3 1
    sampled = as_json("statistic", "first-arc", "+^11", "--seed", "5")
    assert (sampled["exact"], sampled["population"], sampled["seed"]) == (False, "2702765", "5")
    assert sum(map(int, sampled["distribution"].values())) == int(sampled["total"])


def test_compare(as_json):
    own = example("my_statistics.py", "neighbours")
    found = as_json("compare", "--points", "6", "--statistic", own)
    pairs = {(pair["order"], pair["permutation"]): pair for pair in found["pairs"]}
    assert pairs["last-arc", "last-entry"]["counterexample"] is None
    assert pairs["first-arc", "first-entry"]["verdict"] == "equidistributed"
    assert pairs["neighbours", "cycles"]["verdict"] == "different"


def test_check_takes_one_word_and_an_inverse(as_json):
    found = as_json("check", "--word", "-++", "--inverse")
    assert (found["ok"], found["points"], found["is_F"]) == (True, 5, True)
    assert [claim["cases"] for claim in found["claims"]] == ["3", "3"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["statistic", "windings", "++"], "Did you mean winding?"),
        (["statistic", "mine.py", "++"], "Write FILE.py:NAME"),
        (["statistic", example("my_map.py", "my_map"), "++"], "which is not a whole number"),
        (["compare", "--word", "+^11"], "500,000 orders"),
        (["check", "--map", "other-arc", "--inverse"], "leave out --inverse"),
    ],
)
def test_bad_input_is_named(arguments, message, capsys):
    assert main(arguments) == 2
    assert message in capsys.readouterr().err
