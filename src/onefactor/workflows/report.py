"""Rendering a stored audit again."""

from pathlib import Path

from onefactor.core import strict_json
from onefactor.core.errors import BadInput
from onefactor.core.files import atomic_write
from onefactor.render import render_reports
from onefactor.store import keys
from onefactor.store.statements import SIGNER


def render_again(folder: Path) -> Path:
    """Returns the folder of the reports. All four are rendered before any is replaced."""
    places = (folder / "reports" / "audit.json", folder / "audit.json", folder)
    results = next((path for path in places if path.is_file()), None)
    if results is None:
        raise BadInput(f"{folder} holds no audit.json")
    signer = results.resolve().parent.parent / "certificates" / SIGNER
    fingerprint = keys.fingerprint(keys.load_public(signer)) if signer.is_file() else None
    try:
        rendered = render_reports(strict_json.loads(results.read_bytes()), fingerprint)
    except BadInput as error:
        raise BadInput(f"{results}: {error}") from None
    for name, data in rendered.items():
        with atomic_write(results.with_name(name)) as stream:
            stream.write(data)
    return results.parent
