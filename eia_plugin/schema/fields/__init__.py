"""Each public field, declared once, in a module for each subject."""
