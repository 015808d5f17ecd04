"""Transverse and longitudinal vibration of a shaft, and whirling."""
