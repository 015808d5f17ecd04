"""What stands on a sheet or in the terminal, and in what order."""
