"""Which rows are design forces, and what is uncertain about them."""
