"""Does a map carry one decomposition of K_{n x g} onto another?

Vertex (x, a) is the number (x-1)g + (a-1), and classes are numbered from 0.
"""

from collections.abc import Sequence

from .verdict import Verdict, reject

Classes = Sequence[Sequence[Sequence[int]]]


def check_isomorphism(
    n: int, g: int, first: Classes, second: Classes, vertices: Sequence[int], classes: Sequence[int]
) -> Verdict:
    """Vertex v goes to `vertices[v]`, and class i of `first` to class `classes[i]` of `second`.

    >>> check_isomorphism(3, 1, [[(0, 1)], [(1, 2)]], [[(0, 2)], [(0, 1)]], [1, 0, 2], [1, 0]).valid
    True
    """
    if sorted(vertices) != list(range(n * g)):
        return reject("vertices", "the map does not permute the vertices")
    for v in range(n * g):
        if vertices[v] // g != vertices[v - v % g] // g:
            return reject("parts", f"the map splits part {v // g + 1}", v // g + 1)
    if len(first) != len(second) or sorted(classes) != list(range(len(first))):
        return reject("classes", "the map does not pair off the classes")
    for i, j in enumerate(classes):
        if not all(0 <= v < n * g for edge in first[i] for v in edge):
            return reject("range", f"class {i + 1} has a vertex that is not in the graph", i + 1)
        images = sorted(sorted(vertices[v] for v in edge) for edge in first[i])
        if images != sorted(sorted(edge) for edge in second[j]):
            return reject("edges", f"the image of class {i + 1} is not class {j + 1}", i + 1)
    return Verdict()
