"""Free and forced vibration of a mass on springs."""
