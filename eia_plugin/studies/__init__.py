"""One file a job: a scene in, results out. No QGIS."""
