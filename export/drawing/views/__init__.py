"""A joint's three views, derived from its solids."""
