"""Balancing of rotating masses."""
