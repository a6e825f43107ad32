"""Tables as people have them: reading, the role of each column, and the way to numbers."""
