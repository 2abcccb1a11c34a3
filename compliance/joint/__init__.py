"""What the user describes: the joint, its units and materials, and the files that it comes in."""
