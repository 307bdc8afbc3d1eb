"""Symbols, numbers and formulas as laid-out text."""
