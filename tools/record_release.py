"""Record what a release gives, so that the tests can compare every later release with it.

Run it with the Python in which that release is installed:

    python tools/record_release.py tests/data/release-NAME

The folder gets `behaviour.json`, and `audit.tar.xz`: a small signed audit of all claims and of one file of
formulas. Only the commands and the public names are used. A sentence is recorded as TEXT and a count that
may grow as COUNT. A list that may grow becomes a dictionary, since the test lets dictionaries gain keys.
"""

import argparse
import hashlib
import inspect
import io
import json
import multiprocessing
import os
import re
import shutil
import sys
import tarfile
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

import onefactor
from onefactor.cli import main

TEXT, COUNT = "<text>", "<count>"
SENTENCES = {"summary", "message", "cause", "statement", "left_out", "says", "place", "detail", "title"}
SENTENCES |= {"error"}

SHIFTS = """given n, g with n >= 2, g >= 1
claim decomposition(n, g, 2)
class H_k for k in [g]:
    (i, m) (j, m+k mod g) for i in [n], j in [i+1, n], m in [g]
"""
DOUBLING = """given n, g with g >= 2, n > g, g*n even
claim OF(2n, g)
take x, a, y, b from OF(n, g)
class B(i) for i in [g*(n-1)]:
    (x[i,e], a[i,e]) (y[i,e], b[i,e]) for e in [g*n/2]
    (x[i,e]+n, a[i,e]) (y[i,e]+n, b[i,e]) for e in [g*n/2]
class C(i, k) for i in [g], k in [n]:
    (z, c) (z+k+c mod [n+1, 2n], c+i mod g) for c in [g], z in [n]
"""

FILES = {
    "valid.txt": "2_2 3_1, 1_1 3_2, 1_2 2_1\n1_1 3_1, 1_2 2_2, 2_1 3_2\n"
    "1_1 2_1, 2_2 3_2, 1_2 3_1\n2_1 3_1, 1_2 3_2, 1_1 2_2\n",
    "invalid.txt": "2_2 3_1, 1_1 3_2, 1_2 2_1\n1_2 3_1, 1_2 2_2, 2_1 3_2\n"
    "1_1 2_1, 2_2 3_2, 1_2 3_1\n2_1 3_1, 1_2 3_2, 1_1 2_2\n",
    "rounds.txt": "Round 1: inf-0 1-2\nRound 2: inf-1 0-2\nRound 3: inf-2 0-1\n",
    "code.txt": "120000\n002100\n000011\n",
    "latin.txt": "Aa Bb Cc\nBc Ca Ab\nCb Ac Ba\n",
    "not-latin.txt": "1 2 3\n2 3 1\n2 1 3\n",
    "oa.txt": "000\n011\n101\n110\n",
    "empty.txt": "",
    "starter.txt": "inf-0 1-4 2-3\n",
    "shifts.of": SHIFTS,
    "doubling.of": DOUBLING,
    "wrong.of": SHIFTS.replace("m+k", "m+2k"),
    "product.of": SHIFTS.replace("m+k", "m+k+i*j"),
    "typo.of": SHIFTS.replace("m+k", "m+k+ij"),
    "notes.md": "The case $n = 2g$ deserves an *example*.\n",
}
CELLS = [(3, 2), (4, 2), (4, 4), (3, 5), (4, 3), (5, 3), (6, 4), (7, 4), (8, 2), (10, 3), (12, 3), (18, 4)]
SINGLES = [
    "lemma-1.1/n4-g2-w3-distance2",
    "lemma-4.1/n3-g2",
    "lemma-4.1/proof-edges",
    "lemma-4.1/proof-sizes-apply",
    "theorem-4.2/t2-n4-q3",
    "theorem-4.3/order4",
    "lemma-4.5/n10-g4",
    "proposition-4.9/n12-g2",
    "theorem-4.11/proof-part-1-as-applied",
    "detachment/n5-g3",
]
COMMANDS = ["audit", "verify", "regenerate", "report", "build", "check", "explain", "claims", "keygen"]
COMMANDS += ["prove", "show", "compare"]

