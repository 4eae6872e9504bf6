"""The `limits` command."""

import json

from explorer.cli.main import main
from explorer.core.classes import CLASSES


def test_json_has_every_class_but_p_for_each_residue(capsys):
    assert main(["limits", "--pattern", "--+", "--digits", "20", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert (found["pattern"], list(found["limits"])) == ("--+", ["0", "1", "2"])
    for shares in found["limits"].values():
        assert ["P", *shares] == list(CLASSES)
        assert {len(value) for value in shares.values()} == {22}


def test_a_tiny_limit_is_written_without_an_exponent(capsys):
    assert main(["limits", "--pattern", "(+-)^9++", "--json"]) == 0
    limits = json.loads(capsys.readouterr().out)["limits"]
    values = [value for shares in limits.values() for value in shares.values()]
    assert min(values).startswith("0.000000")
    assert {len(value) for value in values} == {14}


def test_the_text_says_whose_the_limits_are(capsys):
    assert main(["limits"]) == 0
    out = capsys.readouterr().out
    assert "Q+   0.636619772368  2/π" in out
    assert "unrefereed" in out
    assert main(["limits", "--pattern", "++-"]) == 0
    assert "computed, not proved" in capsys.readouterr().out


def test_an_alternating_word_has_none(capsys):
    assert main(["limits", "--pattern", "-+", "--json"]) == 2
    out, err = capsys.readouterr()
    assert not out
    assert "alternating word has no limits" in err
