"""Exams: variants of a case, their question papers, their key and their manifest."""
