"""What `cleatcheck chart` writes of standard double angles."""
