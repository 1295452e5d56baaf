r"""These are the places in the audited source that `onefactor manuscript` must know, by their lines.

The source is arXiv:2602.16319v1 without its comments and its bibliography. manuscript_digests.py turns these
tables into places among digests, which no longer depend on lines.
"""

from manuscript_digests import Definition, MarkedFault, Places

SHA256 = "f60234b9d29c98fa120a62b36f99b1d7e19e7704e0433be8e2e7009f7c613faf"

PROPOSITIONS = "proposition-4.7 proposition-4.8 proposition-4.9 proposition-4.10"
SECTION_3_ON = f"theorem-3.1 theorem-3.2 lemma-4.1 lemma-4.4 lemma-4.5 lemma-4.6 {PROPOSITIONS}"
SECTION_2 = "lemma-2.1 example-2.2 theorem-2.3 example-2.4 theorem-2.5 example-2.6"
SECTION_2_ON = f"{SECTION_2} {SECTION_3_ON} example-3.3 theorem-4.11"
ALL = f"lemma-1.1 lemma-1.2 theorem-1.3 theorem-1.4 {SECTION_2_ON}"

DEFINITIONS = [
    Definition("the definition of $K_{n×g}$", (64, 64), ALL, in_statements=True),
    Definition("the definitions of OF and ODAR", (159, 162), SECTION_2_ON, in_statements=True),
    Definition("the definitions of OF and ODAR", (164, 166), SECTION_2_ON, in_statements=True),
    Definition("the notation for intervals", (77, 80), ALL, in_formulas=True),
    Definition("the conventions for vertices", (115, 116), ALL, in_formulas=True),
    Definition(
        "the definition of an optimal decomposition", (117, 119), "theorem-1.3 theorem-1.4", in_formulas=True
    ),
    Definition("the definitions of Section 1", (62, 120), ALL),
    Definition("the definitions of Section 2", (154, 169), SECTION_2_ON),
    Definition(
        "the notation $S(a,b)$",
        (197, 201),
        f"example-2.6 example-3.3 theorem-3.1 theorem-3.2 lemma-4.5 {PROPOSITIONS}",
        in_formulas=True,
    ),
    Definition("the table of notation", (206, 240), SECTION_2_ON),
    Definition("Strategy A", (246, 264), "theorem-2.3"),
    Definition(
        "the definition of the sets $D_{i}$",
        (297, 306),
        f"theorem-2.5 theorem-3.1 theorem-3.2 {PROPOSITIONS}",
        in_formulas=True,
    ),
    Definition("Strategy B", (294, 329), "theorem-2.5"),
    Definition("the notation for remainders", (356, 356), SECTION_3_ON, in_formulas=True),
    Definition("the definition of $δ_{i}$", (357, 364), "theorem-3.1 theorem-3.2", in_formulas=True),
    Definition("the labelling of $G_{i}$ in an earlier proof", (370, 371), "theorem-3.2", in_formulas=True),
    Definition(
        "the definition of an orthogonal array", (541, 541), "theorem-4.2 lemma-4.4", in_formulas=True
    ),
    Definition(
        "the definition of Latin squares",
        (547, 547),
        "theorem-4.3 lemma-4.4 lemma-4.5 lemma-4.6",
        in_formulas=True,
    ),
    Definition(
        "the sets $H_{r}$ and $I_{r}$ of an earlier proof", (833, 842), "proposition-4.10", in_formulas=True
    ),
    Definition("Step 3 of an earlier proof", (868, 908), "proposition-4.10", in_formulas=True),
]

