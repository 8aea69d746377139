"""Guess the code page of text that is not UTF-8, and its nearest rival."""

import re

# Those that the app offers, by Python's name.
CODE_PAGES = {
    "utf-8": "UTF-8",
    "cp1252": "Windows-1252 (Western)",
    "cp1250": "Windows-1250 (Central European)",
    "iso8859-2": "ISO 8859-2 (Central European)",
    "cp1254": "Windows-1254 (Turkish)",
    "cp1257": "Windows-1257 (Baltic)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "koi8-r": "KOI8-R (Russian)",
    "cp866": "DOS 866 (Russian)",
    "cp1253": "Windows-1253 (Greek)",
    "cp1255": "Windows-1255 (Hebrew)",
    "cp1256": "Windows-1256 (Arabic)",
    "cp932": "Shift JIS (Japanese)",
    "gb18030": "GB 18030 (Chinese)",
    "big5": "Big5 (Chinese)",
    "euc_kr": "EUC-KR (Korean)",
    "mac-roman": "Mac Roman (Western)",
    "cp850": "DOS 850 (Western)",
    "cp852": "DOS 852 (Central European)",
    "cp857": "DOS 857 (Turkish)",
}
_CENTRAL = ["ąćęłńóśźż", "áäčďéěíĺľňóôřšťúůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"]
# The letters of each language that a page is used for. The first page wins a tie.
_ALPHABETS = {
    "cp1252": ["àâçèéêëîïôùûüœ", "äöüßé", "áéíñóúüàèò", "áâãàçéêíóôõú", "àèéìòù", "åäæéöø"],
    "cp1250": _CENTRAL,
    "cp1254": ["âçğıİîöşûü"],
    "iso8859-2": _CENTRAL,
}
_OTHER_SCRIPTS = ["cp1251", "cp932", "gb18030", "euc_kr", "big5", "cp1253", "cp1255", "cp1256"]
_RUSSIAN = ["cp1251", "koi8-r", "cp866"]
_STRAY = re.compile("[\udc80-\udcff]+")
_SAMPLE = 100_000


def guess(data: bytes) -> tuple[str, str | None]:
    """The likeliest page, and the next that would give other letters, if any would."""
    first = _STRAY.search(mixed := data.decode("utf-8", "surrogateescape"))
    start = len(mixed[: first.start() if first else 0].encode())
    sample = data[data.rfind(b"\n", 0, start) + 1 :][:_SAMPLE]
    if len(sample) == _SAMPLE:
        sample = sample.rpartition(b"\n")[0] or sample
    latin = sorted(_ALPHABETS, key=lambda page: -_fit(sample, page))
    best, *others = [*_other_script(sample, data), *latin]
    text = read_as(sample, best)
    return best, next((page for page in others if read_as(sample, page) != text), None)


def read_as(data: bytes, page: str) -> str:
    """A Latin page reads only what is not UTF-8, since files of both get joined together."""
    if page not in _ALPHABETS:
        return data.decode(page, "replace")
    strays = {0xDC00 + b: bytes([b]).decode(page, "ignore") or chr(b) for b in range(128, 256)}
    return data.decode("utf-8", "surrogateescape").translate(strays)


def _fit(sample: bytes, page: str) -> int:
    """How many of the characters one language explains. Detectors err on short Latin text."""
    used = {char for char in set(read_as(sample, page)) if not char.isascii()}
    signs = "–—‘’“”„«»€°\xa0"
    fit = max(len(used & {*own, *own.upper(), *signs}) for own in _ALPHABETS[page])
    return fit - 100 * any("\x80" <= char < "\xa0" for char in used)  # the page has no such byte


def _other_script(sample: bytes, data: bytes) -> list[str]:
    """The pages for text whose words are not Latin with a few accents."""
    runs = re.findall(rb"[\x80-\xff]+", sample)
    strays = _STRAY.findall(sample.decode("utf-8", "surrogateescape"))
    among_latin = re.search(rb"[A-Za-z][\x80-\xff]|[\x80-\xff][A-Za-z]", sample)
    in_words = sum(len(run) for run in runs if len(run) > 2) > sum(map(len, runs)) / 2
    russian = max(_RUSSIAN, key=lambda page: _russian_share(sample, page))
    if not in_words or all(len(run) == 1 for run in strays):
        is_letters = len(set(runs)) > 2 and b"".join(runs).decode("cp1251", "replace").isalpha()
        return ["cp1251"] if is_letters and not among_latin else []
    if _russian_share(sample, russian) > 0.6:
        return [russian]
    from charset_normalizer import from_bytes

    pages = (match.encoding for match in from_bytes(sample, cp_isolation=_OTHER_SCRIPTS))
    return [page for page in pages if "\ufffd" not in data.decode(page, "replace")][:1]


def _russian_share(sample: bytes, page: str) -> float:
    """The share of Russian's commonest letters, among words that are capitalised as names are."""
    found = re.findall(r"[^\x00-\x7f]+", sample.decode(page, "replace"))
    words = [word.lower() for word in found if re.fullmatch("[А-ЯЁ]?[а-яё]+", word)]
    common = sum(char in "оеаинтсрвлкм" for word in words for char in word)
    return common / max(1, sum(map(len, found)))
