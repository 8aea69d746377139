"""Widgets that show a part of the scenario, and edit it."""

from collections.abc import Callable
from typing import Any

from pvcviz.scenario import Scenario
from pvcviz.views.session import state
from pvcviz.views.widgets.bound_widgets import bound


def bound_to_scenario(
    name: str,
    value: object,
    change: Callable[[Scenario, Any], Scenario],
    *,
    read: Callable[[Any], object] = lambda entered: entered,
    keep_refused: bool = False,
) -> dict[str, Any]:
    """The `key` and `on_change` of a widget. Give it `value` as its default too.

    `read` puts what was entered in the form of `value`. Where the two come to agree, the widget
    stays, and so does the focus. What is refused is wiped, unless `keep_refused`.
    """

    def take(entered: Any) -> bool:
        return state.edit(lambda scenario: change(scenario, entered)) or not keep_refused

    return bound(name, value, take, read)
