"""Files, numbers and units as people type them, with messages that name the place."""
