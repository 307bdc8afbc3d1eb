"""Loads and validates problems."""
