"""Reading layers, sheets, drawings and grids into plain tables."""
