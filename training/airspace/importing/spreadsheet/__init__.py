"""A spreadsheet of fixes: CSV as any program saves it, or a workbook."""
