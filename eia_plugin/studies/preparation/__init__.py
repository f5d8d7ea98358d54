"""From the layers that users have to the standard ones, and checking them."""
