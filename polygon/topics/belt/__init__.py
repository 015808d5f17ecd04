"""Open and crossed belts, flat and V."""
