"""The assignment file and the roster, to a record."""
