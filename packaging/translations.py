#!/usr/bin/python3
"""Bring translations/polynya_es.ts up to date with the sources; or, with --check, fail if it lacks anything."""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "translations" / "polynya_es.ts"
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
# Only the command line prints these, and it speaks English.
UNTRANSLATED = ROOT / "app" / "cli"
MARK = "<!-- Machine-translated. No native speaker has reviewed it. -->"
SAY = re.compile(r'\bsay\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)')


def update(catalogue: Path, scratch: Path) -> None:
    sources = [
        path
        for folder in ("app", "planner", "widgets")
        for path in sorted((ROOT / folder).rglob("*"))
        if path.suffix in (".cpp", ".h") and UNTRANSLATED not in path.parents
    ]
    # The planner has no Qt, so lupdate learns of its sentences through a file made for the purpose.
    patterns = [pattern for path in sources for pattern in SAY.findall(path.read_text("utf-8"))]
    planner = scratch / "planner.cpp"
    planner.write_text("".join(f'QT_TRANSLATE_NOOP("planner", {pattern});\n' for pattern in patterns), "utf-8")
    options = ["-silent", "-no-obsolete", "-locations", "none", "-I", str(ROOT)]
    subprocess.run([LUPDATE, *options, str(planner), *map(str, sources), "-ts", str(catalogue)], check=True)
    # lupdate drops comments.
    catalogue.write_text(catalogue.read_text("utf-8").replace("<TS ", f"{MARK}\n<TS ", 1), "utf-8")


def faults(catalogue: Path) -> list[str]:
    found = []
    for message in ElementTree.parse(catalogue).iter("message"):
        source, text = message.findtext("source", ""), message.findtext("translation", "")
        if not text or message.find("translation[@type]") is not None:
            found.append(f"No Spanish for: {source}")
        elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", text)):
            found.append(f"The Spanish has other placeholders than: {source}")
    return found


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        catalogue = Path(shutil.copy(CATALOGUE, folder)) if "--check" in sys.argv else CATALOGUE
        update(catalogue, Path(folder))
        found = faults(catalogue)
    print(*found, sep="\n", end="\n" if found else "")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
