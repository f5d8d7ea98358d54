"""The saved assessment: its file, its steps, and which of them are stale. It needs no QGIS."""
