"""Path or upload → the bytes of one file, or of an archive's files, within the size limit."""

import bz2
import gzip
import io
import lzma
import os
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path, PurePath
from typing import Any

from pvcviz.formats.foreign import refuse_foreign_bytes
from pvcviz.formats.limits import MAX_BYTES, check, check_size
from pvcviz.formats.refusals import FormatError, blame, clip

ZIP = b"PK\x03\x04"
OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_LAYERS = 3  # a download is sometimes gzipped again on its way
_MOST_FILES = 1000
_COMPRESSIONS: dict[str, tuple[bytes, Callable[[io.BytesIO], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh[1-9](?:1AY&SY|\x17rE8P)", bz2.open),
    "xz": (rb"\xfd7zXZ", lzma.open),
}
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError)


def load_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of a file on disk, of which no more than the size limit is ever read."""
    with blame(os.fspath(path)):
        try:
            with Path(path).open("rb") as file:
                data = file.read(MAX_BYTES + 1)
        except OSError as error:
            raise FormatError(f"cannot open the file: {error.strerror or error}") from None
        check_size(len(data))
    return data


def unpack(data: bytes) -> bytes:
    check_size(len(data))
    for _ in range(_LAYERS):
        for kind, (mark, opener) in _COMPRESSIONS.items():
            if re.match(mark, data):
                data = _decompress(opener(io.BytesIO(data)), kind)
    refuse_foreign_bytes(data)
    return data


def extension(name: str) -> str:
    """The extension that hints at the format: `.gml` for `Roads.GML.gz`."""
    return PurePath(re.sub(r"\.(gz|bz2|xz)$", "", name.lower())).suffix


def is_workbook(data: bytes) -> bool:
    if data.startswith(ZIP):
        return bool(re.search(rb"xl/workbook\.|xl/worksheets/|opendocument\.spreadsheet", data))
    return data.startswith(OLD_OFFICE)


def archived_files(data: bytes) -> dict[str, bytes] | None:
    """The files of a zip or tar archive, by name. None for anything else."""
    is_zip = data.startswith((ZIP, b"PK\x05\x06"))
    if not is_zip and not data.startswith((b"ustar\x00", b"ustar  \x00"), 257):
        return None
    files: dict[str, bytes] = {}
    total = 0
    try:
        for number, (name, file) in enumerate(_in_zip(data) if is_zip else _in_tar(data)):
            check(number + 1, _MOST_FILES, "files", of="archive")
            if name == "[Content_Types].xml" or (name == "mimetype" and is_workbook(data)):
                if is_workbook(data):
                    return None
                raise FormatError("Office documents cannot be read; paste the graph as plain text")
            files[name] = file.read(MAX_BYTES + 1 - total)
            check_size(total := total + len(files[name]), "unpacked, the archive")
    except FormatError:
        raise
    except (*_DAMAGE, zipfile.BadZipFile, tarfile.TarError) as error:
        raise FormatError(f"the archive is damaged or cut short ({clip(error, 80)})") from None
    return files


def _in_zip(data: bytes) -> Iterator[tuple[str, Any]]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # What marks a workbook comes first, so that its other parts are not unpacked here.
        marks = ("[Content_Types].xml", "mimetype")
        for part in sorted(archive.infolist(), key=lambda part: part.filename not in marks):
            if part.flag_bits & 1:
                raise FormatError("the archive needs a password; unpack it first")
            # zipfile cannot stop at a limit within the other methods.
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise FormatError("the archive has an unusual compression; unpack it first")
            if not part.filename.endswith("/"):
                with archive.open(part) as file:
                    yield part.filename, file


def _in_tar(data: bytes) -> Iterator[tuple[str, Any]]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:", errors="replace") as archive:
        for part in archive:
            if part.isfile():
                yield part.name, archive.extractfile(part)


def _decompress(file: Any, kind: str) -> bytes:
    try:
        with file:
            unpacked: bytes = file.read(MAX_BYTES + 1)
    except EOFError:
        raise FormatError(f"the {kind} data ends early; the file was cut short") from None
    except _DAMAGE as error:
        raise FormatError(f"the {kind} data is damaged ({error})") from None
    check_size(len(unpacked), "unpacked, the file")
    return unpacked
