"""What people read of the results.

`content` has each topic's tables and findings, in no format. `pages` and `workbooks` lay those out,
and `figures` draws. `files` lists what the report's stage writes.
"""
