"""Build, grade and the rest: the public API, which `probgen` re-exports."""
