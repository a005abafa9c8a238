"""The output folder: which files are ours, and replacing them whole or not at all."""
