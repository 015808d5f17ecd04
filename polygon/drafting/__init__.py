"""The drawing board: constructions recorded as data, and replayed with the errors of a hand."""
