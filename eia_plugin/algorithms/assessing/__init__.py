"""What the tool ``assess`` is made of: the tools as steps, and the folder of results."""
