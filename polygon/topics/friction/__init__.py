"""Friction on inclines, screws, pivots, collars and clutches."""
