import networkx as nx

from explorer.core.enumeration.recurrences import Q
from explorer.core.graphs import feeding, hasse_diagram
from explorer.core.permutations import descent_class
from explorer.core.words import all_words


def test_the_linear_extensions_of_the_poset_are_the_descent_class():
    for pattern in all_words(4):
        sorts = nx.all_topological_sorts(hasse_diagram(pattern))
        heights = sorted(tuple(upwards.index(i) + 1 for i in range(1, 6)) for upwards in sorts)
        assert heights == list(descent_class(pattern))


def test_the_feeding_graph_of_theorem_3_2():
    assert set(feeding(Q.even["+"]).edges) == {("Q-", "Q+"), ("Q+", "Q+"), ("Q+", "Q-")}
