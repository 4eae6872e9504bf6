"""Test the paper's claims against the definitions."""

import json
from argparse import Namespace
from pathlib import Path

from explorer.cli.arguments import Parser, at_least
from explorer.cli.console import progress_bar, reader_may_leave
from explorer.core.checks.claims import Verdict, require_points
from explorer.core.checks.maps import BUILT_IN
from explorer.core.errors import InputError
from explorer.core.notation.pasted import excerpt
from explorer.core.notation.writing import counted
from explorer.system.processes import run_isolated
from explorer.system.user_maps import MapSource, check_source


def add_options(parser: Parser) -> None:
    parser.options("--json")
    parser.option(
        "--points", metavar="N", default="8", help="try every order up to N points (default 8)"
    )
    parser.option(
        "--map",
        metavar="FILE.py:NAME",
        default="F",
        help="your own map; or no-parity-flip, other-arc, w-for-iw",
    )


def run(options: Namespace) -> int:
    points = at_least(options.points, 0, "--points")
    require_points(points)
    source = _source(options.map)
    with progress_bar("Checking") as progress:
        verdicts = run_isolated(check_source, points, source, progress=progress)
    ok = all(verdict.ok for verdict in verdicts)
    with reader_may_leave():
        if options.json:
            claims = [_as_json(verdict) for verdict in verdicts]
            print(json.dumps({"ok": ok, "points": points, "claims": claims}))
        else:
            print(f"Every order on up to {points} points. Map: {source.label}")
            for verdict in verdicts:
                _show(verdict)
    return 0 if ok else 1


def _show(verdict: Verdict) -> None:
    cases = counted(verdict.cases, "case")
    mark = "ok" if verdict.ok else "FAILS"
    print(f"{mark:<6}{verdict.name:<14}{cases:>15}  {verdict.statement}")
    if verdict.counterexample:
        print(f"      {verdict.counterexample.text}")


def _source(text: str) -> MapSource:
    if text in BUILT_IN:
        return MapSource(text)
    file, _, name = text.rpartition(":")
    if not file or not name.isidentifier():
        raise InputError(
            f"Cannot read {excerpt(text)} as a map. "
            f"Write FILE.py:NAME, or one of: {' '.join(BUILT_IN)}."
        )
    return MapSource.from_file(Path(file), name)


def _as_json(verdict: Verdict) -> dict[str, object]:
    fault = verdict.counterexample
    order = fault.order if fault else None
    found = fault and {
        "text": fault.text,
        "order": order and order.points,
        "word": order and order.word,
        "permutation": fault.image,
    }
    return {
        "name": verdict.name,
        "statement": verdict.statement,
        "ok": verdict.ok,
        "cases": str(verdict.cases),
        "counterexample": found,
    }
