"""The workbooks that are zipped XML, read with the standard library alone."""
