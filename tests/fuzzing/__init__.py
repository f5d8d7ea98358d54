"""The targets of ``scripts/fuzz.py``, which says what each has."""
