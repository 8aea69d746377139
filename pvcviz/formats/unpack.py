"""Path or upload → the bytes of one file, unpacked within the size limit."""

import gzip
import io
import os
import zlib
from pathlib import Path, PurePath

from pvcviz.formats.limits import MAX_BYTES, check_size
from pvcviz.formats.refusals import FormatError, blame

ZIP = b"PK\x03\x04"
_GZIP = b"\x1f\x8b"
_LAYERS = 3  # a download is sometimes gzipped again on its way
_FOREIGN = {
    (0, b"\xfd7zXZ"): "an xz archive; unpack it first",
    (4, b"1AY&SY"): "a bzip2 archive; unpack it first",
    (0, b"7z\xbc\xaf"): "a 7-Zip archive; unpack it first",
    (0, b"\x28\xb5\x2f\xfd"): "a Zstandard archive; unpack it first",
    (257, b"ustar\x00"): "a tar archive; unpack it first",
    (257, b"ustar  \x00"): "a tar archive; unpack it first",
    (0, b"\xd0\xcf\x11\xe0"): "an old or password-protected Office file; save it as .xlsx or CSV",
    (0, b"%PDF-"): "a PDF document",
    (0, b"\x89PNG"): "a picture",
    (0, b"\xff\xd8\xff"): "a picture",
    (0, b"{\\rtf"): "rich text; save it as plain text",
    (0, b"version https://git-lfs"): "a Git LFS pointer; fetch the file that it stands for",
}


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
        if data.startswith(_GZIP):
            data = _gunzip(data)
    for (offset, mark), what in _FOREIGN.items():
        if data.startswith(mark, offset):
            raise FormatError(f"expected a graph file, found {what}")
    return data


def extension(name: str) -> str:
    """The extension that hints at the format: `.gml` for `Roads.GML.gz`."""
    return PurePath(name.lower().removesuffix(".gz")).suffix


def _gunzip(data: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            unpacked = file.read(MAX_BYTES + 1)
    except EOFError:
        raise FormatError("the gzip data ends early; the file was cut short") from None
    except (OSError, zlib.error) as error:
        raise FormatError(f"the gzip data is damaged ({error})") from None
    check_size(len(unpacked), "unpacked, the file")
    return unpacked
