"""A DXF file as plain shapes and texts, with its blocks and external references in place."""
