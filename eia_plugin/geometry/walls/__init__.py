"""Where barriers can stand."""
