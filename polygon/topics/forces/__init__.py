"""Forces on a single rigid body."""
