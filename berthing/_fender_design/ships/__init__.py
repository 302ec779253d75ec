"""From what is given of one ship to the energy that it brings."""
