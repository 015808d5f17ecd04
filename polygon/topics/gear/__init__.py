"""The force on the tooth of a spur, helical, bevel or worm gear."""
