"""One package a subject: a scene in, results out. What several share is loose here. No QGIS."""
