"""Which rows are berthings, and what headings say of them."""
