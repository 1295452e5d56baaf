"""onefactor is a machine audit of arXiv:2602.16319v1. Only the names that are listed here are public.

>>> check(build(18, 4)).valid
True
"""

from onefactor.api import AuditResult, audit, build, compare, explain, read
from onefactor.core.comparison import Comparison
from onefactor.core.design import Derivation, Design
from onefactor.core.errors import (
    BadInput,
    DoesNotExist,
    LimitExceeded,
    NoConstructionKnown,
    OnefactorError,
    OutsideHypothesis,
)
from onefactor.core.version import VERSION as __version__
from onefactor.explanation import Explanation
from onefactor.formulas import ProofResult
from onefactor.manuscripts import ManuscriptResult, manuscript
from onefactor.proving import prove
from onefactor.reading.diagnosis import check
from onefactor.reading.diagnosis.results import CheckResult

__all__ = [
    "AuditResult",
    "BadInput",
    "CheckResult",
    "Comparison",
    "Derivation",
    "Design",
    "DoesNotExist",
    "Explanation",
    "LimitExceeded",
    "ManuscriptResult",
    "NoConstructionKnown",
    "OnefactorError",
    "OutsideHypothesis",
    "ProofResult",
    "__version__",
    "audit",
    "build",
    "check",
    "compare",
    "explain",
    "manuscript",
    "prove",
    "read",
]
