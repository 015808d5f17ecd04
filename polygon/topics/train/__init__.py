"""Simple, compound and epicyclic gear trains."""
