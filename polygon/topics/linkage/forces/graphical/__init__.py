"""The forces by free bodies and force polygons."""
