"""The motion of a chain: positions, velocities and accelerations."""
