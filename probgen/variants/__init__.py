"""Draws, solves and screens variants."""
