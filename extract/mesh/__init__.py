"""From shapes to triangles, in a child process."""