# What these print is for people, so only the exit code counts.
EXITS = [
    "--version",
    "no-such-command",
    "explain 6 4",
    "explain 1 4",
    "claims 4.1",
    "claims lemma-4.1 --run",
    "claims lemma-9.9",
    "check valid.txt",
    "check valid.txt invalid.txt",
    "keygen key",
    "keygen key",
    "report nowhere",
    "audit --max-n 401",
    "audit --claim lemma-9.9",
    "verify nowhere",
    "regenerate nowhere --out again",
    "prove shifts.of --save-queries queries --jobs 1",
    "prove wrong.of",
    "prove product.of",
    "prove nowhere.of",
    "show 7 4 B_1,2",
    "show 7 4 --ingredients",
    "show 7 4 --edge 1_2,2_1",
    "show 7 4 Z_9",
    "show valid.txt 1",
    *(f"show 3 2 --format {form}" for form in ("listing", "tabular", "svg", "tikz", "gap")),
    "compare valid.txt valid.txt",
    "compare valid.txt rounds.txt",
    "compare valid.txt invalid.txt",
    "claims 4.7 --formulas",
    "build 6 2 --by doubling.of --from invalid.txt",
    "build 8 2 --by doubling.of --from valid.txt",
    "audit --with typo.of --out typo",
]
BYTES = [
    *(f"build {n} {g}" for n, g in CELLS),
    *(f"build 7 4 --format {form}" for form in ("text", "json", "csv", "latex", "words")),
    "build 3 11 --format words",
    "build 5 3 --distance 2",
    "build 5 3 --distance 4",
    "build 6 1 --distance 4",
    "build 5 3 --best-possible",
    "build 9 2 --by 4.6",
    "build 7 4 --by detachment",
    "build 6 4 --by lemma-4.1",
    "build 1 2",
    "build 5000 2",
    "build 4 3 --by shifts.of --distance 2",
    "build 6 2 --by doubling.of",
    "build 6 2 --by doubling.of --from valid.txt",
    "build 6 2 --by 4.5 --from valid.txt",
    "build 3 2 --by 4.7 --ignore-hypothesis",
    *(f"show 7 4 A_1 B_1,2 --format {form}" for form in ("text", "json", "csv", "words")),
    "show starter.txt --develop 5 --format text",
]
JSON = [
    *(f"explain {n} {g}" for n, g in CELLS),
    "explain 5 3 --distance 2",
    "explain 5 3 --distance 4",
    "check valid.txt rounds.txt",
    "check valid.txt -n 3 -g 2 --distance 3 --classes lines --best-possible",
    "check invalid.txt",
    "check empty.txt valid.txt nowhere.txt",
    "check code.txt --as code",
    "check latin.txt --as latin",
    "check not-latin.txt --as latin --squares 1",
    "check oa.txt --as oa",
    "check oa.txt --as oa --strength 3",
    "check starter.txt --develop 5",
    "prove shifts.of doubling.of --jobs 1",
    "prove wrong.of",
    "prove product.of",
    "prove typo.of",
    "compare valid.txt valid.txt",
    "compare valid.txt rounds.txt",
]
JSON_ABOUT_STORED = [
    "check stored/certificates/lemma-4.1/n3-g2.txt",
    "verify " + " ".join(f"stored/certificates/{name}.dsse.json" for name in SINGLES),
    "verify stored/certificates/lemma-4.1/n3-g2.dsse.json --trust stored/certificates/signer.pub",
    "verify stored/certificates/lemma-4.1/n3-g2.dsse.json --trust key.pub",
    "verify spoilt/n3-g2.dsse.json --trust stored/certificates/signer.pub",
]
CALLS = [
    *(f"build({n}, {g})" for n, g in CELLS),
    *(f"explain({n}, {g})" for n, g in CELLS),
    "build(5, 3, 2)",
    "build(n=5, g=3, distance=4)",
    "build(5, 3, best_possible=True)",
    "build(7, 4, by='detachment')",
    "build(6, 4, by='lemma-4.1')",
    "build(6, 4, by='theorem-4.11')",
    "build(1, 2)",
    "build('3', 2)",
    "build(5000, 2)",
    "explain(5, 3, distance=4)",
    "explain(5, 3, 7)",
    "check(build(7, 4))",
    "check(build(5, 3, best_possible=True), best_possible=True)",
    "check(list(build(3, 2).classes()), n=3, g=2, distance=3)",
    "check(list(build(3, 2).classes())[1:])",
    "check(Path('invalid.txt'), classes='lines')",
    "check(StringIO(FILES['valid.txt']))",
    "check('code.txt', kind='code')",
    "check('latin.txt', kind='latin', squares=2)",
    "check('oa.txt', kind='oa', strength=2)",
    "check('empty.txt')",
    "check('nowhere.txt')",
    "audit(401)",
    "build(6, 2, by='doubling.of', inputs=['valid.txt'])",
    "build(6, 2, by='4.5', inputs=[build(3, 2)])",
    "build(3, 2, by='4.7', ignore_hypothesis=True)",
    "build(7, 4)['B_{1,2}']",
    "build(7, 4).class_of('1_2 2_1')",
    "len(build(7, 4))",
    "read('valid.txt')",
    "read('invalid.txt', n=3, g=2, distance=3, classes='lines')",
    "read('starter.txt', develop=5)",
    "read('empty.txt')",
    "compare('valid.txt', build(3, 2))",
    "compare('valid.txt', 'rounds.txt')",
    "compare('valid.txt', 'invalid.txt')",
    *(f"prove('{name}.of')" for name in ("shifts", "doubling", "wrong", "product", "typo")),
]
AUDIT_CALLS = [
    "audit(5, 2, 'library', claims=['4.1'], jobs=1, key='key', keep_witnesses='all', resume=False)",
    "audit(3, 2, 'library', claims=['2.2'], jobs=1, with_files=['shifts.of'], lean=False)",
]


