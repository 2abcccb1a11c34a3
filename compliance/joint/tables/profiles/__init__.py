"""Each member's section and steel, from the sheets of a model that describe them."""
