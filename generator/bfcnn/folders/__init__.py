"""Folders of model files, and the rules for writing into them."""
