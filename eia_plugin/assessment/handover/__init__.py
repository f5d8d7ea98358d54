"""A hand-over's files: what each one is, and which values none of them holds."""
