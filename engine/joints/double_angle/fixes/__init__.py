"""The cheapest changes that make a failing connection pass."""

from .remedy import find_remedy

__all__ = ["find_remedy"]
