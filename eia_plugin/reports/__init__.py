"""Tables, charts and documents, from plain results. Nothing here needs QGIS."""
