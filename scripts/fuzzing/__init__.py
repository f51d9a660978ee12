"""Generators of cases for `scripts/fuzz.py`."""
