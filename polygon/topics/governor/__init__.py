"""Watt, Porter, Proell and Hartnell governors."""
