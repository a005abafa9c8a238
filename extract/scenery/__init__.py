"""The model's own meshes, kept for showing what lies at each beam end."""
