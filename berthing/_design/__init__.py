"""From a ship's type to a calculation sheet, by the conventional method."""
