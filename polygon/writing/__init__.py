"""Writing files and tables so that nothing is lost."""
