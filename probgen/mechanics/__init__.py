"""Plane frames and linkages on numpy. Knows nothing of YAML or paper."""
