"""These tables list all that is not a change: spacing, the title block, and other ways to write a sign."""

from onefactor.formats.tex import COMMANDS
from onefactor.manuscripts.latex.tokens import commands


def _renamed(pairs: str) -> dict[str, str]:
    return {"\\" + old: new for old, new in (pair.split(":", 1) for pair in pairs.split())}


_SAME_COMMAND = _renamed(
    r"le:\leq leqslant:\leq ge:\geq geqslant:\geq ne:\neq lt:< gt:> colon:: to:\rightarrow gets:\leftarrow "
    r"lbrace:\{ rbrace:\} lbrack:[ rbrack:] vert:| lvert:| rvert:| dots:\ldots dotsc:\ldots land:\wedge "
    r"lor:\vee lnot:\neg varnothing:\emptyset smallsetminus:\setminus dfrac:\frac tfrac:\frac dbinom:\binom "
    r"tbinom:\binom Bbb:\mathbb mathbbm:\mathbb textit:\emph it:\em itshape:\em bfseries:\bf rmfamily:\rm "
    r"upshape:\rm normalfont:\rm mbox:\text hbox:\text textnormal:\textrm textup:\textrm "
    r"operatorname:\mathrm tabularnewline:\\ endproof:\qed"
)
SYNONYMS = (
    _SAME_COMMAND
    | {sign: _SAME_COMMAND.get("\\" + name, "\\" + name) for sign, name in COMMANDS.items() if len(sign) == 1}
    | {"−": "-", "‘": "`", "’": "'"}
)
NEGATED = {"=": r"\neq", r"\in": r"\notin", r"\mid": r"\nmid", r"\subseteq": r"\nsubseteq"}
r"""The single sign that `\not` makes of another."""
SIGNS = frozenset(SYNONYMS[sign] for sign in COMMANDS if sign in SYNONYMS) | commands("bigcup max min")
"""These commands take no argument, so braces after them are mere grouping."""

SPACING = commands(
    ", ; : > quad qquad enspace enskip thinspace space par newline linebreak smallskip medskip "
    "bigskip newpage clearpage pagebreak hfill vfill break nobreakspace"
) | {" ", "~", "\\ "}
INVISIBLE = commands(
    "! / - @ noindent indent relax protect allowbreak nobreak nolinebreak nopagebreak xspace sloppy "
    "displaystyle textstyle limits nolimits nonumber notag maketitle printbibliography leavevmode mathop "
    "centering allowdisplaybreaks qedhere"
)
SIZES = commands(
    "left right middle "
    + " ".join(big + side for big in ("big", "Big", "bigg", "Bigg") for side in ("", *"lrm"))
)
SPACING_WITH_ARGUMENT = commands("vspace hspace")
LEFT_OUT_WITH_ARGUMENT = commands(
    "title author date thanks address email affil affiliation institute bibliography bibliographystyle "
    "addbibresource nocite"
)
LEFT_OUT_ENVIRONMENTS = frozenset(
    {
        "thebibliography",
        "acknowledgements",
        "acknowledgments",
        "acknowledgement",
        "acknowledgment",
        "acks",
        "ack",
    }
)

DECLARATIONS = {
    False: _renamed(r"em:\emph bf:\textbf rm:\textrm"),
    True: _renamed(r"cal:\mathcal bf:\mathbf rm:\mathrm"),
}
r"""For text and for formulas, the command with an argument that does what `{\bf ...}` does."""
INFIX = _renamed(r"over:\frac choose:\binom")

UNNUMBERED_DISPLAYS = frozenset(
    {"equation*", "align*", "gather*", "multline*", "eqnarray*", "displaymath", "math"}
)
NUMBERED_DISPLAYS = frozenset({"equation", "align", "gather", "multline", "eqnarray"})
LINE_BREAKERS = frozenset({"split", "aligned", "gathered"})
"""Like the displays, these only break a formula into lines."""
LISTS = frozenset({"itemize", "enumerate", "description"})
TEXT_ENVIRONMENTS = LISTS | {"document", "abstract", "proof", "quote"}
"""A note can be inserted in these."""
