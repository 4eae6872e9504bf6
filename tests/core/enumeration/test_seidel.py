from explorer.core.enumeration.seidel import seidel_sequence, spread


def drawn(array):
    d = array.degree
    return [[array[d - r, r - k, k] for k in range(r + 1)] for r in range(d + 1)]


def test_figure_4():
    assert drawn(spread([1, 2, 3])) == [[3], [2, 3], [1, 2, 3]]


def test_each_triangle_adds_the_running_sums_of_the_last_to_its_line_of_h():
    h = [[2], [3, -1], [0, 5, 7], [1, 1, 4, 9]]
    triangles = seidel_sequence(h)
    assert drawn(triangles[0]) == [[2]]
    for n in range(1, 4):
        for (i, j, k), value in triangles[n].items():
            summed = sum(triangles[n - 1][t, j, i + k - 1 - t] for t in range(i))
            assert value == summed + h[n][n - j]
