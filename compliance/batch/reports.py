"""Names and writes a batch's reports."""

import os
import re
from pathlib import Path

from compliance.errors import InputError
from compliance.files import write_atomically

_STEM_BYTES = 150


class Shelf:
    """A folder in which no report takes the place of another file, from this batch or from before it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        try:
            folder.mkdir(parents=True, exist_ok=True)
            self.taken = {name.casefold() for name in os.listdir(folder)}
        except OSError as error:
            raise InputError(f"{folder}: cannot hold the reports: {error.strerror}. Choose another folder.") from error

    def put(self, stem: str, standard: str, pdf: bytes) -> Path:
        stem = stem.encode(errors="replace")[-_STEM_BYTES:].decode(errors="ignore")
        base = re.sub(r"[^\w.+ -]", "-", f"{stem}.{standard[:20]}")
        name, count = f"{base}.pdf", 1
        while name.casefold() in self.taken or os.path.lexists(self.folder / name):
            count += 1
            name = f"{base}.{count}.pdf"
        self.taken.add(name.casefold())
        write_atomically(self.folder / name, pdf)
        return self.folder / name
