"""Rulesets and their evaluation. Knows no standard by name."""
