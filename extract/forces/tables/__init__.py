"""From cells to a table's columns: its layout, its units and the end that each row is at."""
