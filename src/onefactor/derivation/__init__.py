"""This package finds which results give a case, and builds it, for `build`, `explain` and the audit."""
