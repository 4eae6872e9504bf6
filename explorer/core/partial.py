"""Partial cyclic orders: the chains that state one, their closure, and where they clash."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from explorer.core import limits
from explorer.core.classes import arrays_of, chain
from explorer.core.orders import Triple
from explorer.core.words import Word


@dataclass(frozen=True)
class PartialOrder:
    """Labelled points, and chains of three or more of them. Point p has `labels[p - 1]`."""

    labels: tuple[str, ...]
    chains: tuple[tuple[int, ...], ...]

    def __post_init__(self) -> None:
        limits.EXTENSIONS.check(len(self.labels))

    @classmethod
    def labelled(cls, chains: Iterable[Sequence[str]], free: Iterable[str] = ()) -> "PartialOrder":
        """Number the labels, numbers first and by size, and keep each chain once.

        >>> PartialOrder.labelled([["10", "a", "9"]], ["b"])
        PartialOrder(labels=('9', '10', 'a', 'b'), chains=((2, 3, 1),))
        """
        distinct = dict.fromkeys(map(tuple, chains))
        labels = sorted(
            set(free).union(*distinct), key=lambda x: (0, len(x), x) if x.isdecimal() else (1, 0, x)
        )
        point = {label: k for k, label in enumerate(labels, 1)}
        return cls(tuple(labels), tuple(tuple(point[x] for x in row) for row in distinct))

    @property
    def triples(self) -> frozenset[Triple]:
        """The triples that the chains state, each written from its smallest point."""
        return frozenset(turned(t) for points in set(self.chains) for t in combinations(points, 3))

    def spell(self, points: tuple[int, ...]) -> str:
        return " ".join(self.labels[point - 1] for point in points)


@dataclass(frozen=True)
class Clash:
    """A triple that is forced both ways round, and the stated triples that force it."""

    triple: Triple
    causes: tuple[Triple, ...]


@dataclass(frozen=True)
class Closure:
    """What transitivity adds to the stated triples, up to the first clash if there is one."""

    added: tuple[Triple, ...]
    clash: Clash | None


def turned(triple: Triple) -> Triple:
    """Write a triple from its smallest point, which cyclicity allows."""
    x, y, z = triple
    return min((x, y, z), (y, z, x), (z, x, y))


def closure(order: PartialOrder) -> Closure:
    """Apply the axioms until nothing new follows.

    Seen from a point x, the triples (x, y, z) are a relation y → z that must be transitive.
    """
    import networkx as nx

    stated = order.triples
    reasons = {triple: frozenset([triple]) for triple in sorted(stated)}
    clash, size = _find_clash(reasons), 0
    while not clash and size < len(reasons):
        size = len(reasons)
        for x in range(1, len(order.labels) + 1):
            seen_from_x: nx.DiGraph[int] = nx.DiGraph()
            seen_from_x.add_edges_from(
                (t[t.index(x) - 2], t[t.index(x) - 1]) for t in reasons if x in t
            )
            for y, paths in nx.all_pairs_shortest_path(seen_from_x):
                for z, path in paths.items():
                    if len(path) > 2 and turned((x, y, z)) not in reasons:
                        links = (reasons[turned((x, *link))] for link in pairwise(path))
                        reasons[turned((x, y, z))] = frozenset().union(*links)
            if clash := _find_clash(reasons):
                break
    return Closure(tuple(sorted(reasons.keys() - stated)), clash)


def _find_clash(reasons: dict[Triple, frozenset[Triple]]) -> Clash | None:
    clashes = [
        Clash((x, y, z), tuple(sorted(causes | reasons[x, z, y])))
        for (x, y, z), causes in reasons.items()
        if (x, z, y) in reasons
    ]
    return min(clashes, key=lambda clash: len(clash.causes), default=None)


def of_class(word: Word, name: str) -> PartialOrder:
    """State a class as a partial cyclic order, whose extensions are its orders."""
    arrays_of(name, len(word))
    n = len(word) + 2
    closing = "" if name[-1].isdigit() else name[1:]
    consecutive = [(i + 1, (i + 1) % n + 1, (i + 2) % n + 1) for i in range(n)]
    chains: list[tuple[int, ...]] = [
        triple if letter == "+" else triple[::-1]
        for triple, letter in zip(consecutive, word + closing, strict=False)
    ]
    if name[-1].isdigit():
        chains.append(chain(name, n))
    return PartialOrder(tuple(map(str, range(1, n + 1))), tuple(chains))
