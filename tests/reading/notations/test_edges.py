"""Designs written in random mixes of habits: a sound one is never invalid, and a damaged one never valid."""

import random

import pytest

from reading.specimens import ODAR, OF, at_distance_2, at_distance_4, checked, rounds, verdict

TOWNS = [
    "Ely",
    "Red Town",
    "Bath",
    "St Ives",
    "York",
    "Hull",
    "Old Mill",
    "Wells",
    "Deal",
    "New Quay",
    "Ayr",
    "Looe",
]
ROMAN = [
    "i",
    "ii",
    "iii",
    "iv",
    "v",
    "vi",
    "vii",
    "viii",
    "ix",
    "x",
    "xi",
    "xii",
    "xiii",
    "xiv",
    "xv",
    "xvi",
    "xvii",
    "xviii",
    "xix",
    "xx",
    "xxi",
]
PLAIN_EDGES = ["{}-{}", "{} - {}", "{} vs {}", "({},{})", "{{{}, {}}}", "[{}, {}]", "{} {}"]
VERTICES = ["{}_{}", "({},{})", "{}.{}"]
LABELS = [
    "",
    "",
    "F{k}: ",
    "Round {k}: ",
    "Rd {k}: ",
    "{k}. ",
    "{k}) ",
    "{roman}) ",
    "F_{k} = ",
    "Week {k}  ",
    "{k}\t",
]
TITLES = ["", "", "A schedule", "Table 2: found on 3 May 2025", "# second attempt", "Solution 1", "% draft"]
COMMENTS = [
    "/*\n{}\n*/",
    "(* {}\n*)",
    "<!--\n{} -->",
    "{{-\n{}\n-}}",
    "/- {}\n-/",
    "# {}",
    "// {}",
    "\\iffalse\n{}\n\\fi",
    '"""\n{}\n"""',
]


def sound(rng):
    """Classes of edges between vertices (x, a), with a = None if g = 1."""
    if rng.random() < 0.6:
        return [
            [((x, None), (y, None)) for x, y in factor] for factor in rounds(rng.choice([4, 5, 6, 7, 8, 12]))
        ]
    return rng.choice([OF, ODAR, at_distance_4(4, 2), at_distance_2(4, 3)])


def damaged(rng, classes):
    classes = [list(edges) for edges in classes]
    (i, one), (_, other) = rng.sample(list(enumerate(classes)), 2)
    match rng.choice(["drop a class", "drop an edge", "class twice", "edge twice", "move", "typo"]):
        case "drop a class":
            del classes[i]
        case "drop an edge":
            one.pop()
        case "class twice":
            classes.insert(rng.randrange(len(classes) + 1), one)
        case "edge twice":
            one[0] = other[0]
        case "move":
            other.append(one.pop(rng.randrange(len(one))))
        case "typo":
            vertices = sorted({v for edges in classes for edge in edges for v in edge} - set(one[0]), key=str)
            one[0] = (one[0][0], rng.choice(vertices))
    return classes


def vertex_writer(rng, classes):
    n = max(x for edges in classes for edge in edges for x, _ in edge)
    plain = classes[0][0][0][1] is None
    choices = [range(1, n + 1), range(n), [*range(n - 1), rng.choice(["inf", "∞"])], "abcdefghijklm"]
    names = rng.choice(choices + [TOWNS] * 2 * plain)
    form = "{}" if plain else rng.choice(VERTICES)
    edges = PLAIN_EDGES[: 6 if names is TOWNS else 7]
    if plain and all(len(str(name)) == 1 for name in names[:n]):
        edges = [*edges, "{}{}"]
    return (lambda v: form.format(names[v[0] - 1], v[1])), rng.choice(edges)


def in_lines(rng, classes, commented):
    vertex, edge = vertex_writer(rng, classes + commented)
    label, wrap = rng.choice(LABELS), rng.choice(["{}", "{}", "{{{}}}", "[{}]"])
    between = rng.choice([", ", "; ", " | ", "\t", "   "] + ["\n"] * (wrap == "{}"))

    def line(k, edges):
        head = label.format(k=k, roman=ROMAN[k - 1])
        head = f"Round {k}\n" * bool(label) if between == "\n" else head
        return (
            head
            + wrap.format(between.join(edge.format(*map(vertex, e)) for e in edges))
            + "\n" * (between == "\n")
        )

    lines = [line(k, edges) for k, edges in enumerate(classes, 1)]
    for edges in commented:
        comment = rng.choice(COMMENTS).format(line(1, edges).strip().replace("\n", " "))
        lines.insert(rng.randrange(len(lines) + 1), comment + "\n" * (between == "\n"))
    return "\n".join(lines)


