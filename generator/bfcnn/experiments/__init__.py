"""What is to be learned, and how it is read from files and arrays."""
