"""Plane mechanisms of pins and slides: their motion and their forces."""
