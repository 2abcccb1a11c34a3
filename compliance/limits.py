"""Limits on input, all well above real use. Input past one is refused before it is worked on."""

FILE_BYTES = 5_000_000  # a joint file or a ruleset
NESTING = 20
VALUES = 500_000  # in one such file, with its aliases expanded
TEXT_LENGTH = 500
WELDS = 500
SEGMENTS = 1_000  # of one intermittent weld
CYCLES = 1_000
EXPRESSION_LENGTH = 1_000
MAGNITUDE = 1e15  # of any number, in mm, N and MPa
SMALLEST_SIZE = 1e-3
