"""The motion by its equations."""
