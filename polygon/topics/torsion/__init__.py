"""Torsional vibration of rotors on stepped and geared shafts."""
