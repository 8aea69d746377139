"""Characters that XML forbids, or that TeX and spreadsheets would act on, made visible."""

import re

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    r"""`text`, with each such character spelled out as Python would: `\n`, `\x07`."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)
