"""What a user asks for: to solve, draw, check or sweep."""
