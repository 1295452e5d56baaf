"""Small designs from their textbook formulas, and ways to write them down."""

import io
from itertools import combinations, product

import numpy as np
import typer
from typer.testing import CliRunner

from onefactor.cli.check import check as command
from onefactor.constructions.batches import single
from onefactor.core.design import Derivation, Design
from onefactor.core.errors import BadInput
from onefactor.reading.diagnosis import check


def rounds(n):
    """The round-robin schedule of K_n, 1-based: a one-factorization, or for odd n a near one."""
    m = n - 1 + n % 2
    return [
        [(r + 1, n)] * (m < n) + [((r + k) % m + 1, (r - k) % m + 1) for k in range(1, (m + 1) // 2)]
        for r in range(m)
    ]


def at_distance_4(n, g):
    labels = range(1, g + 1)
    return [[((x, a), (y, b)) for x, y in f] for a, b in product(labels, labels) for f in rounds(n)]


def at_distance_2(n, g):
    pairs = list(combinations(range(1, n + 1), 2))
    return [[((x, a + 1), (y, (a + k) % g + 1)) for x, y in pairs for a in range(g)] for k in range(g)]


def parsed(*classes):
    return [[((int(e[0]), int(e[1])), (int(e[2]), int(e[3]))) for e in row.split()] for row in classes]


def design(n, g, distance, classes):
    def batches():
        for number, edges in enumerate(classes, 1):
            pairs = np.array([[(x - 1) * g + a - 1 for x, a in edge] for edge in edges])
            yield single(f"G_{{({number},1)}}^{{2}}", pairs)

    return Design(n, g, distance, False, Derivation("test", {}), batches)


def written(classes, edge="{}_{} {}_{}", between=", ", row="{}", rows="\n", whole="{}\n"):
    """`row` may use the number of the class as {1}."""
    lines = (between.join(edge.format(*u, *v) for u, v in edges) for edges in classes)
    return whole.format(rows.join(row.format(line, number) for number, line in enumerate(lines, 1)))


def checked(text, **options):
    return check(io.BytesIO(text if isinstance(text, bytes) else text.encode()), **options)


def verdict(text, **options):
    """None if the text is refused."""
    try:
        return checked(text, **options).valid
    except BadInput:
        return None


def run(*arguments, **options):
    app = typer.Typer()
    app.command()(command)
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False, **options)


def rules(result):
    return [fault.rule for fault in result.faults]


ODAR = parsed(
    "1242 2232 2343 1333 3444 1424",
    "1343 2333 2444 1434 3141 1121",
    "1444 2434 2141 1131 3242 1222",
    "1141 2131 2242 1232 3343 1323",
    "1223 2233 3243 1342 1134 2144",
    "1124 2134 3144 1441 1233 2243",
    "1123 2133 3143 1341 1234 2244",
    "1224 2234 3244 1442 1133 2143",
    "1122 2132 3142 1241 1334 2344",
    "1324 2334 3344 1443 1132 2142",
    "1243 1322 2332 3342 1431 2441",
    "1144 1421 2431 3441 1332 2342",
    "1143 1321 2331 3341 1432 2442",
    "1244 1422 2432 3442 1331 2341",
    "1142 1221 2231 3241 1433 2443",
    "1344 1423 2433 3443 1231 2241",
)
"""An ODAR(4,4): 16 classes of 6 edges."""
OF = parsed(
    "2231 1132 1221 5261 4162 4251",
    "1131 1222 2132 4161 4252 5162",
    "1121 2232 1231 4151 5262 4261",
    "2131 1232 1122 5161 4262 4152",
    "1161 2141 3151 1242 2252 3262",
    "1141 2151 3161 1252 2262 3242",
    "1151 2161 3141 1262 2242 3252",
    "1162 2142 3152 1241 2251 3261",
    "1142 2152 3162 1251 2261 3241",
    "1152 2162 3142 1261 2241 3251",
)
"""An OF(6,2): 10 classes of 6 edges."""
BEST_POSSIBLE = parsed(
    "2242 3253 2151 2333 1331 1243 4152",
    "3241 1253 2352 2233 1131 1343 4251",
    "3142 1353 2251 2132 1233 1141 4352",
    "3152 1323 2253 2133 1132 1242 4351",
    "3352 1222 2153 2331 1332 1142 4151",
    "1151 2143 2353 2231 1232 1341 4252",
    "1231 4253 1351 1121 2341 3343 3252",
    "1143 2252 1251 1321 2342 3341 3153",
    "1342 2351 1152 1221 2241 3243 3353",
    "4153 2332 1252 1122 2142 3143 3351",
    "4353 2232 1352 1123 2141 3342 3151",
    "2152 1333 1153 1223 2243 3141 3251",
    "1322 2343 3242 2131 1133 1241",
)
"""K_{5 x 3}: 12 classes of 7 edges, and one of 6."""
