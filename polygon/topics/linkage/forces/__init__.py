"""The forces in a chain: loads, friction and inertia."""
