"""Cuts an STL or OBJ mesh into the sections of a hull. See docs/files/offsets-files.md."""
