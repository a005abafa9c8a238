"""From triangles to members, plates, angles, bolts and holes."""
