"""The model's own parts at each beam end: packed for the 3D view, and pictured for BCF."""

from .packing import scene_of

__all__ = ["scene_of"]
