"""From figures and tables to lettered pages, and from pages to files."""
