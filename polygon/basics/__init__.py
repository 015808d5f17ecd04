"""What every room uses: errors, notation, and points of the plane."""
