"""The pages and the HTTP API. Each route parses, calls the library and shows the result."""
