"""This module turns any text into ASCII LaTeX that only prints it. Only `ams` makes it need a package."""

import re
import unicodedata


def _table(entries: str) -> dict[str, str]:
    return {each[0]: each[1:] for each in entries.split()}


RELATIONS = _table(
    "≤le ≥ge ≠ne ≡equiv ∈in ∉notin ∋ni ⊆subseteq ⊂subset ⊇supseteq ⊃supset ∣mid ∥parallel ⊥perp ∼sim ≃simeq "
    "≅cong ≈approx ≪ll ≫gg ≺prec ≻succ ⪯preceq ⪰succeq ∝propto →to ←gets ↔leftrightarrow ↦mapsto "
    "⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ⟶longrightarrow ⟹Longrightarrow ⟸Longleftarrow "
    "⟺Longleftrightarrow ↪hookrightarrow ∤nmid ⩽leqslant ⩾geqslant ⊊subsetneq"
)
OPERATORS = _table(
    "±pm ∓mp ×times ÷div ·cdot ∘circ ∗ast ⋆star ∙bullet ∪cup ∩cap ⊔sqcup ⊎uplus ∖setminus ⊕oplus ⊗otimes "
    "∧wedge ∨vee ⋊rtimes ⊠boxtimes"
)
LARGE = _table("∑sum ∏prod ∫int ⋃bigcup ⋂bigcap ⨆bigsqcup ⨁bigoplus")
SIGNS = _table(
    "∞infty …dots ⋯cdots ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle ‖Vert ∅emptyset ∀forall ∃exists ¬neg "
    "∂partial ′prime △triangle √surd □square ✓checkmark ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma "
    "ΥUpsilon ΦPhi ΨPsi ΩOmega"
)
LETTERS = _table(
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu "
    "νnu ξxi πpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ℓell"
)
COMMANDS = RELATIONS | OPERATORS | LARGE | SIGNS | LETTERS
MATH_ACCENTS = _table("\u0302hat \u0303tilde \u0304bar \u0305overline \u0307dot \u20d7vec")
ALPHABETS = {"DOUBLE-STRUCK": "mathbb", "SCRIPT": "mathcal", "FRAKTUR": "mathfrak", "BOLD": "mathbf"}
"""From Unicode's name for an alphabet."""

_AMSSYMB = "∤⩽⩾⊊⋊⊠□✓"
_IN_MATH = {"−": "-", "⋅": r"\cdot ", "{": r"\{", "}": r"\}", " ": r"\;", "\N{EM SPACE}": r"\quad "}
_STYLED = re.compile(rf"(?:MATHEMATICAL )?({'|'.join(ALPHABETS)}) CAPITAL ([A-Z])")
_IN_TEXT = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "`": r"\`{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': "''", "\N{NO-BREAK SPACE}": "~"},
    **{"’": "'", "‘": "`", "“": "``", "”": "''", "–": "--", "—": "---", "‐": "-", "‑": "-"},
    **{
        sign: f"\\{name}{{}}"
        for sign, name in _table(
            "…dots †dag ‡ddag §S ¶P £pounds €texteuro °textdegree •textbullet ©copyright ¡textexclamdown "
            "¿textquestiondown ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi"
        ).items()
    },
    **{
        sign: f"{{\\fontencoding{{T1}}\\selectfont\\{name}}}"
        for sign, name in _table(
            "đdj ĐDJ ðdh ÐDH þth ÞTH «guillemotleft »guillemotright „quotedblbase ‚quotesinglbase "
            "ąk{a} Ąk{A} ęk{e} Ęk{E} įk{i} ųk{u}"
        ).items()
    },
}
_ABOVE = _table("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv")
_BELOW = _table("\u0323d \u0326textcommabelow \u0327c \u0331b")


def in_math(character: str, ams: bool = False) -> str | None:
    r"""Return the command for a mathematical sign, if it needs one and has one.

    >>> in_math("≢"), in_math("ℤ"), in_math("ℤ", ams=True)
    ('\\not\\equiv ', None, '\\mathbb{Z}')
    """
    if character in _IN_MATH or len(character) != 1:
        return _IN_MATH.get(character)
    if character in COMMANDS:
        return f"\\{COMMANDS[character]} " if ams or character not in _AMSSYMB else None
    base, stroke, _ = unicodedata.normalize("NFD", character).partition("\u0338")
    if stroke and base and (plain := base if base in "<>" else in_math(base, ams)):
        return f"\\not{plain}"
    name = unicodedata.name(character, "").replace("BLACK-LETTER", "FRAKTUR")
    if ams and (styled := _STYLED.fullmatch(name.replace("BOLD SMALL", "BOLD CAPITAL"))):
        return f"\\{ALPHABETS[styled[1]]}{{{unicodedata.normalize('NFKC', character)}}}"
    return None


def in_text(character: str, ams: bool = False) -> str | None:
    """Return the LaTeX for a character in text, or None if pdflatex has no such character."""
    if character in _IN_TEXT or character.isascii():
        return _IN_TEXT.get(character, character)
    if unicodedata.category(character) == "Zs":
        return r"\,"
    if command := in_math(character, ams):
        return "$'$" if character == "′" else f"${command}$"
    how, plain = unicodedata.decomposition(character), unicodedata.normalize("NFKC", character)
    if how.startswith("<"):  # a raised digit, a ligature, ½, or a letter that was copied from a formula
        parts = [in_text(each, ams) for each in plain.replace("⁄", "/")]
        styled = how.startswith("<font>") and "MATHEMATICAL ITALIC" not in unicodedata.name(character)
        wrapper = {"<sup": "textsuperscript", "<sub": "textsubscript", "<fon": "textit"}.get(how[:4], "mbox")
        return None if styled or None in parts else f"\\{wrapper}{{{''.join(map(str, parts))}}}"
    return _accented(*unicodedata.normalize("NFD", character))


def _accented(letter: str, *accents: str) -> str | None:
    above = [_ABOVE[each] for each in accents if each in _ABOVE]
    below = [_BELOW[each] for each in accents if each in _BELOW]
    if not (letter.isascii() and letter.isalpha()) or above[1:] or len(above + below) < len(accents):
        return None
    source = f"\\{letter}" if above and letter in "ij" else letter
    for accent in above + below:
        source = f"\\{accent}{{{source}}}"
    return source


def escaped(words: str, ams: bool = False) -> str:
    """Two hyphens stay two, as a command needs them."""
    return "-{}".join(
        "".join(in_text(each, ams) or f"(U+{ord(each):04X})" for each in piece)
        for piece in re.split("-(?=-)", words)
    )


def typewritten(words: str, ams: bool = False) -> str:
    r"""Escape a text for `\texttt`, whose font has every ASCII sign in its own place. No space is lost."""
    return "".join(
        (r"\ " if piece == " " else f"\\symbol{{{ord(piece)}}}") if index % 2 else escaped(piece, ams)
        for index, piece in enumerate(re.split(r'([\\{}_^~"<>|$]|^ |(?<= ) )', words))
    )
