"""What a report says of protected targets: their groups, households, levels and sheets."""
