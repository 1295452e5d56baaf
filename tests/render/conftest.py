"""A few real audits are run once and shared. Tests that edit the results get a copy."""

import shutil
import tarfile
from itertools import product

import pytest

from lean_support import StandIn
from onefactor.registry import catalogue
from onefactor.workflows.report import render_again
from render.audits import HOSTILE_NAME, Written, drop_last_batch, every_cell_passed, run_audit
from support import ROOT


@pytest.fixture(scope="session")
def audited(once, remembered):
    def written(name, *arguments, **options):
        return Written(once(f"report-{name}", lambda folder: run_audit(folder, *arguments, **options)))

    return written


@pytest.fixture(scope="session")
def whole(audited):
    """This audit has every claim. The bounds reach (6,4) and (10,4), which the paper leaves open."""
    return audited("whole", 12, 5)


@pytest.fixture(scope="session")
def single(audited):
    return audited("single", 12, 3, ["4.8"])


@pytest.fixture(scope="session")
def broken(audited):
    """Proposition 4.8 loses its last classes, and Lemma 4.1 crashes."""

    def crash(*_, **__):
        raise RuntimeError("a $wrench\nin the <works>")

    with pytest.MonkeyPatch.context() as patch:
        drop_last_batch(patch, "proposition_4_8")
        patch.setattr("onefactor.constructions.lemma_4_1.generate", crash)
        return audited("broken", 8, 3, ["2.2", "4.1", "4.8"], afresh=["lemma-4.1", "proposition-4.8"])


@pytest.fixture(scope="session")
def with_lean(audited):
    """A stand-in for Lean confirms every statement but Lemma 1.2."""
    refused = catalogue()["lemma-1.2"].all_checks["lean"].theorems
    names = ["lemma-1.2", "example-2.2", "lemma-4.1"]
    with pytest.MonkeyPatch.context() as patch:
        StandIn(rejects=dict.fromkeys(refused, "it uses sorry")).play(patch)
        checks = ("lean", "formulas-in-lean", "derived-in-lean")
        return audited("lean", 5, 2, names, afresh=product(names, checks), lean=True)


@pytest.fixture(scope="session")
def user_files(audited, tmp_path_factory):
    """This audit has detachment and two files: a right one with a hostile name, and a wrong one."""
    folder = tmp_path_factory.mktemp("files")
    right = (ROOT / "constructions" / "simple_doubling.of").read_text()
    files = {folder / HOSTILE_NAME: right, folder / "Lemma 4.5.of": right.replace("z+k+c", "z+k")}
    for path, source in files.items():
        path.write_text(source)
    return audited("user_files", 10, 4, ["detachment"], with_files=files)


@pytest.fixture(scope="session")
def files_alone(audited, tmp_path_factory):
    """This audit has one file of a user's, and nothing of the paper."""
    file = tmp_path_factory.mktemp("alone") / "mine.of"
    shutil.copy(ROOT / "constructions" / "simple_doubling.of", file)
    return audited("files_alone", 6, 2, ["with-mine"], with_files=[file])


@pytest.fixture(scope="session")
def first_release(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    with tarfile.open(ROOT / "tests" / "data" / "release-b20d534" / "audit.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    render_again(folder)
    return Written(folder)


@pytest.fixture(scope="session")
def large(whole):
    return every_cell_passed(whole.copy(), 132, 6)


@pytest.fixture(scope="module")
def browser():
    """It ends with its module, since `asyncio.run` cannot work while Playwright's event loop runs."""
    sync_api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if found is None:
        pytest.skip("no Chromium on PATH, so audit.html is not tested in a browser")
    quiet = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
    quiet += ["--disable-component-update", "--disable-sync"]
    with sync_api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=quiet)
