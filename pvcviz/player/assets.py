"""Where the player's files are, and how its modules become one script for a single page."""

import json
import re
from importlib.util import find_spec
from pathlib import Path

FOLDER = Path(__file__).parent
STYLES = ("player.css", "panel.css", "tree.css", "focus.css", "modes.css", "practice.css")

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./([\w-]+\.js)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?function|class|const) (\w+)", re.MULTILINE)


def library() -> Path:
    """The vis-network that pyvis ships. Importing pyvis itself would load IPython."""
    spec = find_spec("pyvis")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("the player needs pyvis")
    return Path(spec.origin).parent / "templates/lib/vis-9.1.2/vis-network.min.js"


def inlined_library() -> str:
    """Its text in ASCII, without the source map that developer tools would ask for."""
    text = re.sub(r"//# sourceMappingURL=\S+", "", library().read_text(encoding="utf-8"))
    return re.sub(r"[^\x00-\x7f]", lambda found: json.dumps(found[0])[1:-1], text)


def stylesheet() -> str:
    return "\n".join((FOLDER / name).read_text(encoding="utf-8") for name in STYLES)


def linked(entry: str) -> str:
    """`entry` and all that it imports, each in a scope of its own.

    A page opened from disk may not import modules. Ours keep to `import { a } from "./b.js";`
    and to `export` before a declaration, which is all that this understands.
    """
    scopes: dict[str, str] = {}

    def link(name: str) -> None:
        source = (FOLDER / name).read_text(encoding="utf-8")
        for _, needed in _IMPORT.findall(source):
            if needed not in scopes:
                link(needed)
        exports = ", ".join(export for _, export in _EXPORT.findall(source))
        body = _EXPORT.sub(r"\1 \2", _IMPORT.sub(r'const \1 = modules["\2"];', source))
        scopes[name] = f'modules["{name}"] = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();'

    link(entry)
    return "\n".join(["const modules = {};", *scopes.values()])
