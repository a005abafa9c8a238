"""The changes that may make a failing double angle pass."""
