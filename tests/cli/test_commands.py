"""The commands, run in this process."""

import json
from math import comb, lgamma, log, pi

import pytest
from PIL import Image

from explorer.cli.main import main
from explorer.shipped import resource
from tests import typed
from tests.published import A295264


@pytest.fixture
def run(capsys):
    def command(*arguments, status=0):
        assert main(list(map(str, arguments))) == status
        out, err = capsys.readouterr()
        return err if status == 2 else json.loads(out) if "--json" in arguments else out

    return command


def test_count(run):
    found = run("count", "++++", "--json")
    assert (found["word"], found["points"], len(found["counts"])) == ("++++", 6, 13)
    assert run("count", "--class", "p", "++++", "--class", "q+", "--json")["counts"] == {
        "P": "16",
        "Q+": "11",
    }
    assert list(run("count", "", "--json")["counts"]) == ["P"]


@pytest.mark.parametrize("word", ["-", "--", "---", "-+-", "--+", "-+"])
def test_a_word_may_begin_with_a_minus(run, word):
    assert run("count", word, "--json")["word"] == word
    assert list(run("sequence", "P", "--pattern", word, "--terms", 2, "--json")["terms"]) == [
        "1",
        "2",
    ]
    assert run("sequence", "P", f"--pattern={word}", "--terms", 1, "--json")["pattern"] == word


def test_every_form_that_people_type(run):
    for text, word in [*typed.WORDS, ("-1 -1 1", "--+"), ("-^2+", "--+"), ("- - +", "--+")]:
        assert run("count", text, "--json")["word"] == word
    for text in typed.ORDERS_1342:
        assert run("trace", "--order", text, "--json")["order"] == [1, 3, 4, 2]
    for text, sigma in typed.PERMUTATIONS:
        assert run("trace", "--permutation", text, "--json")["permutation"] == list(sigma)
    for kind, text, phrases in typed.REFUSED:
        arguments = ("count", text) if kind == "word" else ("trace", f"--{kind}", text)
        message = run(*arguments, status=2)
        assert all(phrase in message for phrase in phrases)


def test_arrays(run):
    found = run("arrays", "++++", "--level", "Q", "--json")["arrays"]
    assert (found["Q+"]["1,1,1"], found["Q-"]["3,0,0"], len(found["Q-"])) == ("2", "1", 10)
    solids = run("arrays", "+++++", "--level", "r", "--json")["arrays"]
    assert {name: len(cells) for name, cells in solids.items()} == {
        f"R{k}": comb(6, 3) for k in range(1, 7)
    }
    assert "5  5  4  2  0" in run("arrays", "++++", "--level", "P")
    assert "layer i = 2" in run("arrays", "++++", "--level", "R")


def test_trace(run):
    found = run("trace", "--permutation", "4312", "--json")
    assert found["steps"][0] == {"point": 3, "beta": 1, "alpha": 1}
    del found["steps"]
    assert found == {
        "order": [1, 5, 3, 4, 2],
        "permutation": [4, 3, 1, 2],
        "word": "-++",
        "classes": ["P", "Q-", "R--", "R6"],
    }


def test_list_and_sample(run):
    every = run("list", "++++", "--class", "Q+", "--json")
    assert (every["total"], len(every["orders"]), every["orders"][0]) == (
        "11",
        11,
        [1, 2, 3, 4, 5, 6],
    )
    assert (
        run("list", "++++", "--class", "Q+", "--start", 10, "--limit", 5, "--json")["orders"]
        == every["orders"][9:]
    )
    assert run("list", "++++", "--class", "Q+", "--cell", "1,1,1", "--json")["total"] == "2"
    assert run("list", "--", "--class", "R1", "--json") == {"total": "0", "orders": []}
    drawn = [run("sample", "+^30", "--count", 3, "--seed", seed, "--json") for seed in (1, 1, 2)]
    assert drawn[0] == drawn[1] != drawn[2]


def test_sequence(run):
    assert (
        list(map(int, run("sequence", "R++", "--terms", 21, "--json")["terms"].values())) == A295264
    )
    assert run("sequence", "Q+", "--terms", 4, "--format", "bfile") == "1 1\n2 1\n3 3\n4 11\n"
    assert run("sequence", "R++", "--terms", 21, "--format", "csv").endswith(f",'{A295264[-1]}\n")