# The fault stands between « and ». In a correction, @ stands for that text.
FAULTS = [
    MarkedFault(
        "gap-in-part-1",
        989,
        "«Combine»",
        r"Proposition~\ref{proposition-4.9} gives every $n\geq 8$ divisible by $4$, and "
        r"Lemma~\ref{lemma-4.5} doubles the odd cases, $n=3$ among them, to give every "
        r"$n\equiv 2\pmod 4$ from $6$ on. @",
        scope=(988, 989),
    ),
    MarkedFault(
        "gap-in-part-2",
        993,
        r"n\geq4g$«.»",
        r" divisible by $4$. For $n\equiv 2\pmod 4$ with $n>4g$, Lemma~\ref{lemma-4.5} doubles the "
        r"$\mathrm{OF}(n/2,g)$ of Proposition~\ref{proposition-4.7}.",
        scope=(992, 994),
    ),
    MarkedFault("product-count", 692, "«uv(g-1)»", "g(uv-1)"),
    MarkedFault("order-of-pair", 144, r"\{x,y\}\in F_«k»", r"@,\ x<y", scope=(144, 144)),
    MarkedFault("column-number", 588, "$«r»$-th", "(r+1)"),
    MarkedFault(
        "ends-of-crossing-edge", 625, "«we» let", r"@ name its ends so that $x\in[n]$, and", scope=(625, 626)
    ),
    MarkedFault(
        "ends-of-crossing-edge", 653, "«we» let", r"@ name its ends so that $x\in[n]$, and", scope=(652, 653)
    ),
    MarkedFault("second-vertex", 696, r"(«x»,\beta,b)\}\in {E}", "y"),
    MarkedFault(
        "sign-of-difference",
        820,
        r"x-y\equiv r \pmod {n}$«.»",
        r" if $a>b$, but $y-x\equiv r\pmod{n}$ if $a<b$.",
        scope=(820, 820),
    ),
    MarkedFault("missing-prime", 821, "«{D}»_{r}", "@'"),
    MarkedFault("missing-prime", 822, "«{D}»_{r}", "@'"),
    MarkedFault(
        "ends-in-case-2i",
        921,
        r"\}$«.» Let",
        r", where in this case the two ends are named so that $a<b$, in place of $x<y$.",
        scope=(913, 924),
    ),
    MarkedFault(
        "partition-needs-constraint",
        60,
        "«is» a",
        "in which every one-factor meets this constraint @",
        scope=(60, 60),
    ),
    MarkedFault("one-factor-spanning", 69, "«subgraph»", "spanning @", scope=(69, 69)),
    MarkedFault("interval-of-one-number", 76, "a«<»b", r"\leq"),
    MarkedFault(
        "property-a-isolated-part",
        262,
        "$[g]$«.»",
        ", or $s-1$ if $z$ is isolated in some $F_r$, where $c_{r,z}$ is not defined.",
        scope=(258, 263),
    ),
    MarkedFault(
        "difference-sets-odd-n", 296, "«as»", "(only the first $n-1$ if $n$ is odd) @", scope=(296, 296)
    ),
    MarkedFault("strategy-b-excluded-cases", 321, r"$«2\mid n$, $2\nmid g»$", r"2\mid n", scope=(312, 321)),
    MarkedFault("pair-in-a-factor", 570, r"«\subseteq»", r"\in"),
    MarkedFault("undefined-n-and-g", 572, r"K_{«n\times g»}", r"(q+1)\times q", scope=(569, 572)),
    MarkedFault("factors-of-complete-graph", 581, "K_{«q+1»}", r"(q+1)\times q"),
    MarkedFault("stray-brace", 603, r"2n]«\}»$", ""),
    MarkedFault("doubled-graph", 605, r"K_{«n\times 2g»}", r"2n\times g"),
    MarkedFault("index-set-brackets", 673, r"\in «g(v-1)»$", "[@]"),
    MarkedFault("pair-in-an-interval", 865, r"«\in»[n+1,2n]", r"\subseteq"),
    MarkedFault("pair-in-an-interval", 961, r"«\in»[n+1,2n]", r"\subseteq"),
    MarkedFault("part-4-at-g-3", 1000, "«(3)»", "@ for $g\\geq 5$ and (1) for $g=3$", scope=(1000, 1000)),
    MarkedFault("exception-2g-plus-2", 977, "«possibly»", None, scope=(977, 982)),
    MarkedFault("closing-the-gap", 1008, "«promising»", None, scope=(1008, 1008)),
]

# For each file of formulas, the line that ends a printed definition, and our definitions that transcribe it.
# A line with several sentences also has a fragment of the right one.
_Anchors = dict[int | tuple[int, str], str]
_THEOREM_3_1: _Anchors = {
    371: "take a",
    374: "take p, set F",
    381: "class A",
    387: "set D",
    389: "class B",
    393: "class B#2",
}
_THEOREM_3_2: _Anchors = {
    412: "take a",
    414: "take p, take s, set F",
    421: "class A",
    425: "set D",
    427: "class B",
    431: "class B#2",
}
TRANSCRIPTIONS: dict[str, _Anchors] = {
    "theorem_1_3": {132: "set F", (134, "«H»_k="): "class H"},
    "theorem_1_4_even": {(144, "«G»_{(i,j)}^k="): "take x, class G"},
    "theorem_1_4_odd": {(144, "«instead»"): "take x, class G"},
    "theorem_3_1_even_size": {306: "set D", **_THEOREM_3_1},
    "theorem_3_1_odd_size": _THEOREM_3_1,
    "theorem_3_2_even_size": _THEOREM_3_2,
    "theorem_3_2_odd_size": _THEOREM_3_2,
    "lemma_4_1": {498: "let n, take a", 507: "class C, class C#2, class C#3", 528: "class E"},
    "lemma_4_4": {566: "take m", 569: "take l", 570: "take x", 575: "class C, set A"},
    "lemma_4_5_case_1": {599: "take x", 601: "class B", 609: "set F", 618: "take m1", 620: "class C"},
    "lemma_4_5_case_2": {630: "take x, class B, set F", 633: "class E", 640: "take a", 645: "class I"},
    "lemma_4_6": {
        666: "take α",
        669: "set A",
        671: "class C",
        675: "take x",
        676: "take l",
        679: "set E",
        681: "class E",
    },
    "proposition_4_7": {
        708: "set F",
        715: "class A",
        725: "take a, take s",
        731: "set D, class B, class B#3",
        736: "class B#2, class B#4",
    },
    "proposition_4_8": {
        769: "take a",
        770: "take p",
        773: "set H",
        775: "set I",
        783: "class A",
        791: "class B",
        799: "set D'",
        802: "class C, class C#2",
    },
    "proposition_4_9": {
        832: "take a",
        833: "take p",
        835: "set H/1",
        837: "set I/1",
        840: "set I/2",
        842: "set H/2",
        850: "class A",
        857: "set D'",
        860: "class B, class B#2",
        869: "class C",
        874: "set K/2",
        899: "let m",
        904: "set E, set K",
        906: "class C#2",
    },
    "proposition_4_10": {
        942: "take a",
        943: "take p, set I",
        (946, "«{H}»_{n}="): "set H",
        947: "class A",
        954: "set D'",
        957: "class B, class B#2",
        (963, "«same»"): "class C, let m, set E, set K, class C#2",
    },
}

PLACES = Places(DEFINITIONS, FAULTS, TRANSCRIPTIONS)
