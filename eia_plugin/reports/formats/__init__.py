"""A document as a file: one module a format, each with ``render(document) -> bytes``."""
