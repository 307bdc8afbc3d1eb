"""Draws the words of a `figure:` block."""
