"""Quantities, formulas and rules as data, with what runs them."""
