"""The local page and HTTP API: a thin layer over the library."""
