"""What every layer uses: errors, arrays, text and files."""
