"""A scenario's results, and the worker processes that compute them."""
