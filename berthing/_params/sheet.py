"""What `berthing design` assumes where nothing is given. A study without them gets these."""

from berthing._files.records import Record


class SheetDefaults(Record):
    pass