def run(line):
    """Return the exit code and the output of a command. It is forked, since Python is slow to start."""

    def child():
        sys.argv = ["onefactor", *line.split()]
        for number, name in ((1, "stdout"), (2, "stderr")):
            os.dup2(os.open(name, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), number)
        main()

    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    process.join()
    return process.exitcode, Path("stdout").read_bytes()


def digest(data):
    return hashlib.sha256(data).hexdigest()


def facts(value, name=""):
    """Return a JSON value without its wording."""
    if name == "searched" and isinstance(value, dict):
        return dict.fromkeys(value, COUNT)
    if isinstance(value, dict):
        return {key: facts(item, key) for key, item in value.items()}
    if name in ("notes", "route", "origins"):
        return type(value).__name__
    if isinstance(value, list | tuple):
        return [facts(item) for item in value]
    return TEXT if isinstance(value, str) and name in SENTENCES | {"format"} else value


def types(entries):
    """Give the type of each field in a list whose entries may come and go. Null is no type."""
    return {key: type(v).__name__ for entry in entries for key, v in entry.items() if v is not None}


def audit_facts(results):
    """A new audit may have more checks, controls and evidence, and may grade its findings anew."""
    return facts(results) | {
        "not_selected": dict.fromkeys(results["not_selected"], True),
        "totals": results["totals"] | {"certificates": COUNT},
        "claims": {
            claim["id"]: facts(claim)
            | {
                "evidence": dict.fromkeys(claim["evidence"], True),
                "checks": {check["id"]: facts(check) for check in claim["checks"]},
            }
            for claim in results["claims"]
        },
        "plan": COUNT,
        "trusted": type(results["trusted"]).__name__,
        "trusted_files": type(results["trusted_files"]).__name__,
        "catalogue": {claim["id"]: facts(claim) for claim in results["catalogue"]},
        "exhibits": types(results["exhibits"]),
        "findings": types(results["findings"]),
        "controls": types(results["controls"]),
    }


