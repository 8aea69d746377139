"""Lists, tables and workbooks: files that are rows of cells, whose layout must be told."""
