"""The motion by construction."""
