"""What every layer uses: optional dependencies, progress bars and tables."""