def stem(path):
    return path.name.partition(".")[0]


def certificates(folder):
    """Digest each witness and each signed payload. A file of formulas may be rewritten, so it is TEXT."""
    return {
        path.relative_to(folder).as_posix(): TEXT
        if path.with_name(f"{stem(path)}.of").exists()
        else digest(
            json.loads(path.read_bytes())["payload"].encode() if path.suffix == ".json" else path.read_bytes()
        )
        for path in sorted(folder.glob("*/*"))
    }


def signature(function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name[0] != "_"]
    return {
        "required": [p.name for p in parameters if p.default is p.empty],
        "positions": {p.name: i for i, p in enumerate(parameters) if p.kind is p.POSITIONAL_OR_KEYWORD},
        "defaults": {p.name: repr(p.default) for p in parameters if p.default is not p.empty},
    }


def public_name(value):
    if inspect.isclass(value) and issubclass(value, Exception):
        return {"is_a": dict.fromkeys((base.__name__ for base in value.__mro__), True)}
    return signature(value) if callable(value) else type(value).__name__


def described(value, name=""):
    """Describe what a caller can read from a result: its attributes, and what its methods return."""
    if inspect.ismethod(value):
        if signature(value)["required"]:
            return signature(value)
        if name in ("classes", "names"):
            return digest(repr(list(value())).encode())
        return facts(value()) if name == "as_json" else signature(value)
    if name in ("searched", "queries", "origins"):  # how a verdict was reached
        return type(value).__name__ if name != "searched" else facts(vars(value), name)
    if name in ("claim", "assumptions"):
        return type(value).__name__
    if type(value).__module__.startswith("onefactor"):
        found = {key: described(getattr(value, key), key) for key in dir(value) if key[0] != "_"}
        return {"type": type(value).__name__, "truth": bool(value), **found}
    if name == "results":
        return audit_facts(value)
    if isinstance(value, tuple) and name != "notes":
        return [described(item) for item in value]
    return {"path": value.as_posix()} if isinstance(value, Path) else facts(value, name)


def called(call):
    try:
        return described(
            eval(call, vars(onefactor) | {"Path": Path, "StringIO": io.StringIO, "FILES": FILES})
        )
    except onefactor.OnefactorError as error:
        return {"raises": public_name(type(error))}


def printed_json(line):
    code, output = run(f"{line} --json")
    found = facts(json.loads(output))
    for path in found.get("paths", ()):
        path["problems"] = {problem["file"]: problem for problem in path["problems"]}
    return {"exit": code, "json": found}


def printed_bytes(line):
    code, output = run(line)
    return {"exit": code, "sha256": digest(output)}


def words(line, pattern):
    code, output = run(line)
    return {"exit": code, **dict.fromkeys(re.findall(pattern, output.decode(), re.MULTILINE), True)}


def new_audit():
    line = "audit --max-n 7 --max-g 4 --claim 4.1 --claim proposition-4.7 --keep-witnesses 100 --out new"
    code, _ = run(f"{line} --key key --jobs 1")
    verified = printed_json("verify new --trust key.pub")
    verified["json"]["paths"][0] |= {"fingerprint": TEXT, "certificates": COUNT}
    return {
        "exit": code,
        "files": {path.as_posix(): True for path in sorted(Path("new").glob("*/*"))},
        "audit.json": audit_facts(json.loads(Path("new/reports/audit.json").read_bytes())),
        "run.json": types([json.loads(Path("new/reports/run.json").read_bytes())]),
        "certificates": certificates(Path("new/certificates")),
        "verified": verified,
    }


def audit_with_a_file():
    code, _ = run("audit --max-n 4 --max-g 2 --claim 2.2 --with shifts.of --out with --key key --jobs 1")
    results = audit_facts(json.loads(Path("with/reports/audit.json").read_bytes()))
    return {"exit": code, "claims": results["claims"], "verified": run("verify with --trust key.pub")[0]}


