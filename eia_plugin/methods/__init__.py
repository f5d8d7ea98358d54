"""The standards' formulas and tables, one file a subject. numpy only; no geometry."""
