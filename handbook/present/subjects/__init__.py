"""A subject's figures, tables and documents, which examples, commands and the calculation book share."""
