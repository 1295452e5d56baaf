"""A few real audits, run once and shared. Tests that edit the results get a copy."""

import pytest

from report.audits import drop_last_batch, every_cell_passed, run_audit


@pytest.fixture(scope="session")
def whole(tmp_path_factory):
    """Every claim, with the smallest bounds at which each has an instance and some cases are open."""
    return run_audit(tmp_path_factory.mktemp("whole"), 12, 5)


@pytest.fixture(scope="session")
def single(tmp_path_factory):
    return run_audit(tmp_path_factory.mktemp("single"), 12, 4, ["4.8"])


@pytest.fixture(scope="session")
def broken(tmp_path_factory):
    """Proposition 4.8 loses some classes, and the generator of Lemma 4.1 crashes."""

    def crash(*_, **__):
        raise RuntimeError("a $wrench\nin the <works>")

    with pytest.MonkeyPatch.context() as patch:
        drop_last_batch(patch, "twice_odd")
        patch.setattr("onefactor.constructions.lemma_4_1.generate", crash)
        return run_audit(tmp_path_factory.mktemp("broken"), 8, 3, ["2.2", "4.1", "4.8"])


@pytest.fixture(scope="session")
def large(whole):
    return every_cell_passed(whole.copy(), 132, 32)