def test_check_passes_and_fails(run):
    found = run(
        "check", "--points", 5, "--map", f"{resource('examples', 'my_map.py')}:my_map", "--json"
    )
    assert found["ok"]
    assert {c["name"]: c["cases"] for c in found["claims"]}["Lemma 4.3"] == str(2 + 6 + 24)
    found = run("check", "--points", 4, "--map", "no-parity-flip", "--json", status=1)
    assert [c["counterexample"]["order"] for c in found["claims"] if not c["ok"]] == [[1, 2, 3]]


def test_extensions(run, tmp_path):
    found = run("extensions", resource("examples", "megiddo.txt"), "--json")
    assert (found["points"], found["total"], found["orders"]) == (13, "0", [])
    (tmp_path / "p.txt").write_text("1 2 3\npoints: 4")
    assert run("extensions", tmp_path / "p.txt", "--limit", 1, "--json")["orders"] == [[1, 2, 3, 4]]


def test_extensions_say_how_the_file_was_read(capsys, tmp_path):
    (tmp_path / "p.csv").write_text("x,y,z\n1,2,3\n2,3,4")
    assert main(["extensions", str(tmp_path / "p.csv"), "--json"]) == 0
    out, err = capsys.readouterr()
    found, skipped = json.loads(out), "Line 1, “x,y,z”, was skipped as a header."
    assert (found["total"], found["chains"]) == ("2", [[1, 2, 3], [2, 3, 4]])
    assert found["notes"] == [skipped]
    assert err.splitlines() == ["Read 2 chains on 4 points: 1, 2, 3, 4.", skipped]


def test_a_count_of_more_than_4300_digits_prints_in_full(run):
    # The poles of sec + tan give E(n) = 2 (2/π)ⁿ⁺¹ n!, to many places.
    count = run("count", "+^1800", "--class", "P", "--json")["counts"]["P"]
    assert count.isdigit()
    assert len(count) == int((log(2) + 1802 * log(2 / pi) + lgamma(1802)) / log(10)) + 1 > 4300


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("count +^2001", "2,000 letters"),
        ("count +^501 --class Q+", "500 letters"),
        ("arrays +^121 --level R", "120 letters"),
        ("list +^501", "500 letters"),
        ("sample +^61 --class R1", "60 letters"),
        ("sequence R1 --terms 999999999999", "120 letters"),
        ("check --points 11", "10 points"),
        ("--word +^201", "200 letters"),
        ("export tetrahedra x.png --word +^61", "60 letters"),
        ("export circle x.png --size 9000x9000", "8,000 pixels"),
        ("count + --class R1", "at least two letters"),
        ("list +++ --start 6", "from 1 to 5"),
        ("list +++ --class Q+ --cell 1,1,1", "add up to 2"),
        ("sample -- --class R1", "empty"),
        ("export circle x.bmp", "x.bmp"),
        ("export nothing x.png", "no view"),
        ("export circle x.png --step 99", "from 2 to 7"),
        ("export circle no/such/x.png", "No such file"),
        ("export circle x.png --word ++ --order 132", "has the word"),
        ("screenshot x.png --tab nothing", "no tab"),
        ("extensions missing.txt", "Cannot read"),
        ("conut", "Did you mean “count”"),
        ("count", "WORD"),
    ],
)
def test_refusals_name_their_cause(run, qapp, tmp_path, monkeypatch, line, cause):
    monkeypatch.chdir(tmp_path)
    assert cause in run(*line.split(), status=2)
    assert not list(tmp_path.iterdir())


def test_screenshot(run, qapp, tmp_path):
    options = ["--word", "-+", "--tab", "Gallery", "--tab", "tetrahedra", "--size", "1200x700"]
    run("screenshot", tmp_path / "s.png", *options, "--theme", "dark")
    image = Image.open(tmp_path / "s.png").convert("L")
    assert image.size == (1200, 700)
    assert image.getpixel((600, 3)) < 60
