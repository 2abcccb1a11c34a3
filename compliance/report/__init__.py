"""HTML, drawings and PDF, made from a Record alone."""
