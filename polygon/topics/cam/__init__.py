"""Cams: the follower's motion, and the profile by inversion."""
