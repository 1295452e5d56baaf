"""Which results give a cell, and building along that tree. `build`, `explain` and the audit share it."""
