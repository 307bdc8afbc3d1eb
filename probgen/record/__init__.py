"""What was issued, and its stored format."""
