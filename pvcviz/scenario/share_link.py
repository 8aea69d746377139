"""A scenario as one word of text, for a share link and for the browser's storage."""

import base64
import zlib
from collections.abc import Mapping
from urllib.parse import urlencode

from pvccore.errors import InputError, LimitError
from pvcviz.formats.limits import MAX_BYTES
from pvcviz.scenario.file import open_scenario, save_scenario
from pvcviz.scenario.value import Scenario

# Common proxies refuse a request line past 8 KB.
MAX_LINK = 8_000
# Vertices and edges. Each takes about five characters, and browsers store five million for a site.
MAX_PACKED = 1_000_000


def pack(scenario: Scenario) -> str:
    """The scenario's file, deflated, in URL-safe base 64. The file carries the version."""
    if scenario.size > MAX_PACKED:
        raise LimitError(f"{scenario.size:,} vertices and edges are far too many for a link")
    return base64.urlsafe_b64encode(zlib.compress(save_scenario(scenario))).decode().rstrip("=")


def unpack(text: str, source: str) -> Scenario:
    """The inverse of `pack`. `source` says, in an error, where the text came from."""
    inflater = zlib.decompressobj()
    try:
        data = inflater.decompress(base64.urlsafe_b64decode(text + "=="), MAX_BYTES + 1)
    except (ValueError, zlib.error):
        raise InputError(f"{source} is damaged: some of its characters have changed") from None
    if len(data) <= MAX_BYTES and not inflater.eof:
        raise InputError(f"{source} is damaged: its end is missing")
    return open_scenario(data, source)


def share_link(address: str, scenario: Scenario, step: int, options: Mapping[str, str]) -> str:
    """A link to the view at `address`. `options` are that view's own query parameters."""
    link = f"{address}?{urlencode({**options, 'step': step, 's': pack(scenario)})}"
    if len(link) > MAX_LINK:
        raise LimitError(
            f"this scenario needs {len(link):,} characters, and a link holds {MAX_LINK:,}"
        )
    return link
