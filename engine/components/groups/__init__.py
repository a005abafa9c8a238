"""Bolts and welds that a load twists in their plane."""
