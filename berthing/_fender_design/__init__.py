"""From a ship's type to a fender: the answer, its calculation sheets, and the browser page."""
