"""Most of these tests verify a set whose results are unchanged, so its reports are rendered only once."""

import json

import pytest

from onefactor import render
from onefactor.workflows import verify

RENDERED = {}


@pytest.fixture(autouse=True)
def rendered_once(request, monkeypatch):
    real, renderer = verify._rendered, render.render_reports

    def rendered(stored, fingerprint):
        if render.render_reports is not renderer:
            return real(stored, fingerprint)
        key = (json.dumps(stored), fingerprint)
        if key not in RENDERED:
            RENDERED[key] = real(stored, fingerprint)
        return RENDERED[key]

    if "in_process" in request.fixturenames:
        monkeypatch.setattr(verify, "_rendered", rendered)
