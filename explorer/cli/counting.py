"""The commands that write numbers: `count`, `arrays` and `sequence`."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator

from explorer.cli.console import note, progress_bar
from explorer.cli.parser import at_least
from explorer.core import limits
from explorer.core.classes import COORDINATES, defined_classes
from explorer.core.enumeration.counting import counts
from explorer.core.enumeration.densities import sequence
from explorer.core.enumeration.stages import last_stage
from explorer.core.errors import InputError
from explorer.core.notation.count_files import bfile_lines, csv_lines
from explorer.core.notation.small_values import read_class, read_level
from explorer.core.notation.words import read_word
from explorer.core.notation.writing import counted, digits
from explorer.core.simplex import Integers, Simplex, size


def run_count(options: Namespace) -> None:
    word = read_word(options.word)
    names = options.name and [read_class(name) for name in options.name]
    with progress_bar("Counting") as progress:
        found = {name: digits(count) for name, count in counts(word, names, progress).items()}
    if options.json:
        print(json.dumps({"word": word, "points": len(word) + 2, "counts": found}))
        return
    print(f"w = {word or '(empty)'}: {counted(len(word), 'letter')}, {len(word) + 2} points")
    width = min(max(map(len, found.values())), 60)
    for name, count in found.items():
        print(f"{name:<4}{count:>{width}}")
    for level in sorted(
        {name[0] for name in names or defined_classes(len(word)) if name not in found}
    ):
        note(limits.COUNTING[level].refusal(len(word)))


def run_arrays(options: Namespace) -> None:
    word, level = read_word(options.word), read_level(options.level)
    limits.COUNTING[level.name].check(len(word))
    with progress_bar("Summing") as progress:
        arrays = last_stage(level, word, progress).arrays
    if not options.json:
        for name, array in arrays.items():
            print(f"{name} for w = {word or '(empty)'}, sum {digits(array.total)}")
            sys.stdout.writelines(line + "\n" for line in _laid_out(array))
            print()
        return
    # Written piece by piece: at the limit, the text is larger than the arrays themselves.
    print(f'{{"word": "{word}", "arrays": {{', end="")
    for k, (name, array) in enumerate(arrays.items()):
        print(f'{", " * bool(k)}"{name}": {{', end="")
        cells = (
            f'"{",".join(map(str, cell))}": "{digits(value)}"' for cell, value in array.items()
        )
        sys.stdout.writelines(", " * bool(j) + cell for j, cell in enumerate(cells))
        print("}", end="")
    print("}}")


def _laid_out(array: Simplex) -> Iterator[str]:
    width = len(digits(array.largest))
    if array.variables == 2:
        yield f"(i = 0…{array.degree} from the left)"
        yield "  ".join(map(digits, array.values))
    elif array.variables == 3:
        yield "(bottom side i = 0, right side j = 0, left side k = 0)"
        yield from _triangle(array.values, array.degree, width)
    else:
        start = 0
        for i in range(array.degree + 1):
            end = start + size(3, array.degree - i)
            yield (
                f"layer i = {i}"
                + " (bottom side {} = 0, right side {} = 0, left side {} = 0)".format(
                    *COORDINATES[1:]
                )
                * (i == 0)
            )
            yield from _triangle(array.values[start:end], array.degree - i, width)
            start = end


def _triangle(values: Integers, degree: int, width: int) -> Iterator[str]:
    pitch, cells = (width + 3) // 2 * 2, iter(values[::-1])
    for row in range(degree + 1):
        line = "".join(digits(next(cells)).center(pitch) for _ in range(row + 1))
        yield (" " * ((degree - row) * pitch // 2) + line).rstrip()


def run_sequence(options: Namespace) -> None:
    name, pattern = read_class(options.name), read_word(options.pattern)
    if options.json and options.format not in (None, "json"):
        raise InputError("Give one of --json and --format.")
    last = at_least(options.terms, 1, "--terms")
    with progress_bar("Counting") as progress:
        terms = list(sequence(name, pattern, last, progress))
    if options.format == "bfile":
        sys.stdout.writelines(bfile_lines(terms))
    elif options.format == "csv":
        sys.stdout.writelines(
            csv_lines(pattern, [name], ((k, {name: count}) for k, count in terms))
        )
    elif options.json or options.format:
        found = {str(length): digits(count) for length, count in terms}
        print(json.dumps({"class": name, "pattern": pattern, "terms": found}))
    else:
        print(f"letters  {name}, for {pattern} repeated")
        sys.stdout.writelines(f"{length:>7}  {digits(count)}\n" for length, count in terms)
