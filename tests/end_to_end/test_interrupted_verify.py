"""Ctrl-C ends `verify` with no verdict, wherever in z3 it lands."""

import pytest

from shortcuts import cheaply
from support import run

CHECK = ("lemma-4.1", "sizes-apply")
DURING_A_QUERY = """
import os, signal, threading, z3
def check(solver, right=z3.Solver.check):
    z3.Solver.check = right
    holes = [[z3.Bool(f"p{i}_{j}", solver.ctx) for j in range(11)] for i in range(12)]
    solver.add([z3.Or(row) for row in holes])
    solver.add([z3.Not(z3.And(a, b)) for hole in zip(*holes) for i, a in enumerate(hole) for b in hole[:i]])
    threading.Timer(0.02, os.killpg, (os.getpgrp(), signal.SIGINT)).start()
    return right(solver)
z3.Solver.check = check
"""
IN_A_FINALIZER = """
import signal, sys, z3
def finalize(solver, right=z3.Solver.__del__):
    z3.Solver.__del__ = right
    signal.raise_signal(signal.SIGINT)
z3.Solver.__del__ = finalize
sys.unraisablehook = lambda _: None
"""


@pytest.mark.parametrize(
    ("patch", "whole"),
    [(DURING_A_QUERY, False), (DURING_A_QUERY, True), (IN_A_FINALIZER, False)],
    ids=["a certificate", "a set", "a finalizer"],
)
def test_an_interrupted_verification_has_no_verdict(small, patch, whole):
    path = small.out if whole else small.path("{}/proof-{}".format(*CHECK))
    done = run("verify", path, patch=cheaply(CHECK) + patch, start_new_session=True)
    assert (done.returncode, done.stdout) == (130, "") and "interrupted" in done.stderr
