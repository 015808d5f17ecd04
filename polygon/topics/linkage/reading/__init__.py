"""Reading a mechanism as the textbook states it."""
