"""A CAD drawing's entities as centrelines, buildings and ground."""
