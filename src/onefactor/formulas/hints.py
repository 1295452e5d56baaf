"""These hints say how to write in a `.of` file what a mathematician would write otherwise."""

import re

from onefactor.checkers.formulas.tree import MalformedFile

_TABLE = "write an entry of a table as a[i,w]"
# Each pattern is sought in the line, with a null character put at the error. The first that is found applies.
_HINTS = {
    r"^\s*\0given\b": "a file holds one construction, so save each by itself",
    r"^\s*\0(Given|Claim|Let|Take|Set|Class)\b": "write the word in small letters",
    r"^\s*\0(%|//)": "a comment starts with #",
    r"^\s*\0(for|if)\b": "an edge or a set, its indices and its condition stand on one line",
    r"^\s*\0[\w']+ *=": "write an abbreviation as let h = ...",
    r"\0[.,;]\s*$": "a line ends without punctuation",
    r"^\s*given.*\0(\||≡|%)": "for a multiple of 4, say, add a parameter k and write n = 4k",
    r"^\s*given.*\0prime": 'a hypothesis has only comparisons, "odd" and "even"',
    r"\0is\b|\bnot +\0": "write n odd, n even or a comparison such as g != 6",
    r"=\0[=<>]": "the comparisons are =, !=, <, <=, > and >=",
    r"\( *\0mod\b|\0(%|\\[bp]?mod)": "write i+1 mod n, which lies in [1, n]",
    r"\0(floor\b|ceil\b|[⌊⌈])|/\0/": (
        'a division must be exact, so to round n/2 down, write "if n even then n/2 else (n-1)/2"'
    ),
    r"^\s*class[^:]*\0if\b": 'a class has no condition, so put "if" into an end of its interval',
    r"/ *\0[^\d/]": "only division by a number is supported: for n/g, add a parameter k and write n = k*g",
    r"\0∞": "the parts are 1 to n, so let part n stand for ∞",
    r"\0(otherwise|else)\s*$": 'give each line its own condition after "if"',
    r"^\s*take.*from +\w+ +\0\w": "a source is one word, such as latin-square",
    r"^\s*class[^:]*[_{(,^] *\0\d[^:]*:": "a subscript is an index, so write A^1 or A1 for a single class",
    r"\bfor\b.*\0(and|for)\b": "put a comma between indices",
    r"\bfor\b(.*\])?[^][]*\0[<>≤≥≠!]": 'put a condition after "if", or write one line for each interval',
    r"\bfor +\0\d|(for|,) +[\w']+ *\0[=,]|(\bin|∈) *\0[^[]|\0(\.\.|…)": (
        "give each index its own interval, as i in [n] or i in [low, high]"
    ),
    r"^\s*\w+\0_|(^|:)\s*(\([^()]*\) *\0[-–,]|\0\{)": "write an edge as (x, a) (y, b)",
    r"\]\0\[|\0_\{": _TABLE,
    r"\0_": "only the name of a class has a subscript, so write n1 or n' for another name",
    r"\0[\^²³]": "write a power as a product, such as n*n",
    r"\)\0\([^,]*\)": "write a product as (...)*(...)",
}


def hint(text: str, error: MalformedFile) -> str:
    """Return what to add to the error's message, which is often nothing."""
    if error.message.endswith("is a table"):
        return f"; {_TABLE}"
    if "; " in error.message:  # it has its own
        return ""
    lines = re.split(r"\r\n?|\n", text.removeprefix("\ufeff"))
    line, at = "".join(lines[error.line - 1 : error.line]).partition("#")[0], error.column - 1
    marked = f"{line[:at]}\0{line[at:]}" if len(line) <= 500 else ""  # the patterns are slow on a long line
    return next((f"; {words}" for pattern, words in _HINTS.items() if re.search(pattern, marked)), "")
