"""Geometry and stress of weld groups. Knows no standard."""
