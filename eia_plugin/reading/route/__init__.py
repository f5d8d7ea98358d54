"""Routes by chainage: the tables that cut a road or a track into stretches."""
