"""Every fender against every ship, and the choice among them."""
