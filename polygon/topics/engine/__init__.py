"""The forces on the piston, rod and crank of an engine."""
