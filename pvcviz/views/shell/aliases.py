"""Other names for the samples whose titles tell the result."""

ALIASES = {
    "S² wins": "Example 1",
    "S¹ wins": "Example 2",
    "The result is not optimal": "Example 3",
}


def aliased(title: str) -> str:
    """What follows a sample's title stays, as in "Example 1 (edited)"."""
    for told, alias in ALIASES.items():
        if title.startswith(told):
            return alias + title.removeprefix(told)
    return title
