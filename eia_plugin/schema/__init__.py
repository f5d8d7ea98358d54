"""The public fields, and the plain tables that carry them in and out. No QGIS."""
