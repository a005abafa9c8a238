"""Writes the choices made on the page into a settings file."""
