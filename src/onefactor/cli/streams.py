"""Guard the standard streams, which may be closed, full, or pipes that nobody reads any longer."""

import errno
import io
import os
import sys
from contextlib import suppress
from typing import Any

from onefactor.core.errors import BadInput


class _ClosedInput(io.RawIOBase):
    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        raise BadInput("it is closed")


class _Sink(io.RawIOBase):
    """This stream raises its first failure and remembers it. It drops all that is written later."""

    def __init__(self, number: int, raw: Any) -> None:
        self._number, self._raw = number, raw
        self.failure: OSError | None = None

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._number

    def isatty(self) -> bool:
        return self._raw is not None and bool(self._raw.isatty())

    def write(self, data: Any) -> int:
        if self.failure or not data:
            return len(data)
        try:
            if self._raw is None:
                raise OSError(errno.EBADF, "it is closed")
            written: int | None = self._raw.write(data)
            if written is None:
                raise OSError(errno.EAGAIN, os.strerror(errno.EAGAIN))
            return written
        except OSError as error:
            # Windows has another number for a pipe without a reader.
            gone = sys.platform == "win32" and error.errno == errno.EINVAL
            self.failure = OSError(errno.EPIPE, os.strerror(errno.EPIPE)) if gone else error
            raise self.failure from None


class QuietOutput(io.TextIOWrapper):
    """Printing never raises, so a command goes on to its verdict. Writing to `buffer` does, to stop it."""

    def __init__(self, number: int, stream: Any) -> None:
        self.sink = _Sink(number, stream and getattr(stream.buffer, "raw", stream.buffer))
        super().__init__(
            io.BufferedWriter(self.sink),
            stream.encoding if stream else "utf-8",
            "backslashreplace",  # a narrow locale must not cost the verdict
            line_buffering=not stream or stream.line_buffering or stream.write_through,
        )

    def write(self, text: str) -> int:
        with suppress(OSError):
            super().write(text)
        return len(text)

    def flush(self) -> None:
        with suppress(OSError):
            super().flush()

    def loss(self) -> str | None:
        """Say why output was lost, if it was. A reader that has left, such as `head`, has lost nothing."""
        self.flush()
        failure = self.sink.failure
        return None if failure is None or isinstance(failure, BrokenPipeError) else failure.strerror


def guard_streams() -> None:
    """Replace the process's own streams; those that a caller has redirected are the caller's."""
    if None in (sys.__stdin__, sys.__stdout__, sys.__stderr__):
        # Or the next file to be opened would take a closed stream's number, and get what is meant for it.
        while (number := os.open(os.devnull, os.O_RDWR)) <= 2:
            os.set_inheritable(number, True)
        os.close(number)
    if sys.stdin is None:
        sys.stdin = io.TextIOWrapper(io.BufferedReader(_ClosedInput()), "utf-8")
    if sys.stdout is sys.__stdout__:
        sys.stdout = QuietOutput(1, sys.stdout)
    if sys.stderr is sys.__stderr__:
        sys.stderr = QuietOutput(2, sys.stderr)


def loss(stream: object) -> str | None:
    return stream.loss() if isinstance(stream, QuietOutput) else None