def in_columns(rng, classes, _):
    vertex, _ = vertex_writer(rng, classes)
    rows = [[str(k), *map(vertex, e), "3 May", ""] for k, edges in enumerate(classes, 1) for e in edges]
    rows = [["Round", "Home", "Away", "Date", "Notes"], *rng.sample(rows, len(rows))]
    order, delimiter = rng.sample(range(5), 5), rng.choice(",;\t")
    return "\n".join(delimiter.join(f'"{r[k]}"' if "," in r[k] else r[k] for k in order) for r in rows)


def in_latex(rng, classes, _):
    vertex, edge = vertex_writer(rng, classes)
    edge, named, width = edge.replace("{{{}, {}}}", "\\{{{}, {}\\}}"), rng.random() < 0.5, len(classes[0])
    rows = [
        [f"$F_{{{k}}}$"] * named + [f"${edge.format(*map(vertex, e))}$" for e in c]
        for k, c in enumerate(classes, 1)
    ]
    heading = [[""] * named + [str(k + 1) for k in range(width)]] * (rng.random() < 0.5)
    body = "".join(" & ".join(row) + " \\\\" + " \\hline" * (row in heading) + "\n" for row in heading + rows)
    return f"\\begin{{tabular}}{{l|lll}}\n{body}\\end{{tabular}}"


def trial(seed):
    """A sound text and a damaged one."""
    rng = random.Random(seed)
    classes = [rng.sample(edges, len(edges)) for edges in sound(rng)]
    rng.shuffle(classes)
    write = rng.choice([in_lines, in_lines, in_lines, in_columns, in_latex])
    commented = rng.sample(classes, rng.choice([0, 0, 1]))
    return [f"{rng.choice(TITLES)}\n{write(rng, c, commented)}\n" for c in (classes, damaged(rng, classes))]


@pytest.mark.slow
def test_random_habits():
    refused = 0
    for seed in range(150):
        good, bad = trial(seed)
        found = verdict(good)
        assert found is not False, good
        assert not verdict(bad), bad
        refused += found is None
    assert refused < 5


def starters(m):
    """Every way to pair off the nonzero residues."""

    def pairings(rest):
        if not rest:
            yield []
        for other in rest[1:]:
            yield from ([(rest[0], other), *more] for more in pairings([x for x in rest[1:] if x != other]))

    return pairings(list(range(1, m)))


@pytest.mark.parametrize(("m", "count"), [(5, 1), (7, 3), (9, 9)])
def test_exactly_the_starters_develop_into_one_factorizations(m, count):
    passed = []
    for pairs in starters(m):
        result = checked("inf-0 " + " ".join(f"{x}-{y}" for x, y in pairs) + f" (mod {m})\n")
        lacking = set(range(1, m // 2 + 1)) - {min((x - y) % m, (y - x) % m) for x, y in pairs}
        said = [fault.message for fault in result.faults if fault.rule == "missing"]
        assert (result.valid, len(said)) == (not lacking, len(lacking))
        assert all(any(f"difference ±{d}," in message for message in said) for d in lacking)
        passed += [pairs] * result.valid
    assert len(passed) == count


def test_plain_numbers_pass_only_if_some_parts_do():
    def numbers(classes):
        return "".join(
            " ".join(f"{x + 6 * a - 6}-{y + 6 * b - 6}" for (x, a), (y, b) in c) + "\n" for c in classes
        )

    assert checked(numbers(OF), n=6, g=2)
    assert checked("An OF(6,2)\n" + numbers(OF))
    rng = random.Random(0)
    for classes in (damaged(rng, OF) for _ in range(12)):
        assert verdict(numbers(classes), n=6, g=2) is False
    parallel = [
        [((x, a), (y, b)) for x, y in f for a, b in pair]
        for f in rounds(6)
        for pair in (((1, 1), (2, 2)), ((1, 2), (2, 1)))
    ]
    assert verdict(numbers(parallel), n=6, g=2) is False
