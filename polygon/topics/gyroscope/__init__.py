"""Gyroscopic couples, and what they do to discs, aeroplanes, ships and road vehicles."""
