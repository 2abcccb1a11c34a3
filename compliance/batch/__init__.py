"""Checks many joint files at once, on all cores."""
