"""`python -m onefactor.lean` installs Lean, unless the right version is there."""

import sys

from onefactor.core.errors import OnefactorError
from onefactor.core.files import printable
from onefactor.lean.install import install
from onefactor.lean.toolchain import find_toolchain


def main(arguments: list[str]) -> int:
    if arguments:
        _say("python -m onefactor.lean takes no arguments. It installs Lean, unless Lean is there.")
        return 0 if arguments in (["-h"], ["--help"]) else 2
    try:
        try:
            find_toolchain()
        except OnefactorError:
            _say(f"Lean {install(_say).version} is installed.")
    except (OnefactorError, OSError) as error:
        _say(f"onefactor: {error}")
        return 2
    except KeyboardInterrupt:
        _say("onefactor: interrupted")
        return 130
    return 0


def _say(line: str) -> None:
    print(printable(line), file=sys.stderr, flush=True)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
