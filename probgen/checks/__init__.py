"""What `probgen check` tries."""
