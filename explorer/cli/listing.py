"""The commands that write orders: `trace`, `list`, `sample` and `extensions`."""

import json
from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from explorer.cli.console import note, progress_bar
from explorer.cli.parser import at_least
from explorer.core.bijection import steps, to_order, to_permutation
from explorer.core.classes import classes_of
from explorer.core.enumeration.ranking import Ranking, ranking
from explorer.core.errors import InputError
from explorer.core.extensions import Extensions
from explorer.core.notation.orders import read_order, read_permutation
from explorer.core.notation.rows.chains import describe, read_chains
from explorer.core.notation.small_values import read_cell, read_class, read_seed
from explorer.core.notation.words import read_word
from explorer.core.notation.writing import digits, spaced
from explorer.core.partial import closure
from explorer.core.words import involution
from explorer.system.files import read_text


def run_trace(options: Namespace) -> None:
    if options.order is not None:
        reading = read_order(options.order)
        order, remark = reading.value, reading.note
    else:
        given = read_permutation(options.permutation)
        order, remark = to_order(given.value), given.note
    note(remark)
    sigma, record = to_permutation(order), steps(order)
    if options.json:
        listed = [{"point": step.point, "beta": step.beta, "alpha": step.alpha} for step in record]
        facts = {"order": order.points, "permutation": sigma, "word": order.word}
        print(json.dumps(facts | {"classes": classes_of(order), "steps": listed}))
        return
    print(f"order        {order}\npermutation  {spaced(sigma)}")
    print(f"word w       {order.word or '(empty)'}")
    print(f"i(w)         {involution(order.word) or '(empty)'}")
    print(f"classes      {' '.join(classes_of(order))}\n\npoint  letter  beta  slices from  alpha")
    for step, letter in zip(record, order.word, strict=True):
        end = "the top" if step.from_top else "the bottom"
        print(f"{step.point:>5}  {letter:^6}  {step.beta:>4}  {end:<11}  {step.alpha:>5}")


def run_list(options: Namespace) -> None:
    start = at_least(options.start, 1, "--start")
    limit = None if options.limit in (None, "all") else at_least(options.limit, 0, "--limit")
    found = _ranking(options, start if start > 1 else None)
    last = found.total if limit is None else min(found.total, start + limit - 1)
    _write(
        options,
        {"total": digits(found.total)},
        (found.unrank(k).points for k in range(start, last + 1)),
    )


def run_sample(options: Namespace) -> None:
    count, random = at_least(options.count, 0, "--count"), read_seed(options.seed or "")
    found = _ranking(options, 1)
    _write(
        options, {"total": digits(found.total)}, (found.sample(random).points for _ in range(count))
    )


def run_extensions(options: Namespace) -> None:
    path, limit = (
        Path(options.file),
        None if options.limit == "all" else at_least(options.limit, 0, "--limit"),
    )
    text = read_text(path)
    try:
        reading = read_chains(text)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    partial = reading.value
    note(describe(reading))
    with progress_bar("Counting") as progress:
        found, closed = Extensions(partial, progress), closure(partial)
    numbered = all(
        x.isascii() and x.isdecimal() and len(x) < 16 and x == str(int(x)) for x in partial.labels
    )
    labels = [int(x) if numbered else x for x in partial.labels]

    def named(points: Iterable[int]) -> list[int | str]:
        return [labels[point - 1] for point in points]

    clash = closed.clash
    head = {
        "points": len(labels),
        "labels": labels,
        "chains": [named(chain) for chain in partial.chains],
        "notes": reading.note.splitlines(),
        "closure": [] if clash else [named(triple) for triple in closed.added],
        "clash": clash and [named(triple) for triple in clash.causes],
        "total": digits(found.total),
    }
    if not options.json:
        print(f"{len(labels)} points: {' '.join(partial.labels)}")
        if clash:
            causes = ", ".join(map(partial.spell, clash.causes))
            print(
                f"These clash: {causes}. They force {partial.spell(clash.triple)} both ways round."
            )
        else:
            print(f"The closure adds: {', '.join(map(partial.spell, closed.added)) or 'nothing'}")
        print(f"Extensions: {found.total}")
    last = found.total if limit is None else min(found.total, limit)
    _write(options, head, (named(found.unrank(rank)) for rank in range(1, last + 1)))
    if last < found.total and not options.json:
        note(f"The first {last} are listed; “--limit all” lists them all.")


def _ranking(options: Namespace, needed: int | None) -> Ranking:
    word, name = read_word(options.word), read_class(options.name or "P")
    cell = None if options.cell is None else read_cell(options.cell)
    with progress_bar("Summing") as progress:
        found = ranking(word, name, cell, progress)
    if needed:
        found.require_rank(needed)
    if not options.json:
        note(f"Orders in {name}{f', cell {cell}' * bool(cell)}: {digits(found.total)}")
    return found


def _write(
    options: Namespace, head: dict[str, object], orders: Iterable[Sequence[int | str]]
) -> None:
    """Write each order as soon as it is found."""
    if not options.json:
        for order in orders:
            print(f"({' '.join(map(str, order))})", flush=True)
        return
    print(json.dumps(head)[:-1] + ', "orders": [', end="")
    for k, order in enumerate(orders):
        print(", " * bool(k) + json.dumps(order), end="", flush=True)
    print("]}")
