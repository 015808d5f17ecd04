"""A case: what is given, what is asked, and how it is varied and marked."""
