"""Upkeep of the repository. None of this is installed."""
