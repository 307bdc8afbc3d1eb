"""Reads and writes CSV and workbooks as people really save them."""
