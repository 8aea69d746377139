"""What the solver raises when it is asked something that it cannot answer."""


class InputError(ValueError):
    """The input is wrong. The message names the cause."""


class LimitError(InputError):
    """The input is sound, but the job is past a limit. The message names the limit."""


class TooManyMembersError(LimitError):
    """A family has more members than were allowed."""
