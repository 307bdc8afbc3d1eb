"""Mechanics symbols, schemes and diagrams, to SVG."""
