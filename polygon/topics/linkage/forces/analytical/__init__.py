"""The forces by the equations of equilibrium."""
