"""The public functions. The package `explorer` loads the heavier files here at their first use."""

from explorer.api.conversions import to_numpy, to_pandas, to_sage, to_sympy
from explorer.api.mathematics import (
    arrays,
    classes,
    count,
    counts,
    extensions,
    involution,
    limits,
    order,
    orders,
    permutation,
    sample,
    to_order,
    to_permutation,
    word,
)

__all__ = [
    "arrays",
    "classes",
    "count",
    "counts",
    "extensions",
    "involution",
    "limits",
    "order",
    "orders",
    "permutation",
    "sample",
    "to_numpy",
    "to_order",
    "to_pandas",
    "to_permutation",
    "to_sage",
    "to_sympy",
    "word",
]
