"""The exercise editor: a map, forms and a time slider over the text of one file."""
