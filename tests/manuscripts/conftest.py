from functools import cache

import pytest

from manuscript_samples import audited_note, compared
from onefactor.manuscripts import examining, outputs
from onefactor.manuscripts.statements import deciding, parsing

_prove, _proofs = examining.prove_as_audited, {}
_solve, _readings = cache(deciding.solve), cache(parsing._readings)


def _proved_once(catalogue, claim):
    if claim.id not in _proofs:
        _proofs[claim.id] = _prove(catalogue, claim)
    return _proofs[claim.id]


@pytest.fixture(autouse=True)
def shared_proofs(monkeypatch):
    """Most versions of the note keep most of its items, so each proof and each query is run only once."""
    monkeypatch.setattr(examining, "prove_as_audited", _proved_once)
    monkeypatch.setattr(deciding, "solve", _solve)
    monkeypatch.setattr(parsing, "_readings", _readings)


@pytest.fixture
def judged():
    return lambda text, **other_files: examining.examined(compared(text, **other_files)).result


@pytest.fixture
def note_as_audited(monkeypatch):
    monkeypatch.setattr(outputs, "audited_text", audited_note)
    monkeypatch.setattr(examining, "audited_text", audited_note)
