"""Reaction networks, and the modules and clocks that they are put together from."""
