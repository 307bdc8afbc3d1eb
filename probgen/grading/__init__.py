"""Submissions to marks. Opens no file and prints nothing."""
