"""Any text as LaTeX that only prints it: ASCII, and in need of no package."""

import re
import unicodedata

_IN_TEXT = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "`": r"\`{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': "''", "\N{NO-BREAK SPACE}": "~"},
    **{"’": "'", "‘": "`", "“": "``", "”": "''", "–": "--", "—": "---", "…": r"\dots{}", "†": r"\dag{}"},
}
_COMMANDS = (
    "≤le ≥ge ≠ne ≡equiv ∈in ∉notin ⊆subseteq ⊂subset ∣mid ±pm ×times ·cdot ∪cup ∩cap ∞infty …dots "
    "⌊lfloor ⌋rfloor ⌈lceil ⌉rceil αalpha βbeta γgamma δdelta εvarepsilon λlambda μmu πpi σsigma ωomega"
)
IN_MATH = {"−": "-", "{": r"\{", "}": r"\}", " ": r"\;"} | {
    each[0]: f"\\{each[1:]} " for each in _COMMANDS.split()
}
_ACCENTS = {
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0306": "u",
    "\u0308": '"',
    "\u030c": "v",
}


def _character(character: str) -> str:
    if character in _IN_TEXT or character.isascii():
        return _IN_TEXT.get(character, character)
    if character in IN_MATH:
        return f"${IN_MATH[character]}$"
    decomposed = unicodedata.normalize("NFD", character)
    letter, accent = decomposed[0], decomposed[1:]
    if letter.isascii() and letter.isalpha() and accent in _ACCENTS:
        return f"\\{_ACCENTS[accent]}{{{letter}}}"
    return f"(U+{ord(character):04X})"


def escaped(words: str) -> str:
    """Two hyphens stay two, as a command needs them."""
    return "-{}".join("".join(map(_character, piece)) for piece in re.split("-(?=-)", words))
