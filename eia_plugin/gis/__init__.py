"""All the QGIS and GDAL code besides the tools: layers in and out, CRS and styles."""
