"""Running one check of one claim on one instance. `run.py` is the way in."""
