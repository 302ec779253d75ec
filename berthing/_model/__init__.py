"""The fitted models. The analysis stores them, and the answers read them."""
