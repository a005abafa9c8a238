"""What the page shows of a run, as plain data."""
