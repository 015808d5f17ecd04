"""The arithmetic of a solution as data: quantities, relations, and the lines that they print."""
