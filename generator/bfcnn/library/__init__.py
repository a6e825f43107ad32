"""The parts to build with: modules, joining, trained networks, and writing any network."""
