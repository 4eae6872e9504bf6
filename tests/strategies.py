"""Hypothesis strategies for the paper's objects."""

from hypothesis import strategies as st

from explorer.core.orders import CyclicOrder


def words(shortest=0, longest=40):
    return st.text("+-", min_size=shortest, max_size=longest)


def permutations(shortest=1, longest=60):
    sizes = st.integers(shortest, longest)
    return sizes.flatmap(lambda n: st.permutations(range(1, n + 1))).map(tuple)


def orders(fewest=2, most=60):
    return permutations(fewest, most).map(CyclicOrder)
