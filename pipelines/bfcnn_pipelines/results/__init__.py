"""What a simulation came to, as values."""
