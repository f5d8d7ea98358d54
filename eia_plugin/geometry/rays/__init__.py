"""Measuring from a receptor: paths, and the roofs, edges and ground that they cross."""
