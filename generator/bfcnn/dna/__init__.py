"""Lower a flat network to DNA strand displacement, at the level of domains."""
