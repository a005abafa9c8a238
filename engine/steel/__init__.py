"""Sections, grades and catalogues, and the tables in which a joint's parts are typed."""