def letters():
    """Write the letter about the stored audit in each form, and record the exit code and the file."""
    endings = ["letter.md --notes notes.md", "letter.tex", "short.md --omit 1", "letter.pdf", "letter.doc"]
    return {
        ending: [run(f"report stored --letter {ending}")[0], Path(ending.split()[0]).exists()]
        for ending in endings
    }


def about_stored(archive):
    """Record what the commands say of a stored set, and of a certificate with a damaged witness."""
    for folder in ("stored", "spoilt"):
        shutil.rmtree(folder, ignore_errors=True)
    with tarfile.open(archive) as packed:
        packed.extractall("stored", filter="data")
    Path("spoilt").mkdir()
    shutil.copy("stored/certificates/lemma-4.1/n3-g2.dsse.json", "spoilt")
    Path("spoilt/n3-g2.txt").write_text(FILES["invalid.txt"])
    return {line: printed_json(line) for line in JSON_ABOUT_STORED}, letters()


def behaviours(archives):
    """Record what the installed release does in an empty working folder, once for each stored set."""
    # The library comes first, so that the forked commands find the kernels loaded. But its audits come
    # last: a process that has run one has threads, and must not fork.
    calls = {call: called(call) for call in CALLS}
    found = {
        "names": {name: public_name(getattr(onefactor, name)) for name in onefactor.__all__},
        "flags": {name: words(f"{name} --help", r"(?<![\w-])--?[a-z][a-z-]*") for name in COMMANDS},
        "claims": words("claims", r"^\s*([a-z]+-\d\.\d+|detachment)\b"),
        "exits": {f"{number}: {line}": run(line)[0] for number, line in enumerate(EXITS, 1)},
        "bytes": {line: printed_bytes(line) for line in BYTES},
        "file": [run("build 7 4 -o built.txt")[0], digest(Path("built.txt").read_bytes())],
        "json": {line: printed_json(line) for line in JSON},
        "audit": new_audit(),
        "with": audit_with_a_file(),
    }
    stored = [about_stored(archive) for archive in archives]
    found["calls"] = calls | {call: called(call) for call in AUDIT_CALLS}
    return [found | {"json": found["json"] | printed, "letters": written} for printed, written in stored]


def store_audit(archive):
    """All claims have instances at these bounds. The key is a fresh one, which is never stored."""
    if run("audit --max-n 12 --max-g 4 --keep-witnesses 30 --with doubling.of --out all")[0]:
        sys.exit("The audit did not pass, so nothing was recorded.")
    # The rendered reports are large, and hold nothing that audit.json does not.
    kept = [*Path("all/certificates").rglob("*"), *Path("all/reports").glob("*.json")]
    with tarfile.open(archive, "w:xz") as packed:
        for path in sorted(filter(Path.is_file, kept)):
            entry = tarfile.TarInfo(path.relative_to("all").as_posix())  # with no owner and no date
            entry.size = path.stat().st_size
            packed.addfile(entry, io.BytesIO(path.read_bytes()))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folders", type=Path, nargs="+", help="where the record goes, or those to replay")
    parser.add_argument("--replay", action="store_true", help="write nothing, and print today's behaviour")
    arguments = parser.parse_args()
    folders = [folder.resolve() for folder in arguments.folders]
    if not arguments.replay and (folders[1:] or folders[0].exists()):
        sys.exit("Name one folder that does not exist yet: a record is never replaced.")
    with TemporaryDirectory() as work, chdir(work):
        for name, text in FILES.items():
            Path(name).write_text(text)
        if not arguments.replay:
            folders[0].mkdir(parents=True)
            store_audit(folders[0] / "audit.tar.xz")
        records = behaviours([folder / "audit.tar.xz" for folder in folders])
    if arguments.replay:
        print(json.dumps({folder.name: record for folder, record in zip(folders, records, strict=True)}))
    else:
        (folders[0] / "behaviour.json").write_text(json.dumps(records[0], indent=1) + "\n")
