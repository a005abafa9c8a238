"""Limit states and detailing rules that several families use, each written once."""
