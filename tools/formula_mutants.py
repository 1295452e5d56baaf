"""Spoil the shipped `.of` files and those of the tests, and see that nothing wrong is proved.

    python tools/formula_mutants.py mutants 3000 [SEED]
    python tools/formula_mutants.py fuzz 50000 [SEED]

A mutant is a well-formed file with one small edit. It is run on its first few cases and given to the
checker. If it fails there, the prover must not prove it, and the search must refute it, or else find that it
only breaks a convention of the language. If it passes and is proved, it must pass further cases too. The
fuzz makes rough edits, and only a syntax error may leave the parser.
"""

import random
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from onefactor import formulas
from onefactor.checkers.formulas import syntax
from onefactor.checkers.formulas.prover import prove
from onefactor.checkers.formulas.tree import File, MalformedFile
from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.core.errors import LimitExceeded, NoConstructionKnown
from onefactor.formulas.parameters import cases
from onefactor.formulas.running import Run
from onefactor.formulas.searching import Search

TOKEN = re.compile(r"[^\W\d_][^\W_]*'*|\d+|[<>!]=|\s+|.")
ALIKE = [{"+", "-"}, {"<", "<=", ">", ">=", "=", "!="}, {"odd", "even"}, {"OF", "ODAR"}, {"and", "or"}]
SLOW = ("even_parts", "proposition_4_9", "proposition_4_10")
"""These take the prover longest, so they are picked a quarter as often."""
DATA = Path(__file__).parents[1] / "tests/data/formulas"
FURTHER = ["both_parities", "extra_edge", "same_condition_twice", "shift_by_part", "one_case", "inflate_odar"]
FURTHER += ["inflate_of", "half_times", "twin", "canonical_schedule", "flat_numbering", "mullin_nemeth"]
NOISE = [
    *"()[]{},:^_*/#'=<>-+∈≤é\0\t\r\n\x0c\u2028\ud800",
    "0",
    "9" * 12,
    " mod ",
    " if ",
    " for ",
    " else ",
    "(" * 300,
]


def texts() -> dict[str, str]:
    """Return the shipped files, and the tests' files that use the rules which those do not need."""
    found = {name: formulas.shipped(name) for name in formulas.shipped_names()}
    found |= {name: next(DATA.glob(f"*/{name}.of")).read_text(encoding="utf-8") for name in FURTHER}
    return {name: re.sub("#.*", "", text) for name, text in found.items()}


def edited(text: str, draw: random.Random) -> str:
    kind, lines, tokens = draw.random(), text.splitlines(keepends=True), TOKEN.findall(text)
    if kind < 0.06:
        place = draw.randrange(len(lines))
        lines[place] *= draw.choice((0, 2))
        return "".join(lines)
    if kind < 0.14:  # without a condition, a reduction or a division
        spans = [
            found.span() for found in re.finditer(r", [^,\n]*(?:[<>=]|odd|even)[^,\n]*| mod \w+|/2", text)
        ]
        start, stop = draw.choice(spans or [(0, 0)])
        return text[:start] + text[stop:]
    place = draw.choice([k for k, token in enumerate(tokens) if token.strip(" \n()[]{},:")])
    token = tokens[place]
    if alike := next((group for group in ALIKE if token in group), None):
        tokens[place] = draw.choice(sorted(alike))
    elif token.isdigit():
        tokens[place] = str(max(0, int(token) + draw.choice((-2, -1, 1, 2))))
    elif kind < 0.6:
        tokens[place] = draw.choice([other for other in tokens if len(other) < 3 and other[0].isalpha()])
    else:
        tokens[place] = draw.choice(
            ("({}+1)", "({}-1)", "(2*{})", "(if {0} > 4 then {0}-1 else {0})")
        ).format(token)
    return "".join(tokens)


def mutants(originals: dict[str, str], seed: int) -> Iterator[File]:
    """Yield mutants without end, and no two alike."""
    draw, seen = random.Random(seed), {syntax.parse(text) for text in originals.values()}
    weights = [1 if name.startswith(SLOW) else 8 if name in FURTHER else 4 for name in originals]
    while True:
        try:
            file = syntax.parse(edited(draw.choices([*originals.values()], weights)[0], draw))
        except MalformedFile:
            continue
        if file not in seen:
            seen.add(file)
            yield file


def fails(file: File, bound: int, most: int) -> bool:
    """Say whether the checker rejects the file in one of its first cases."""
    for case in cases(file, (0, bound), (0, bound))[:most]:
        for seed in (None, 1) if file.takes else (None,):
            try:
                run = Run(file, case.parameters, seed=seed)
                if not check_decomposition(run.n, run.g, run.distance, (b.edges for b in run.batches())):
                    return True
            except formulas.Faulty:
                return True
            except (LimitExceeded, NoConstructionKnown):
                break
    return False


def outcome(file: File) -> str:
    """Say what becomes of a mutant, in capitals if that shows an error of ours."""
    proved = prove(file).proved
    if fails(file, 24, 60 if proved else 12):
        if proved:
            return "FAILS, BUT PROVED"
        if (search := Search(file)).further(3 * 10**6):
            return "fails, refuted"
        return "fails, but only breaks a convention" if search.excused else "FAILS, BUT NOT REFUTED"
    return "passes, proved" if proved else "passes, not proved"


def damaged(originals: dict[str, str], seed: int) -> Iterator[str]:
    draw, pool = random.Random(seed), [TOKEN.findall(text) for text in originals.values()]
    while True:
        tokens = list(draw.choice(pool))
        for _ in range(draw.choice((1, 1, 2, 5))):
            place = draw.randrange(len(tokens) + 1)
            other = draw.choice(pool)
            start = draw.randrange(len(other))
            pieces = [], [draw.choice(NOISE)], other[start : start + draw.choice((1, 1, 9))]
            tokens[place : place + draw.choice((0, 1, 1, 3, 40))] = draw.choice(pieces)
        yield "".join(tokens)


def reading(text: str) -> str:
    try:
        formulas.typeset(syntax.parse(text))
    except MalformedFile as error:
        return "syntax error" if error.line >= 1 and error.column >= 1 else "ERROR WITHOUT A PLACE"
    return "well formed"


def main(what: str, count: str, seed: str = "1") -> int:
    counts: Counter[str] = Counter()
    made = {"mutants": mutants, "fuzz": damaged}[what](texts(), int(seed))
    for number, item in zip(range(1, int(count) + 1), made, strict=False):
        try:
            result = reading(item) if isinstance(item, str) else outcome(item)
        except Exception as error:
            result = f"CRASH: {error!r}".upper()
        counts[result] += 1
        if result.isupper():
            print(result, ascii(item) if isinstance(item, str) else item.text, sep="\n", flush=True)
        if number % max(1, int(count) // 20) == 0:
            print(f"{number:,}: {dict(counts)}", file=sys.stderr, flush=True)
    print(*(f"{number:8,}  {result}" for result, number in counts.most_common()), sep="\n")
    return any(map(str.isupper, counts))


if __name__ == "__main__":
    sys.exit(
        main(*sys.argv[1:]) if len(sys.argv) in (3, 4) and sys.argv[1] in ("mutants", "fuzz") else __doc__
    )
