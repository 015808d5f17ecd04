"""Judging the readings that people take from their own drawings."""
