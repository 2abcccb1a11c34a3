"""Load tables: forces or stresses in CSV or a workbook, as analysis programs export them."""
