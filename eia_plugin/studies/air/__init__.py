"""Air quality beside roads."""
