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

TABLE_BYTES = 250_000_000  # a load table as text, or a workbook once it is unzipped
TABLE_ROWS = 2_000_000  # also of load cases, once envelopes are expanded
TABLE_COLUMNS = 500
LINE_BYTES = 20_000
TITLE_ROWS = 1_000  # above a table's header
WORKBOOK_BYTES = 50_000_000
WORKBOOK_EXPANSION = 100  # unzipped size over zipped, beyond the first FILE_BYTES
WORKBOOK_PARTS = 2_000
WORKBOOK_CELLS = 5_000_000  # in the rectangles that its sheets use
