"""Balancing of reciprocating masses: single cylinders, in-line, V and radial engines, and locomotives."""
