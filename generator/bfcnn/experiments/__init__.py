"""What is to be learned: data, weights and settings, as values."""
